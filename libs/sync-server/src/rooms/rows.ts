import * as Y from 'yjs';
import { reasonOf, type Row, type UpdateLog } from '../storage/log.js';
import { readUpdate, type Update } from '../wire/update.js';
import { DamagedRoom } from './failures.js';
import { combined, Replica } from './replica.js';

/** While people are in a room, its rows are merged only from this many. */
const MERGE_FROM = 500;
/** Up to this many bytes, merging a whole room takes no time to speak of. */
const SMALL_ROOM = 1024 * 1024;
const SMALL_ROW = 16 * 1024;

/** Keeps a replica and the rows of its room in step. */
export class Rows {
  /** The bytes of each row that the replica has. */
  private known = new Map<number, number>();
  private mergeFrom = MERGE_FROM;

  constructor(
    private readonly name: string,
    private readonly replica: Replica,
    private readonly database: UpdateLog,
    private readonly onNews: (update: Uint8Array) => void,
  ) {}

  get areMany(): boolean {
    return this.known.size >= this.mergeFrom;
  }

  /** Applies the rows that the replica lacks: all at first, and later those of other servers. */
  async catchUp(): Promise<void> {
    const before = [...this.known.keys()];
    const rows = await this.database.read(this.name, before);
    const present = new Set(rows.map(({ id }) => id));
    for (const id of before) if (!present.has(id)) this.known.delete(id);
    this.take(rows);
  }

  /** Applies the row that another server has just stored. */
  async fetch(id: number): Promise<void> {
    if (this.known.has(id)) return;
    const { length: waiting } = this.replica.early;
    const rows = await this.database.fetch(this.name, [id]);
    this.take(rows);
    // It has been merged since, or it builds on a row of which no word came.
    if (rows.length === 0 || this.replica.early.length > waiting) await this.catchUp();
  }

  /** Notes a row that this server has stored and applied. */
  note(id: number, data: Uint8Array): void {
    this.known.set(id, data.length);
  }

  /**
   * Puts one row in the place of many, and says whether it did. A large room is written anew only once its changes
   * are worth half of it, so that an edit's share of that work depends on the edit.
   */
  async merge(): Promise<boolean> {
    const sizes = [...this.known.values()];
    if (sizes.length < 2) return false;
    const [total, largest] = [sizes.reduce((a, b) => a + b), sizes.reduce((a, b) => Math.max(a, b))];
    const small = [...this.known].filter(([, size]) => size < SMALL_ROW).map(([id]) => id);
    const isWholeDue =
      total <= SMALL_ROOM ||
      total - largest + this.replica.freed >= largest / 2 ||
      sizes.length - small.length >= MERGE_FROM / 2;
    if (!isWholeDue && small.length < 2) return false;
    // If it fails, it is not tried again at every edit.
    this.mergeFrom = sizes.length + MERGE_FROM;
    const { ids, data } = isWholeDue ? this.whole() : await this.some(small);
    if (ids.length < 2) return false;
    const id = await this.database.replace(this.name, ids, data);
    for (const former of ids) this.known.delete(former);
    this.note(id, data);
    this.mergeFrom = MERGE_FROM;
    return true;
  }

  /** Rows that other servers have stored meanwhile are not among the known ones, and so stay. */
  private whole(): { ids: number[]; data: Uint8Array } {
    const { replica } = this;
    this.take([]);
    const data = replica.asRow();
    const proof = new Replica();
    proof.take([readUpdate(data)]);
    if (!Y.equalSnapshots(Y.snapshot(proof.doc), Y.snapshot(replica.doc)))
      throw new Error('the merged row reads differently');
    [replica.size, replica.freed] = [proof.size, 0];
    return { ids: [...this.known.keys()], data };
  }

  private async some(ids: readonly number[]): Promise<{ ids: number[]; data: Uint8Array }> {
    const rows = await this.database.fetch(this.name, ids);
    const data = combined(rows.map((row) => readUpdate(row.data as Uint8Array)));
    readUpdate(data);
    return { ids: rows.map(({ id }) => id), data };
  }

  private take(rows: readonly Row[]): void {
    const fresh = rows.filter(({ id, data }) => data !== null && !this.known.has(id));
    if (fresh.length === 0 && this.replica.early.length === 0) return;
    const news = replay(fresh, this.replica);
    for (const { id, data } of fresh) this.note(id, data as Uint8Array);
    news.forEach(this.onNews);
  }
}

/** Gives what was new. Throws a `DamagedRoom` if a row cannot be read or applied. */
export function replay(rows: readonly Row[], replica: Replica): Uint8Array[] {
  let culprit = '';
  // One row at a time is in memory as pieces.
  function* updates(): Generator<Update> {
    for (const { id, data } of rows) {
      culprit = `row ${id}: `;
      yield readUpdate(data as Uint8Array);
    }
    culprit = '';
  }
  try {
    return [...replica.take(updates()), ...replica.retry()];
  } catch (error) {
    throw new DamagedRoom(culprit + reasonOf(error));
  }
}
