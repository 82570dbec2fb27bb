import { computed, type Signal, signal, untracked } from '@angular/core';
import { ɵelementsIn, ɵfindInstance, ɵwatchBelow, ɵhaveSameItems } from 'ngt3d/renderer';
import type { SignalState } from '../types/signal-state';
import type { NgtState } from '../types/state';
import type { NgtAnyRecord } from '../types/values';

/** An object that the renderer knows. */
export type NgtInstanceNode<T extends object = NgtAnyRecord> = T;

/** What the renderer knows of an object's place in the templates. */
export interface NgtInstanceState<T extends object = NgtAnyRecord> {
  readonly object: T;
  /** The store of its canvas or portal, while it is in one. */
  readonly store: SignalState<NgtState> | null;
  /** The tag of its element; empty for an object without one, such as the scene. */
  readonly type: string;
  /** The object that it is added or attached to. */
  readonly parent: Signal<NgtInstanceNode | null>;
  /** The declared objects that are added to it, in order. Like `nonObjects`, it also notifies of changes further down. */
  readonly objects: Signal<NgtInstanceNode[]>;
  /** The other declared objects in it, such as its geometry and material. */
  readonly nonObjects: Signal<NgtInstanceNode[]>;
}

const states = /* @__PURE__ */ new WeakMap<object, NgtInstanceState>();

/** Gives the state of an element's object, or of a scene. Its signals are made on first use. */
export function getInstanceState<T extends object>(
  object: T | null | undefined,
): NgtInstanceState<T> | undefined;
export function getInstanceState(object: object | null | undefined): NgtInstanceState | undefined {
  const instance = ɵfindInstance(object);
  if (!instance) return undefined;
  let state = states.get(instance);
  if (state) return state;
  const revision = signal(0);
  instance.onRelink = () => untracked(() => revision.update((count) => count + 1));
  // Add-ons measure their content when a list changes, and a child gets its bindings and geometry after it joins.
  const revisionBelow = signal(0);
  const children = (added: boolean): Signal<NgtInstanceNode[]> => {
    const list = computed(
      () => {
        revision();
        const elements = ɵelementsIn(instance).filter((node) => node.connected);
        return elements
          .filter((node) => (node.instance.addedBy === node) === added)
          .map((node) => node.handle);
      },
      { equal: ɵhaveSameItems },
    );
    return computed(() => {
      ɵwatchBelow(instance, () => revisionBelow.update((count) => count + 1));
      revisionBelow();
      return [...list()];
    });
  };
  state = {
    object: instance.object,
    get store() {
      const [guest] = instance.guests ?? [];
      return ((instance.current ?? guest?.outlet)?.root?.store as SignalState<NgtState> | undefined) ?? null;
    },
    get type() {
      return instance.current?.tag ?? '';
    },
    parent: computed(() => {
      revision();
      return (instance.current?.connected && instance.current.target?.object) || null;
    }),
    objects: children(true),
    nonObjects: children(false),
  };
  states.set(instance, state);
  return state;
}
