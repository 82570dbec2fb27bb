// Two kinds of set mean more than format 1 has fields for. Both are marked in `seq`, which is 0 for any other set.
// A client of 0.1 takes them as sets of the whole value, which is what their author saw.
import { MAX_ITEMS } from '../operations/items';
import { ruleFor } from '../operations/otypes';
import type { Entry, Move } from './format';

/** The `seq` of a set of one item, which comes after the entry with the `seq` `after`. */
export function itemSeq(after: number, index: number): number {
  return Math.max(0, Math.floor(after)) + 1 + index / MAX_ITEMS;
}

/** The one item that an entry sets, if it is that kind. */
export function itemOf({ otype, seq, value }: Entry): number | undefined {
  if (seq < 1 || otype !== 'array.set') return undefined;
  const index = Math.floor((seq % 1) * MAX_ITEMS);
  return index < (value as unknown[]).length ? index : undefined;
}

/** Whether an entry replaces the value, whatever that was. */
export function isSet(entry: Entry): boolean {
  return !ruleFor(entry.otype)?.changes && itemOf(entry) === undefined;
}

/** Whether a property says where a node is in its parent. */
export function isPose(path: string): boolean {
  return /^(position|rotation|quaternion|scale|matrix)(\.|$)/.test(path);
}

/** The `seq` of a set that came with this move: the negative of its stamp. */
export function poseSeq(move: Entry): number {
  return -(move.value as Move)[3];
}

export function cameWith(entry: Entry, move: Entry): boolean {
  return entry.seq < 0 && entry.owner === move.owner && entry.seq === poseSeq(move) && isSet(entry);
}
