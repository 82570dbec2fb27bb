import { computed, type Signal, signal } from '@angular/core';
import { type Object3D, Raycaster, type Scene, Vector2 } from 'three';
import { createId } from '../base/id';
import type { NgtEventManager } from '../types/events';
import type { NgtSize, NgtState, Store } from '../types/state';
import type { Overwrite } from '../types/values';
import { createStore } from './create-store';
import { viewportOf } from './viewport';

/** The fields of its store that a portal has for itself; `size` and `events` may be given in part. */
export type NgtPortalState = Overwrite<
  NgtState,
  { size: Partial<NgtSize>; events: Partial<NgtEventManager> }
>;

/** Makes a store that shows the state of `parent`, but for what is given here or written to it. */
export function createPortalStore(
  parent: Store,
  container: Signal<Object3D>,
  given: Signal<Partial<NgtPortalState> | undefined>,
): Store {
  const written = signal<Partial<NgtPortalState>>({});
  const own = {
    id: createId(),
    pointer: new Vector2(),
    raycaster: new Raycaster(),
    previousRoot: parent,
    setEvents: (changes: Partial<NgtEventManager>) => {
      written.update((state) => ({ ...state, events: { ...state.events, ...changes } }));
    },
  };
  const events = computed(() => ({ ...parent.events(), ...given()?.events, ...written().events }));
  const size = computed(() => ({ ...parent.size(), ...given()?.size, ...written().size }), {
    equal: isSameSize,
  });
  const camera = computed(() => written().camera ?? given()?.camera ?? parent.camera());
  const viewport = computed(() => {
    if (camera() === parent.camera() && isSameSize(size(), parent.size())) return parent.viewport();
    const getCurrentViewport: NgtState['viewport']['getCurrentViewport'] = (
      lens = camera(),
      target = 0,
      box = size(),
    ) => viewportOf(lens, target, box);
    return { ...parent.viewport(), ...getCurrentViewport(), getCurrentViewport };
  });
  const state = computed<NgtState>(() => ({
    ...parent(),
    ...own,
    scene: container() as Scene,
    viewport: viewport(),
    ...withoutUndefined(given()),
    ...written(),
    camera: camera(),
    events: events(),
    size: size(),
  }));
  return createStore(state, (changes) => {
    written.update((earlier) => ({ ...earlier, ...changes }));
    parent.snapshot.invalidate();
  });
}

function isSameSize(a: NgtSize, b: NgtSize): boolean {
  return a.width === b.width && a.height === b.height && a.top === b.top && a.left === b.left;
}

function withoutUndefined<T extends object>(record: T | undefined): Partial<T> {
  return Object.fromEntries(
    Object.entries(record ?? {}).filter(([, value]) => value !== undefined),
  ) as Partial<T>;
}
