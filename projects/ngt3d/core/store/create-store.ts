import { computed, type Signal, signal, untracked } from '@angular/core';
import { olderStoreMembers } from '../compat/hooks';
import type { DeepSignal, SignalState, StateUpdate } from '../types/signal-state';

/** Makes a store of `state`. `write` is given only the fields that an update really changes. */
export function createStore<T extends object>(
  state: Signal<T>,
  write: (changes: Partial<T>) => void,
): SignalState<T> {
  const apply = (update: StateUpdate<T>): void => {
    const current = state();
    const wanted = Object.entries(typeof update === 'function' ? update(current) : update);
    const changes = wanted.filter(([key, value]) => !Object.is(value, current[key as keyof T]));
    if (changes.length > 0) write(Object.fromEntries(changes) as Partial<T>);
  };
  const source = Object.defineProperties(computed(state), {
    ...olderStoreMembers(state),
    snapshot: { get: () => untracked(state) },
    update: { value: (...updates: StateUpdate<T>[]) => untracked(() => updates.forEach(apply)) },
  });
  return deepen(source) as SignalState<T>;
}

/** Makes a store of your own, shaped like that of the canvas. */
export function signalState<T extends object>(initial: T): SignalState<T> {
  const state = signal(initial);
  return createStore(state, (changes) => state.update((current) => ({ ...current, ...changes })));
}

/** Makes the members of a signal's value signals too. */
export function toDeepSignal<T>(source: Signal<T>): DeepSignal<T> {
  return deepen(source) as DeepSignal<T>;
}

function deepen(source: Signal<unknown>): Signal<unknown> {
  const members = new Map<string, Signal<unknown>>();
  return new Proxy(source, {
    get(target, key) {
      if (typeof key === 'symbol') return Reflect.get(target, key);
      let member = members.get(key);
      if (member) return member;
      const value = untracked(target);
      if (typeof value !== 'object' || value === null || !(key in value) || key in Object.prototype) {
        return Reflect.get(target, key);
      }
      member = deepen(computed(() => (target() as Record<string, unknown> | null)?.[key]));
      members.set(key, member);
      return member;
    },
  });
}
