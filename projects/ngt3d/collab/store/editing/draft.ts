import { type Entry, FORMAT, type NodeRecord, type StoredEntry, toEntry, toStored } from '../model/format';
import type { Model } from '../model/model';
import type { Slot } from '../model/slot';
import type { Operation } from '../types';

export interface Splice {
  readonly position: number;
  readonly length: number;
  readonly value: string;
  /** The buffered operation that asked for it, unless it comes of a set or a removal. */
  readonly op?: Operation;
}

/** Writes that the model shows and the document does not have yet. */
export class Draft {
  /** By the id of the text, in the order made. */
  readonly splices = new Map<string, Splice[]>();
  /** The nodes that it moves. */
  readonly moved = new Set<Slot>();
  /** The ids of the poses that it deletes with the moves that they fell with. */
  readonly buried = new Set<string>();
  private readonly keys = new Set<string>();
  private readonly ids = new Set<string>();
  private committedClock = 0;
  private clock = 0;

  constructor(readonly model: Model) {}

  get isEmpty(): boolean {
    return this.keys.size + this.ids.size + this.splices.size === 0;
  }

  get idPrefix(): string {
    return `${this.model.doc.clientID.toString(36)}.`;
  }

  newId(): string {
    return this.idPrefix + (this.clock++).toString(36);
  }

  setRecord(key: string, record: NodeRecord | undefined): void {
    this.keys.add(key);
    this.model.setRecord(key, record);
  }

  hasRecord(key: string): boolean {
    return this.keys.has(key);
  }

  /** The entries that it adds, changes or deletes. */
  changedEntries(): Entry[] {
    const { entries, tables } = this.model;
    return Array.from(this.ids, (id) => entries.get(id) ?? toEntry(id, tables.ops.get(id) as StoredEntry));
  }

  /** Makes these entries what the document says again. */
  revert(ids: readonly string[]): void {
    this.model.read([], ids);
    for (const id of ids) this.ids.delete(id);
  }

  putEntry(entry: Entry): void {
    this.ids.add(entry.id);
    this.model.setEntry(entry.id, entry);
  }

  deleteEntry(entry: Entry): void {
    if (entry.otype === 'text.init') this.splice(entry, { position: 0, length: Infinity, value: '' });
    // What was both written and deleted here, as by each step of a slider, leaves no trace.
    if (this.model.tables.ops.has(entry.id)) this.ids.add(entry.id);
    else this.ids.delete(entry.id);
    this.model.setEntry(entry.id, undefined);
  }

  splice(entry: Entry, splice: Splice): void {
    const text = this.model.readText(entry);
    const { position, length, value } = splice;
    this.model.draftTexts.set(entry.id, text.slice(0, position) + value + text.slice(position + length));
    this.model.touchText(entry.id);
    const splices = this.splices.get(entry.id);
    if (splices) splices.push(splice);
    else this.splices.set(entry.id, [splice]);
  }

  /** Makes the model what the document says again. The tree is left to be settled. */
  discard(): void {
    this.model.read(this.keys, this.ids);
    this.clock = this.committedClock;
    this.clear();
  }

  /** Writes it all to the document. Call it in a transaction. */
  flush(): void {
    const { model } = this;
    const { meta, nodes, ops, steps } = model.tables;
    if (!meta.has('format')) meta.set('format', FORMAT);
    for (const key of this.keys) {
      const record = model.tree.slots.get(key)?.record;
      if (record) nodes.set(key, record);
      else nodes.delete(key);
    }
    for (const id of this.ids) {
      const entry = model.entries.get(id);
      if (entry) ops.set(id, toStored(entry));
      else ops.delete(id);
    }
    for (const [id, splices] of this.splices) {
      const text = model.textOf(id);
      for (const { position, length, value } of splices) {
        const deleted = Math.min(length, text.length - position);
        if (deleted > 0) text.delete(position, deleted);
        if (value) text.insert(Math.min(position, text.length), value);
      }
    }
    steps.set(model.doc.clientID.toString(36), 0);
    this.committedClock = this.clock;
    this.clear();
  }

  private clear(): void {
    for (const id of this.splices.keys()) this.model.touchText(id);
    for (const collection of [
      this.keys,
      this.ids,
      this.splices,
      this.model.draftTexts,
      this.moved,
      this.buried,
    ])
      collection.clear();
  }
}
