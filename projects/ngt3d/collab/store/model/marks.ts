// Two kinds of entry mean more than format 1 has fields for, and are marked by values that 0.1 never writes. It reads
// them as plain entries, which gives what their author saw.
import { MAX_ITEMS } from '../operations/items';
import { ruleFor } from '../operations/otypes';
import type { Entry } from './format';

/** The `seq` of a set of one item, which comes after the entry with the `seq` `after`. Any other set has 0. */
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

/** The id of an entry that comes with this move: the move's own with a leading zero, and a count. */
export function poseId(move: Entry, count: number | ''): string {
  return `${move.id.replace('.', '.0')}z${count}`;
}

export function cameWith({ id }: Entry, move: Entry): boolean {
  return id.replace(/\d+$/, '') === poseId(move, '');
}

export function cameWithAMove({ id }: Entry): boolean {
  return /\.0./.test(id);
}
