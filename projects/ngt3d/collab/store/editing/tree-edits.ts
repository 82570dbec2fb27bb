// Each function gives the reason why it cannot do its work, before it has written anything.
import { generateKeyBetween } from 'fractional-indexing';
import { describe, type Fields } from '../json';
import { type Entry, type Move, PARENT_PATH } from '../model/format';
import type { Slot } from '../model/slot';
import { ruleFor } from '../operations/otypes';
import type { Operation } from '../types';
import type { Draft } from './draft';
import { writeSet } from './property-edits';

/** If the key is in use, the node that has it stays. */
export function insertNode(draft: Draft, parent: Slot, op: Operation): undefined {
  const node = op.value as Fields;
  const key = node['key'] as string;
  const leftovers = draft.model.tree.slots.get(key);
  if (leftovers?.shown) return;
  if (leftovers) erase(draft, leftovers);
  const props: Fields = {};
  for (const path in node) if (path !== 'key' && path !== 'tag') props[path] = node[path];
  const order = orderAt(draft, parent.children ?? [], op.index);
  draft.setRecord(key, [node['tag'] as string, parent.key, order, props]);
}

export function moveNode(draft: Draft, slot: Slot, op: Operation): string | undefined {
  const parent = draft.model.tree.shown(op.value as string);
  if (!parent) return `there is no node ${describe(op.value)} to move it to`;
  for (let above: Slot | undefined = parent; above; above = above.parent) {
    if (above === slot) return `${describe(parent.key)} is inside it, which would make a cycle`;
  }
  writeFallbacks(draft);
  const siblings = (parent.children ?? []).filter((child) => child !== slot);
  writeMove(draft, slot, parent, orderAt(draft, siblings, op.index));
  return undefined;
}

export function removeNode(draft: Draft, slot: Slot): undefined {
  writeFallbacks(draft);
  // A peer adds a drag to its earlier one. Were that deleted here, an undo could restore it over the sum.
  erase(draft, slot, ({ id, otype }) => !!ruleFor(otype)?.merges && !id.startsWith(draft.idPrefix));
}

function erase(draft: Draft, top: Slot, stays?: (entry: Entry) => boolean): void {
  for (const slot of top.subtree()) {
    if (slot.record) draft.setRecord(slot.key, undefined);
    for (const property of [...(slot.properties?.values() ?? [])]) {
      for (const entry of [...property.entries].reverse()) if (!stays?.(entry)) draft.deleteEntry(entry);
    }
  }
}

/** An edit could open a cycle, and the node that gave way in it would then jump or vanish. */
function writeFallbacks(draft: Draft): void {
  for (const [slot, parent] of draft.model.tree.fallbacks) writeMove(draft, slot, parent, slot.order);
}

function writeMove(draft: Draft, slot: Slot, parent: Slot, order: string): void {
  // Without the move that they fell with, they would count again.
  for (const pose of draft.model.lostPoses(slot)) {
    draft.buried.add(pose.id);
    draft.deleteEntry(pose);
  }
  // The others never see the parents that it has only passed through.
  const former = (draft.moved.has(slot) ? slot.move?.[2] : undefined) ?? (slot.parent ?? parent).key;
  const move: Move = [parent.key, order, former, draft.model.stamp + 1];
  draft.moved.add(slot);
  writeSet(draft, slot, PARENT_PATH, 'array.set', move);
}

/** The order for a node at `index`. Where concurrent inserts have tied, it moves siblings to make room. */
function orderAt(draft: Draft, siblings: readonly Slot[], index = Infinity): string {
  const at = Math.min(index, siblings.length);
  const lower = at > 0 ? siblings[at - 1].order : null;
  const order = between(lower, siblings.at(at)?.order ?? null);
  if (order !== undefined) return order;
  // An order that a peer made up leaves no gap that can be trusted, so all get new ones.
  const isSound = between(lower, null) !== undefined;
  const from = isSound ? at : 0;
  let end = isSound ? at : siblings.length;
  while (end < siblings.length && between(lower, siblings[end].order) === undefined) end++;
  const upper = siblings.at(end)?.order ?? null;
  const orders: string[] = [];
  for (let count = from; count <= end; count++) {
    orders.push(generateKeyBetween(orders.at(-1) ?? (isSound ? lower : null), upper));
  }
  const [own] = orders.splice(at - from, 1);
  siblings
    .slice(from, end)
    .forEach((slot, place) => writeMove(draft, slot, slot.parent as Slot, orders[place]));
  return own;
}

function between(lower: string | null, upper: string | null): string | undefined {
  try {
    const order = generateKeyBetween(lower, upper);
    return (lower === null || lower < order) && (upper === null || order < upper) ? order : undefined;
  } catch {
    return undefined;
  }
}
