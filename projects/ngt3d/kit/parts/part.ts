import {
  computed,
  DestroyRef,
  Directive,
  type EffectCleanupRegisterFn,
  ElementRef,
  inject,
  type OutputEmitterRef,
  untracked,
} from '@angular/core';
import { hasListener, injectStore, ɵStage } from 'ngt3d';
import { ɵafterSettling, ɵbindProperties } from 'ngt3d/renderer';
import { type NgtStage, stageOf } from '../canvas/stage';
import { whenGone } from '../removal';
import { claimProperty } from '../templates';
import { claimAs, noteBound } from './bound';
import { NgtChecks } from './checks';

/** The base of a component that stands in a scene and works on its canvas. */
@Directive()
export abstract class NgtPart {
  protected readonly store = injectStore();
  protected readonly stage: NgtStage = stageOf(this.store);
  protected readonly checks = new NgtChecks();
  readonly #destroyRef = inject(DestroyRef);
  readonly #host = inject<ElementRef<Element>>(ElementRef).nativeElement;

  constructor() {
    // The directive takes the attribute away.
    if (ngDevMode && this.#host.hasAttribute?.('transition')) {
      const advice =
        "has a transition, which does nothing by itself.\nFor it to move, import NGT_MOTION from 'ngt3d/motion'.";
      ɵafterSettling(
        () => this.#host.hasAttribute('transition') && console.warn(`ngt3d: <${this.checks.tag}> ${advice}`),
      );
    }
  }

  /** Asks for a frame. */
  protected invalidate(): void {
    this.store.snapshot.invalidate();
  }

  /** An effect that changes the picture. What it throws is reported, and the scene keeps running. */
  protected track(task: (onCleanup: EffectCleanupRegisterFn) => void): void {
    this.stage.follow((onCleanup) => {
      onCleanup(() => this.invalidate());
      this.invalidate();
      task(onCleanup);
    });
  }

  /** Keeps properties on an object by the rules of a binding: only a changed one is written. */
  protected bind(target: () => object | null, properties: () => object): void {
    const binding = computed(() => {
      const object = target();
      return object && ɵbindProperties(object, this.checks.tag, ɵStage.of(this.store));
    });
    let latest: ReturnType<typeof binding> = null;
    let forget: (() => void) | undefined;
    this.onGone(() => {
      latest?.(undefined, true);
      forget?.();
    });
    this.track(() => {
      const [write, record] = [binding(), properties()];
      const isNew = write !== latest;
      if (isNew) latest?.(undefined, true);
      latest = write;
      untracked(() => {
        write?.(record);
        if (!isNew) return;
        // Only now, since the first values of an object are no change.
        forget?.();
        forget = noteBound(this.#host, target());
      });
    });
  }

  /** `claimProperty` in the name of the part, so that a `transition` on the part covers it. */
  protected claim(object: object, path: string, value: unknown, options?: { assign?: boolean }): () => void {
    return claimAs(this.#host, object, () => claimProperty(object, path, value, options));
  }

  /** Disposes of these when the part has gone. Call it in the constructor. */
  protected own(...resources: { dispose(): void }[]): void {
    this.onGone(() => resources.forEach((resource) => resource.dispose()));
  }

  /** Runs `task` when the part is destroyed, or if it is then seen to leave, after that. */
  protected onGone(task: () => void): void {
    this.#destroyRef.onDestroy(() => whenGone(this.#host, task));
  }

  /** Emits from a frame or a DOM event. Only an output that is heard enters the zone. */
  protected send<T>(output: OutputEmitterRef<T>, value: T): void {
    if (hasListener(output)) this.stage.zone.run(() => output.emit(value));
  }

  /** Listens to the DOM outside the zone; the result stops it. For gestures on the canvas, use `inputOf`. */
  protected listen<Name extends keyof HTMLElementEventMap>(
    target: EventTarget,
    name: Name,
    handler: (event: HTMLElementEventMap[Name]) => void,
    options?: AddEventListenerOptions,
  ): () => void {
    this.stage.zone.runOutsideAngular(() => target.addEventListener(name, handler as EventListener, options));
    return () => target.removeEventListener(name, handler as EventListener, options);
  }
}
