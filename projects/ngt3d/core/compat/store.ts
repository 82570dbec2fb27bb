import { computed, effect, type Injector, type Signal, untracked } from '@angular/core';
import { Observable } from 'rxjs';
import type { NgtState, Store } from '../store/state';
import type { StateUpdate } from '../store/signal-state';

/** The type at a path of keys in `T`. */
export type At<T, Path> = Path extends readonly [infer Key, ...infer Rest]
  ? Key extends keyof T
    ? At<T[Key], Rest>
    : never
  : T;

/** The keys that lead into `T`, up to three deep. */
export type PathIn<T> =
  readonly [] | { [Key in keyof T]: readonly [Key, (keyof T[Key])?, PropertyKey?] }[keyof T];

/** What a store had before it was a signal itself. */
export interface OlderStoreMembers<T> {
  /** @deprecated Read the field as a signal: `store.size.width`. */
  select<const Path extends PathIn<T>>(...path: Path): Signal<At<T, Path>>;
  /** @deprecated Use `store.snapshot`. */
  get<const Path extends PathIn<T>>(...path: Path): At<T, Path>;
  /** @deprecated The store is that signal. */
  readonly state: Signal<T>;
}

export function olderStoreMembers(state: Signal<unknown>): PropertyDescriptorMap {
  return {
    select: { value: (...path: unknown[]) => computed(() => valueAt(state(), path)) },
    get: { value: (...path: unknown[]) => valueAt(untracked(state), path) },
    state: { value: state },
  };
}

/** The last argument of `select` could be a record of options. */
function valueAt(state: unknown, path: readonly unknown[]): unknown {
  const keys = path.filter((key) => typeof key !== 'object') as string[];
  return keys.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], state);
}

/** The value of a signal at once, and then each new one. */
export function observe<T>(source: () => T, injector: Injector): Observable<T> {
  return new Observable((subscriber) =>
    untracked(() => {
      let last = source();
      subscriber.next(last);
      const emitIfNew = (value: T): void => {
        if (value !== last) subscriber.next((last = value));
      };
      const watcher = effect(
        () => {
          const value = source();
          untracked(() => emitIfNew(value));
        },
        { injector },
      );
      return () => watcher.destroy();
    }),
  );
}

/** @deprecated The store as angular-three 1 had it. Use `injectStore()`. */
export class NgtStore {
  constructor(
    private readonly store: Store,
    private readonly injector: Injector,
  ) {}

  get<const Path extends PathIn<NgtState>>(...path: Path): At<NgtState, Path> {
    return valueAt(this.store.snapshot, path) as At<NgtState, Path>;
  }

  select<const Path extends PathIn<NgtState>>(...path: Path): Observable<At<NgtState, Path>> {
    return observe(() => valueAt(this.store(), path) as At<NgtState, Path>, this.injector);
  }

  set(changes: StateUpdate<NgtState>): void {
    this.store.update(changes);
  }
}
