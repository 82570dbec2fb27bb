import { computed, effect, type Injector, untracked } from '@angular/core';
import { ɵlistenTo } from 'ngt3d/renderer';
import type { Object3D } from 'three';
import { inContext } from '../base/injection';
import { resolveRef } from '../base/ref';
import { Stage } from '../stage/stage';
import { injectStore } from '../store/inject-store';
import type { NgtLifecycleEventMap } from '../types/elements';
import type { NgtEventHandlers } from '../types/events';
import type { NgtNullish, NgtRef } from '../types/values';

/** An object, a ref to one, or nothing yet. */
export type NgtEventTarget<T> = NgtNullish<NgtRef<NgtNullish<T>>>;

/** A handler for each event of an element's life, and for three's own. */
export type NgtElementEventHandlers<T> = {
  [Name in keyof NgtLifecycleEventMap<T>]?: (event: NgtLifecycleEventMap<T>[Name]) => void;
};

/**
 * Gives pointer handlers to an object from code, for as long as the component lives. It may be any object
 * in the scene, such as a part of a model. The result holds a function for each, which stops it.
 */
export function objectEvents(
  target: () => NgtEventTarget<Object3D>,
  handlers: NgtEventHandlers,
  { injector }: { injector?: Injector } = {},
): (() => void)[] {
  return inContext(objectEvents, injector, () => followTarget(target, () => handlers));
}

/** The same as `objectEvents`, for `created`, `attached`, `updated` and three's own events. */
export function elementEvents<T extends object>(
  target: () => NgtEventTarget<T>,
  handlers: NgtElementEventHandlers<T>,
  { injector }: { injector?: Injector } = {},
): (() => void)[] {
  return inContext(elementEvents, injector, () => followTarget(target, () => handlers));
}

/** Keeps the handlers on whichever object is the target. */
export function followTarget(target: () => NgtEventTarget<object>, handlersOf: () => object): (() => void)[] {
  const store = injectStore();
  const stage = Stage.of(store);
  const object = computed(() => resolveRef(target()));
  const stops: (() => void)[] = [];
  effect((onCleanup) => {
    const current = object();
    if (!current) return;
    untracked(() => {
      for (const [name, handler] of Object.entries(handlersOf())) {
        if (handler) stops.push(ɵlistenTo(current, name, handler, stage.rootOf(store), stage));
      }
    });
    onCleanup(() => stops.splice(0).forEach((stop) => stop()));
  });
  return stops;
}
