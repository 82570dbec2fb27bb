import { computed, type Signal, type ValueEqualityFn } from '@angular/core';

function isShallowEqual(a: object, b: object): boolean {
  const [keys, others] = [Object.keys(a), b as Record<string, unknown>];
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && Object.is((a as Record<string, unknown>)[key], others[key]))
  );
}

/** A signal of one member of a record, or of a record with only some. It changes only when they do. */
export function pick<T extends object, Key extends keyof T>(
  source: () => T,
  key: Key,
  equal?: ValueEqualityFn<NoInfer<T[Key]>>,
): Signal<T[Key]>;
export function pick<T extends object, Keys extends readonly (keyof T)[]>(
  source: () => T,
  keys: Keys,
  equal?: ValueEqualityFn<NoInfer<Pick<T, Keys[number]>>>,
): Signal<Pick<T, Keys[number]>>;
export function pick(
  source: () => Record<string, unknown>,
  keys: string | readonly string[],
  equal?: ValueEqualityFn<never>,
): Signal<unknown> {
  if (typeof keys === 'string')
    return computed(() => source()[keys], { equal: equal as ValueEqualityFn<unknown> });
  return filtered(source, (key) => keys.includes(key), equal);
}

/** A signal of a record without some of its members. It changes only when one of the others does. */
export function omit<T extends object, Keys extends readonly (keyof T)[]>(
  source: () => T,
  keys: Keys,
  equal?: ValueEqualityFn<NoInfer<Omit<T, Keys[number]>>>,
): Signal<Omit<T, Keys[number]>> {
  return filtered(source, (key) => !keys.includes(key as keyof T), equal) as Signal<Omit<T, Keys[number]>>;
}

/** A signal of a record with `extra` laid over it, or with `'backfill'` under it. */
export function merge<T extends object>(
  source: () => T,
  extra: Partial<T>,
  mode: 'override' | 'backfill' = 'override',
  equal: ValueEqualityFn<NoInfer<T>> = isShallowEqual,
): Signal<T> {
  return computed(() => (mode === 'override' ? { ...source(), ...extra } : { ...extra, ...source() }), {
    equal,
  });
}

function filtered(
  source: () => object,
  keep: (key: string) => boolean,
  equal: ValueEqualityFn<never> = isShallowEqual,
): Signal<object> {
  return computed(() => Object.fromEntries(Object.entries(source()).filter(([key]) => keep(key))), {
    equal: equal as ValueEqualityFn<object>,
  });
}
