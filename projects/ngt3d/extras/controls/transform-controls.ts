/* eslint-disable @angular-eslint/no-output-native -- The names are those of the camera controls' outputs. */
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  output,
  type OutputEmitterRef,
  signal,
  untracked,
} from '@angular/core';
import { injectBeforeRender, NgtArgs, type NgtNullish, type NgtRef, resolveRef } from 'ngt3d';
import { type NgtBooleanInput, type NgtNumberInput, NgtPrimitiveElement } from 'ngt3d/elements';
import { inputOf, isWithin, NgtPart } from 'ngt3d/kit';
import { Group, type Mesh, type Object3D, type Quaternion, type Vector3 } from 'three';
import { TransformControls } from 'three/addons/controls/TransformControls.js';
import { numberOr, valueOr } from '../base/inputs';
import { HandleInput } from './handle-input';

const MODES = ['translate', 'rotate', 'scale'] as const;
const SPACES = ['world', 'local'] as const;

/** What the handles of `<ngts-transform-controls>` do. */
export type NgtsTransformMode = (typeof MODES)[number];

/** A copy of an object's place in its parent. */
export interface NgtsPose {
  position: Vector3;
  quaternion: Quaternion;
  scale: Vector3;
}

/** A moment of a drag of `<ngts-transform-controls>`. */
export interface NgtsTransformEvent {
  object: Object3D;
  mode: NgtsTransformMode;
  /** The pose when the drag began. */
  from: NgtsPose;
  /** The pose now. */
  to: NgtsPose;
  /** Whether the drag was called off, and the object put back. */
  cancelled: boolean;
}

/** Handles that move, turn or scale an object. The camera keeps still while one is dragged. */
@Component({
  selector: 'ngts-transform-controls',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[group]"><ng-content /></ngt-primitive>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsTransformControls extends NgtPart {
  /** The object to change, or a ref to it. Without one, the handles are on a group around the content. */
  readonly object = input<NgtNullish<NgtRef<NgtNullish<Object3D>>>>();
  readonly mode = input('translate', { transform: valueOr<NgtsTransformMode>('translate') });
  /** Whether the handles follow the world's axes or the object's. */
  readonly space = input('world', { transform: valueOr<'world' | 'local'>('world') });
  /** While false, there are no handles. */
  readonly enabled = input(true, { transform: booleanAttribute });
  readonly size = input<NgtNumberInput>();
  readonly showX = input<NgtBooleanInput>();
  readonly showY = input<NgtBooleanInput>();
  readonly showZ = input<NgtBooleanInput>();
  readonly translationSnap = input(undefined, { transform: numberOr(undefined) });
  /** In radians. */
  readonly rotationSnap = input(undefined, { transform: numberOr(undefined) });
  readonly scaleSnap = input(undefined, { transform: numberOr(undefined) });

  /** A handle has been pressed. */
  readonly start = output<NgtsTransformEvent>();
  /** The drag has changed the object. */
  readonly change = output<NgtsTransformEvent>();
  /** The drag is over. One follows each `start`. */
  readonly end = output<NgtsTransformEvent>();

  /** three's controls. */
  readonly controls = new TransformControls(this.store.snapshot.camera);
  private readonly drag = signal<Pick<NgtsTransformEvent, 'object' | 'mode' | 'from'> | null>(null);
  /** Whether a handle is being dragged. */
  readonly dragging = computed(() => !!this.drag());

  protected readonly group = new Group();
  private readonly attached = signal(false);
  private readonly input = inputOf(this.store);
  private readonly tool = new HandleInput(this.controls, () => (this.attached() ? 'none' : 'auto'));

  constructor() {
    super();
    this.followSettings();
    this.followObject();
    this.followDrags();
    this.track((onCleanup) => {
      const [scene, helper] = [this.store.scene(), this.controls.getHelper()];
      // In the scene itself, so that no parent's transform, handlers or size take it in.
      scene.add(helper);
      onCleanup(() => helper.removeFromParent());
    });
    const removeTool = this.input.addTool(this.tool);
    inject(DestroyRef).onDestroy(() => this.dispose(removeTool));
  }

  private followSettings(): void {
    this.bind(
      () => this.controls,
      () => ({
        size: this.size(),
        showX: this.showX(),
        showY: this.showY(),
        showZ: this.showZ(),
        translationSnap: this.translationSnap(),
        rotationSnap: this.rotationSnap(),
        scaleSnap: this.scaleSnap(),
      }),
    );
    this.track(() => {
      const mode = this.checks.oneOf('mode', this.mode(), MODES);
      const space = this.checks.oneOf('space', this.space(), SPACES);
      const camera = this.store.camera();
      // three would go on from the same start with other axes, and the object would jump.
      untracked(() => this.input.cancel(this.tool));
      Object.assign(this.controls, { mode, space, camera });
    });
  }

  private followObject(): void {
    this.track((onCleanup) => {
      const given = resolveRef(this.object());
      const attach = (): void => untracked(() => this.attach());
      this.enabled();
      attach();
      if (given && !given.isObject3D)
        throw this.checks.error('needs an Object3D, or a ref to one, for object.');
      // three logs an error in every frame for an object without a parent.
      const watched = given ?? this.group;
      for (const name of ['added', 'removed', 'childadded', 'childremoved'] as const) {
        watched.addEventListener(name, attach);
        onCleanup(() => watched.removeEventListener(name, attach));
      }
    });
    // For an object that leaves along with an ancestor, of which it is not told.
    injectBeforeRender(() => this.attach());
  }

  private attach(): void {
    const { controls, group } = this;
    const wanted = resolveRef(this.object()) ?? (group.children.length > 0 ? group : undefined);
    const object = this.enabled() && isWithin(wanted?.parent, this.store.snapshot.scene) ? wanted : undefined;
    if (object === controls.object) return;
    this.input.cancel(this.tool);
    if (object) controls.attach(object);
    else controls.detach();
    this.attached.set(!!object);
  }

  private followDrags(): void {
    const { controls } = this;
    controls.addEventListener('change', () => this.invalidate());
    controls.addEventListener('mouseDown', () => {
      const { object, mode } = controls;
      this.drag.set({ object, mode, from: poseOf(object) });
      this.report(this.start);
    });
    controls.addEventListener('objectChange', () => this.report(this.change));
    controls.addEventListener('mouseUp', () => {
      this.report(this.end);
      this.drag.set(null);
    });
  }

  private report(emitter: OutputEmitterRef<NgtsTransformEvent>): void {
    const drag = this.drag();
    if (!drag) return;
    const { object, mode, from } = drag;
    this.send(emitter, { object, mode, from, to: poseOf(object), cancelled: this.tool.cancelled });
  }

  private dispose(removeTool: () => void): void {
    // The outputs are gone by now, so this drag ends in silence.
    this.drag.set(null);
    removeTool();
    this.controls.detach();
    // The controls' own `dispose` needs an element, which these never had.
    this.controls.getHelper().traverse((child) => {
      const { geometry, material } = child as Partial<Mesh>;
      for (const resource of [geometry, material].flat()) resource?.dispose();
    });
  }
}

function poseOf({ position, quaternion, scale }: Object3D): NgtsPose {
  return { position: position.clone(), quaternion: quaternion.clone(), scale: scale.clone() };
}
