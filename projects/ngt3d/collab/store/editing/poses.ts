// A node's pose is relative to its parent. So one that is committed with a move stands or falls with that move.
import { isNumber } from '../json';
import { type Entry, type Move, PARENT_PATH } from '../model/format';
import { isPose, isSet, poseId } from '../model/marks';
import type { Slot } from '../model/slot';
import { ruleFor } from '../operations/otypes';
import type { Operation } from '../types';
import type { Draft } from './draft';

/** Rewrites what a draft does to the poses of the nodes that it gives another parent. They look the same afterwards. */
export function tiePoses(draft: Draft, buffer: readonly Operation[]): void {
  if (draft.moved.size === 0) return;
  const opsByNode = new Map<string, Operation[]>();
  for (const op of buffer) if (!opsByNode.get(op.key)?.push(op)) opsByNode.set(op.key, [op]);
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
    let count = 0;
    for (const [path, entries] of paths) {
      const ops = (opsByNode.get(slot.key) ?? []).filter((op) => op.path === path);
      tie(draft, slot, entries, ops, () => poseId(move, count++));
    }
  }
}

/** Leaves the former value in place, beneath entries that name the move. */
function tie(
  draft: Draft,
  slot: Slot,
  changed: readonly Entry[],
  ops: readonly Operation[],
  idOf: () => string,
): void {
  const [{ node, path }] = changed;
  const value = draft.model.valueOf(slot, path) ?? null;
  const otype =
    value === null ? 'property.remove' : Array.isArray(value) ? 'array.set' : isNumber(value) && 'number.set';
  const undone = changed.filter(({ id }) => !draft.buried.has(id));
  if (!otype || undone.length === 0 || undone.some((entry) => entry.otype === 'text.init')) return;
  draft.revert(undone.map(({ id }) => id));
  const entries = [...(slot.properties?.get(path)?.entries ?? [])];
  const { gen, owner, seq } = entries.at(-1) ?? { gen: 0, owner: 0, seq: 0 };
  // Relative operations stay so, and count together with a peer's drag.
  if (ops.every((op) => ruleFor(op.otype)?.changes)) {
    ops.forEach((op, index) =>
      draft.putEntry({
        id: idOf(),
        node,
        path,
        gen,
        owner,
        seq: seq + 1 + index,
        otype: op.otype,
        value: op.value,
      }),
    );
    return;
  }
  for (const beaten of entries.slice(0, Math.max(0, entries.map(isSet).lastIndexOf(true))))
    draft.deleteEntry(beaten);
  draft.putEntry({
    id: idOf(),
    node,
    path,
    gen: gen + 1,
    owner: draft.model.doc.clientID,
    seq: 0,
    otype,
    value,
  });
}
