// A node's pose is relative to its parent. So one that is committed with a move stands or falls with that move.
import { isNumber } from '../json';
import { type Entry, type Move, PARENT_PATH } from '../model/format';
import { isPose, isSet, poseSeq } from '../model/marks';
import type { Slot } from '../model/slot';
import type { Draft } from './draft';

/** Rewrites what a draft does to the poses of the nodes that it gives another parent. They look the same afterwards. */
export function tiePoses(draft: Draft): void {
  if (draft.moved.size === 0) return;
  const changed = new Map<Slot, Map<string, Entry[]>>();
  for (const entry of draft.changedEntries()) {
    const slot = draft.model.tree.shown(entry.node);
    if (!slot || !draft.moved.has(slot) || !isPose(entry.path) || draft.hasRecord(slot.key)) continue;
    const paths = changed.get(slot) ?? new Map<string, Entry[]>();
    changed.set(slot, paths.set(entry.path, [...(paths.get(entry.path) ?? []), entry]));
  }
  for (const [slot, paths] of changed) {
    const move = slot.properties?.get(PARENT_PATH)?.entries.at(-1);
    if (!move || (move.value as Move)[0] === (move.value as Move)[2]) continue;
    for (const [path, entries] of paths) tie(draft, slot, path, entries, move);
  }
}

/** Leaves the former value in place, with one set on top of it that names the move. */
function tie(draft: Draft, slot: Slot, path: string, changed: readonly Entry[], move: Entry): void {
  const value = draft.model.valueOf(slot, path) ?? null;
  const otype =
    value === null ? 'property.remove' : Array.isArray(value) ? 'array.set' : isNumber(value) && 'number.set';
  const undone = changed.filter(({ id }) => !draft.buried.has(id));
  if (!otype || undone.length === 0 || undone.some((entry) => entry.otype === 'text.init')) return;
  draft.revert(undone.map(({ id }) => id));
  const entries = [...(slot.properties?.get(path)?.entries ?? [])];
  for (const beaten of entries.slice(0, Math.max(0, entries.map(isSet).lastIndexOf(true))))
    draft.deleteEntry(beaten);
  const gen = (entries.at(-1)?.gen ?? 0) + 1;
  draft.putEntry({
    id: draft.newId(),
    node: slot.key,
    path,
    gen,
    owner: move.owner,
    seq: poseSeq(move),
    otype,
    value,
  });
}
