// All that the core knows of the older names. It imports nothing of the core, so any floor may use it.
import { computed, type Provider, type Signal, untracked } from '@angular/core';

/** What a canvas or portal provides beside its store. It is empty unless the app uses an older name that needs it. */
export const OLDER_PROVIDERS: Provider[] = [];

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
export function valueAt(state: unknown, path: readonly unknown[]): unknown {
  const keys = path.filter((key) => typeof key !== 'object') as string[];
  return keys.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], state);
}
