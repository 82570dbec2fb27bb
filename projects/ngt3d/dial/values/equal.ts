/** Values that go deeper, as those that contain themselves do, count as different. */
const DEEPEST = 200;

/** Any object, arrays and instances of classes too. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** An object of no class, from this window or another. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** A member of a value that may be anything. A control named `constructor` finds none that objects inherit. */
export function own(value: unknown, key: string | number): unknown {
  return isRecord(value) && (Object.hasOwn(value, key) || !(key in Object.prototype))
    ? value[key]
    : undefined;
}

/** Compares arrays and plain objects by their contents, and all else by identity. */
export function equal(first: unknown, second: unknown, depth = 0): boolean {
  if (first === second || Object.is(first, second)) return true;
  const areAlike = Array.isArray(first) ? Array.isArray(second) : isPlain(first) && isPlain(second);
  if (!areAlike || depth > DEEPEST) return false;
  const keys = Object.keys(first as object);
  return (
    keys.length === Object.keys(second as object).length &&
    keys.every((key) => equal(own(first, key), own(second, key), depth + 1))
  );
}
