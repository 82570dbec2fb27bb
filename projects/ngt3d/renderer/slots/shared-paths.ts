// A path such as `map.repeat` writes into an object that other elements may reach too. The property gets its
// first value back when the last of them has let go.
import type { Slot } from '../model/claims';
import type { Fields } from '../model/types';

interface Writers {
  /** In the order that they came. Those that have left are dropped once they are last. */
  order: Slot[];
  readonly present: Set<Slot>;
}

const writers = /* @__PURE__ */ new WeakMap<Fields, Map<string, Writers>>();

/** Whether a slot is in an object that may outlive its own, as a vector of that object cannot. */
export function reachesOut({ parent, holder }: Slot): boolean {
  return !!parent && !!holder && (!!parent.parent || parent.replaced || !('equals' in holder));
}

export function joinWriters(slot: Slot, holder: Fields): void {
  const byKey = writers.get(holder) ?? new Map<string, Writers>();
  const entry = byKey.get(slot.key) ?? { order: [], present: new Set() };
  writers.set(holder, byKey.set(slot.key, entry));
  if (!entry.present.has(slot)) entry.order.push(slot);
  entry.present.add(slot);
}

/** Gives the latest of the other writers, if there is one. The earliest then has what there is to restore. */
export function leaveWriters(slot: Slot, holder: Fields): Slot | null {
  const entry = slot.parent && writers.get(holder)?.get(slot.key);
  if (!entry?.present.has(slot)) return null;
  const { order, present } = entry;
  const [first, heir] = present;
  present.delete(slot);
  while (order.length > 0 && !present.has(order[order.length - 1])) order.pop();
  // Those that come and go under a later one would pile up.
  if (order.length > 2 * present.size) entry.order = [...present];
  if (!heir) return null;
  const { original, replaced, snapshot, tupleLength } = slot;
  if (first === slot) Object.assign(heir, { original, replaced, snapshot, tupleLength });
  Object.assign(slot, { holder: null, original: undefined, replaced: false, snapshot: undefined });
  return entry.order[entry.order.length - 1];
}
