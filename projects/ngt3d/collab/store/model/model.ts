import type * as Y from 'yjs';
import { describe, own } from '../json';
import {
  type Entry,
  entryProblem,
  type Move,
  type NodeRecord,
  PARENT_PATH,
  recordProblem,
  type StoredEntry,
  type Tables,
  tablesOf,
  toEntry,
} from './format';
import { cameWith, isPose } from './marks';
import { applyEntry, Property } from './property';
import type { Slot } from './slot';
import { Tree } from './tree';

const NONE: readonly Entry[] = [];

/** An index of the document by node and property. A draft writes to it ahead of the document. */
export class Model {
  readonly tables: Tables;
  readonly tree = new Tree((slot) => this.touch(slot));
  readonly entries = new Map<string, Entry>();
  /** The texts that a draft has changed, by the id of their `text.init`. */
  readonly draftTexts = new Map<string, string>();
  /** The slots whose nodes readers have yet to be given. */
  stale: Slot[] = [];
  /** The keys that may have changed, while someone is listening. */
  touched: Set<string> | undefined;
  /** The highest stamp of any move seen. */
  stamp = 0;
  /** Hears how the document's texts change. */
  onTextChange: ((id: string, event: Y.YTextEvent) => void) | undefined;
  private readonly observed = new Set<string>();

  constructor(
    readonly doc: Y.Doc,
    private readonly report: (error: Error) => void,
  ) {
    this.tables = tablesOf(doc);
    this.touch(this.tree.root);
  }

  /** Makes these records and entries what the document says. The tree is left to be settled. */
  read(keys: Iterable<string | null>, ids: Iterable<string | null>): void {
    for (const key of keys) {
      if (key === null) continue;
      const stored = this.tables.nodes.get(key);
      const problem = stored === undefined ? undefined : recordProblem(key, stored);
      if (problem) this.report(new Error(`ngt3d: Skipped the node ${describe(key)}: ${problem}.`));
      this.setRecord(key, problem ? undefined : (stored as NodeRecord | undefined));
    }
    for (const id of ids) {
      if (id === null) continue;
      const stored = this.tables.ops.get(id);
      const problem = stored === undefined ? undefined : entryProblem(id, stored);
      if (problem) this.report(new Error(`ngt3d: Skipped the edit ${describe(id)}: ${problem}.`));
      this.setEntry(id, problem || stored === undefined ? undefined : toEntry(id, stored as StoredEntry));
    }
  }

  setRecord(key: string, record: NodeRecord | undefined): void {
    const slot = record ? this.tree.slot(key) : this.tree.slots.get(key);
    if (!slot || slot.record === record) return;
    slot.record = record;
    slot.properties?.forEach((property) => property.forget());
    this.tree.unsettle(slot);
    this.touch(slot);
  }

  setEntry(id: string, entry: Entry | undefined): void {
    const former = this.entries.get(id);
    if (former) {
      const slot = this.slotOf(former);
      const property = slot.properties?.get(former.path);
      property?.remove(former);
      if (property?.entries.length === 0) slot.properties?.delete(former.path);
    }
    if (!entry) {
      this.entries.delete(id);
      return;
    }
    this.entries.set(id, entry);
    const properties = (this.slotOf(entry).properties ??= new Map<string, Property>());
    let property = properties.get(entry.path);
    if (!property) properties.set(entry.path, (property = new Property()));
    property.add(entry);
    if (entry.path === PARENT_PATH) this.stamp = Math.max(this.stamp, (entry.value as Move)[3]);
  }

  valueOf(slot: Slot, path: string): unknown {
    const initial = own(slot.record?.[3], path);
    const property = slot.properties?.get(path);
    if (!property) return initial;
    const lost = this.lostPoses(slot);
    if (lost.length === 0) return property.value(initial, this.readText);
    return property.entries
      .filter((entry) => !lost.includes(entry))
      .reduce((value, entry) => applyEntry(value, entry, this.readText), initial);
  }

  /** The entries that came with a move that has given way: to another move of the node, or in a cycle. */
  lostPoses(slot: Slot): readonly Entry[] {
    const moves = slot.properties?.get(PARENT_PATH)?.entries ?? NONE;
    const count = this.tree.fallbacks.has(slot) ? moves.length : moves.length - 1;
    if (count <= 0) return NONE;
    const winner: Entry | undefined = moves[count];
    return [...(slot.properties ?? [])].flatMap(([path, { entries }]) => {
      if (!isPose(path)) return [];
      const isReplaced = !!winner && entries.some((entry) => cameWith(entry, winner));
      // A pose still holds if the node has come to the same parent by a move that brought none.
      const lost = moves
        .slice(0, count)
        .filter(({ value }) => isReplaced || (value as Move)[0] !== slot.parent?.key);
      return entries.filter((entry) => lost.some((move) => cameWith(entry, move)));
    });
  }

  readonly readText = ({ id }: Entry): string => this.draftTexts.get(id) ?? this.textOf(id).toString();

  /** The document's text for a `text.init`. */
  textOf(id: string): Y.Text {
    const text = this.doc.getText(id);
    if (this.observed.has(id)) return text;
    this.observed.add(id);
    text.observe((event) => {
      this.touchText(id);
      this.onTextChange?.(id, event);
    });
    return text;
  }

  touchText(id: string): void {
    const entry = this.entries.get(id);
    if (entry) this.slotOf(entry).properties?.get(entry.path)?.forget();
  }

  /** The slot that an entry changes, marked as changed. */
  private slotOf({ node, path }: Entry): Slot {
    const slot = this.tree.slot(node);
    if (path === PARENT_PATH) this.tree.unsettle(slot);
    this.touch(slot);
    return slot;
  }

  private touch(slot: Slot): void {
    this.touched?.add(slot.key);
    if (slot.stale) return;
    slot.stale = true;
    this.stale.push(slot);
  }
}
