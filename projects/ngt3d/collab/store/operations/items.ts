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
export function withItem(current: unknown, op: Operation): unknown[] | string {
  const { path = '', index = 0, value } = op;
  const items = itemsBefore(current, op);
  if (!items) return `"${path}" holds ${describe(current)}, not an array`;
  if (items.length < index)
    return `"${path}" has ${items.length} items; give "initial" for those before item ${index}`;
  items[index] = value;
  return items;
}

/** The array that an `array.setItem` begins with, unless the property holds something else. */
export function itemsBefore(
  current: unknown,
  { path = '', index = 0, initial }: Operation,
): unknown[] | undefined {
  if (path === 'scale' && isNumber(current)) return [current, current, current];
  const spare = initial ?? own(DEFAULTS, path) ?? [];
  if ((current ?? null) === null) return [...spare];
  return Array.isArray(current) ? padded(current, spare, index) : undefined;
}

/** A copy that reaches up to `index`, as far as `spare` has the items for it. */
export function padded(items: readonly unknown[], spare: readonly unknown[], index: number): unknown[] {
  return [...items, ...spare.slice(items.length, index)];
}
