// Setting one item of an array: an axis of a vector, or one of a geometry's arguments.
import { describe, isNumber, own } from '../json';
import type { Operation } from '../types';

export const SET_ITEM = 'array.setItem';

/** An index has to fit in the fraction of an entry's `seq`. */
export const MAX_ITEMS = 65_536;

/** What three.js gives an object that says nothing of these. */
const DEFAULTS: Readonly<Record<string, readonly number[]>> = {
  position: [0, 0, 0],
  rotation: [0, 0, 0],
  quaternion: [0, 0, 0, 1],
  scale: [1, 1, 1],
};

/** The array after an `array.setItem`, or why there is none. */
export function withItem(
  current: unknown,
  { path = '', index = 0, value, initial }: Operation,
): unknown[] | string {
  const isUniform = path === 'scale' && isNumber(current);
  const spare = isUniform ? [current, current, current] : (initial ?? own(DEFAULTS, path) ?? []);
  const isMissing = isUniform || (current ?? null) === null;
  if (!isMissing && !Array.isArray(current)) return `"${path}" holds ${describe(current)}, not an array`;
  const items = isMissing ? [...spare] : padded(current as unknown[], spare, index);
  if (items.length < index)
    return `"${path}" has ${items.length} items; give "initial" for those before item ${index}`;
  items[index] = value;
  return items;
}

/** A copy that reaches up to `index`, as far as `spare` has the items for it. */
export function padded(items: readonly unknown[], spare: readonly unknown[], index: number): unknown[] {
  return [...items, ...spare.slice(items.length, index)];
}
