// Each function gives the reason why it cannot do its work, before it has written anything.
import { describe, isSameJson, own } from '../json';
import type { Entry } from '../model/format';
import { cameWithAMove, itemOf, itemSeq } from '../model/marks';
import type { Slot } from '../model/slot';
import { itemsBefore, SET_ITEM, withItem } from '../operations/items';
import { relativeResult, type Rule, ruleFor } from '../operations/otypes';
import type { Operation } from '../types';
import type { Draft } from './draft';

export function editProperty(draft: Draft, slot: Slot, op: Operation): string | undefined {
  const { otype, path = '', value = null } = op;
  if (otype === SET_ITEM) return writeItem(draft, slot, op);
  const rule = ruleFor(otype);
  if (rule && !rule.changes) {
    const isText = otype === 'text.init';
    const entry = writeSet(draft, slot, path, otype, isText ? '' : value);
    if (isText) draft.splice(entry, { position: 0, length: 0, value: value as string });
    return undefined;
  }
  const text = slot.properties?.get(path)?.textEntry;
  if (text && (!rule || otype === 'string.concat')) return editText(draft, text, op);
  if (!rule) return `"${path}" is no text yet; begin with text.init`;
  const current = draft.model.valueOf(slot, path);
  if (relativeResult(rule, current, value) === undefined) {
    const suits = (current ?? null) === null || rule.changes?.fits(current);
    return `${suits ? 'the result would not be' : `"${path}" holds ${describe(current)}, not`} ${rule.changes?.name}`;
  }
  writeRelative(draft, slot, { otype, path, value }, rule);
  return undefined;
}

/** Replaces the entries that this client has seen. Those it has not seen have a lower `gen`, or compete. */
export function writeSet(draft: Draft, slot: Slot, path: string, otype: string, value: unknown): Entry {
  const seen = [...(slot.properties?.get(path)?.entries ?? [])].reverse();
  const gen = (seen.at(0)?.gen ?? 0) + 1;
  for (const entry of seen) draft.deleteEntry(entry);
  const owner = draft.model.doc.clientID;
  const entry: Entry = { id: draft.newId(), node: slot.key, path, gen, owner, seq: 0, otype, value };
  draft.putEntry(entry);
  return entry;
}

function writeItem(draft: Draft, slot: Slot, op: Operation): string | undefined {
  const { path = '', index = 0 } = op;
  const value = withItem(draft.model.valueOf(slot, path), op);
  if (typeof value === 'string') return value;
  const seen = [...(slot.properties?.get(path)?.entries ?? [])];
  const { gen, owner, seq } = seen.at(-1) ?? { gen: 0, owner: 0, seq: 0 };
  draft.putEntry({
    id: draft.newId(),
    node: slot.key,
    path,
    gen,
    owner,
    seq: itemSeq(seq, index),
    otype: 'array.set',
    value,
  });
  for (const earlier of seen.filter((entry) => itemOf(entry) === index)) {
    draft.deleteEntry(earlier);
    // An operation in between, such as a rotation, may have carried its value into other items.
    if (!isSameJson(draft.model.valueOf(slot, path), value)) draft.putEntry(earlier);
  }
  if (seen.some(({ id }) => !id.startsWith(draft.idPrefix))) writeFloor(draft, slot, op, value);
  return undefined;
}

/**
 * Where the node was made without the other items, an item takes them from what its author saw, and would so keep a
 * peer's edit that is undone. This puts their defaults beneath all entries, as a set that any other beats.
 */
function writeFloor(draft: Draft, slot: Slot, op: Operation, shown: readonly unknown[]): void {
  const { path = '' } = op;
  const made = own(slot.record?.[3], path);
  const value = itemsBefore(made, op)?.slice(0, shown.length);
  if (!value?.length || isSameJson(value, made)) return;
  const floors = (slot.properties?.get(path)?.entries ?? []).filter(({ gen, seq }) => gen === 0 && seq === 0);
  // A peer's floor is not enough, since it goes with that peer's undo.
  if (floors.some((it) => it.id.startsWith(draft.idPrefix) && isSameJson(it.value, value))) return;
  const floor = {
    id: draft.newId(),
    node: slot.key,
    path,
    gen: 0,
    owner: 0,
    seq: 0,
    otype: 'array.set',
    value,
  };
  // One other stays, so that two people do not replace each other's at every edit.
  const surplus = floors.slice(1);
  for (const entry of surplus) draft.deleteEntry(entry);
  draft.putEntry(floor);
  if (isSameJson(draft.model.valueOf(slot, path), shown)) return;
  // The others began with other defaults.
  draft.deleteEntry(floor);
  for (const entry of surplus) draft.putEntry(entry);
}

function writeRelative(
  draft: Draft,
  slot: Slot,
  op: Pick<Entry, 'otype' | 'path' | 'value'>,
  rule: Rule,
): void {
  const entries = slot.properties?.get(op.path)?.entries ?? [];
  const { gen, owner, seq } = entries.at(-1) ?? { gen: 0, owner: 0, seq: 0 };
  const prefix = draft.idPrefix;
  for (let index = entries.length - 1; rule.merges && index >= 0; index--) {
    const entry = entries[index];
    if (entry.otype !== op.otype || entry.gen !== gen || entry.owner !== owner) break;
    const merged =
      entry.id.startsWith(prefix) && !cameWithAMove(entry)
        ? relativeResult(rule, entry.value, op.value)
        : undefined;
    if (merged !== undefined) return draft.putEntry({ ...entry, value: merged });
    if (rule.merges === 'adjacent') break;
  }
  const { path, otype, value } = op;
  draft.putEntry({ id: draft.newId(), node: slot.key, path, gen, owner, seq: seq + 1, otype, value });
}

function editText(draft: Draft, entry: Entry, op: Operation): string | undefined {
  const text = draft.model.readText(entry);
  const { position = text.length, length = 0 } = op;
  const problem = rangeProblem(text, position, position + length);
  if (!problem) draft.splice(entry, { position, length, value: (op.value as string | undefined) ?? '', op });
  return problem;
}

/** Says why a text cannot be cut at these two places. */
export function rangeProblem(text: string, from: number, to: number): string | undefined {
  if (to > text.length) return `it reaches to ${to}, and the text has ${text.length} characters`;
  const split = [from, to].find((at) => at > 0 && (text.codePointAt(at - 1) ?? 0) > 0xffff);
  return split === undefined ? undefined : `position ${split} is inside a surrogate pair`;
}
