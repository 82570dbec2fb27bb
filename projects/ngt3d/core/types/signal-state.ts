import type { Signal } from '@angular/core';
import type { OlderStoreMembers } from '../compat/hooks';

type Leaf = readonly unknown[] | ((...args: never[]) => unknown);

/** A signal whose members are signals too: `store.size.width()`. */
export type DeepSignal<T> = Signal<T> &
  ([T] extends [Leaf]
    ? unknown
    : [T] extends [object]
      ? { readonly [Key in keyof T]: DeepSignal<T[Key]> }
      : unknown);

/** Changes to a state, or a function from the state to them. */
export type StateUpdate<T> = Partial<T> | ((state: T) => Partial<T>);

/** A deep signal that can be updated, and read without being tracked. */
export type SignalState<T extends object> = DeepSignal<T> &
  Omit<OlderStoreMembers<T>, keyof T> & {
    /** The present state. Reading it makes no effect or template depend on it. */
    readonly snapshot: T;
    update(...updates: StateUpdate<T>[]): void;
  };
