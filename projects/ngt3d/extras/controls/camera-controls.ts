/* eslint-disable @angular-eslint/no-output-native -- The names are those of three's own events. */
import {
  booleanAttribute,
  computed,
  Directive,
  type ElementRef,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import { type NgtCamera, type NgtNullish, type NgtRef, resolveRef } from 'ngt3d';
import { inputOf, NgtPart } from 'ngt3d/kit';
import type { EventDispatcher } from 'three';
import { makeDefault } from '../base/defaults';

/** Controls that move a camera. They are made again when the camera or the element changes. */
@Directive()
export abstract class CameraControls<T extends EventDispatcher<object>> extends NgtPart {
  /** The camera to move: the store's, unless given. */
  readonly camera = input<NgtNullish<NgtRef<NgtNullish<NgtCamera>>>>();
  /** The element to listen to: the canvas or its `eventSource`, unless given. */
  readonly domElement = input<NgtNullish<NgtRef<HTMLElement>>>();
  /** Puts the controls in the store. */
  readonly makeDefault = input(false, { transform: booleanAttribute });
  readonly enabled = input(true, { transform: booleanAttribute });
  /** A ref from `injectNgtRef`, to be filled with three's controls. Soba's users type it with three-stdlib's. */
  readonly controlsRef = input<ElementRef<NgtNullish<T | { dispose(): void }>>>();

  /** The user has taken hold of the camera. */
  readonly start = output<T>();
  /** The camera has moved. */
  readonly change = output<T>();
  /** The user has let go. */
  readonly end = output<T>();

  private readonly current = signal<T | null>(null);
  /** three's controls; null before the first check. */
  readonly controls = this.current.asReadonly();

  private readonly router = inputOf(this.store);
  protected readonly element = computed(() => resolveRef(this.domElement()) ?? this.surface());
  private readonly surface = computed(() => {
    // A portal may take its events from an element of its own.
    const { connected } = this.store.events();
    const own = connected !== this.stage.store.events().connected && connected;
    return own || this.router.surface() || this.store.gl().domElement;
  });

  constructor() {
    super();
    const camera = computed(() => resolveRef(this.camera()) ?? this.store.camera());
    this.track((onCleanup) => {
      const [lens, element] = [camera(), this.element()];
      if (!lens.isCamera) throw this.checks.error('needs a three.js camera, or a ref to one, for camera.');
      untracked(() =>
        this.stage.zone.runOutsideAngular(() => this.current.set(this.connect(lens, element, onCleanup))),
      );
    });
    this.bind(this.controls, () => ({ enabled: this.enabled(), ...this.properties() }));
    this.track((onCleanup) => {
      const controls = this.controls();
      if (controls && this.makeDefault()) onCleanup(makeDefault(this.store, 'controls', controls));
    });
    this.track((onCleanup) => {
      const [ref, controls] = [this.controlsRef(), this.controls()];
      if (!ref) return;
      ref.nativeElement = controls;
      onCleanup(() => (ref.nativeElement = null));
    });
  }

  /** Makes the controls, and says how to end them. */
  protected abstract connect(
    camera: NgtCamera,
    element: HTMLElement,
    onCleanup: (task: () => void) => void,
  ): T;

  /** What the inputs put on the controls. */
  protected abstract properties(): object;

  /** Whether the router has this element's gestures. The controls listen to any other for themselves. */
  protected isRouted(element: HTMLElement): boolean {
    return element === untracked(this.router.surface) || element === this.stage.host;
  }

  protected noteChange(controls: T): void {
    this.invalidate();
    this.send(this.change, controls);
  }
}
