import type { Document } from '@hocuspocus/server';
import * as Y from 'yjs';
import { reasonOf, type Row, type UpdateLog } from './storage/log.js';

/** While people are in a room, its rows are merged only from this many: merging takes time with its size. */
const MERGE_FROM = 500;

/** Hocuspocus neither relays nor stores again what has this origin. */
const FROM_ELSEWHERE = { source: 'redis' };

/** Keeps the open rooms and the log in step. */
export class Rooms {
  /** The rows that each open room has. */
  private readonly known = new WeakMap<Document, Set<number>>();

  constructor(
    private readonly updates: UpdateLog,
    private readonly log: (line: string) => void,
  ) {}

  /** Applies the rows that the room lacks: all when it opens, and later what another server did not relay. */
  async catchUp(room: Document): Promise<void> {
    const rows = await this.updates.read(room.name, [...(this.known.get(room) ?? [])]);
    if (room.isDestroyed) return;
    this.known.set(room, new Set(rows.map(({ id }) => id)));
    this.replay(rows, room, room.name);
  }

  async append(room: Document, update: Uint8Array): Promise<void> {
    const id = await this.updates.append(room.name, update);
    this.known.get(room)?.add(id);
  }

  /** Merges the rows, and not the open room: another server may have stored what this one has not seen. */
  async compact(room: Document): Promise<void> {
    const count = this.known.get(room)?.size ?? 0;
    if (count < (room.getConnectionsCount() > 0 ? MERGE_FROM : 2)) return;
    const rows = await this.updates.read(room.name, []);
    const merged = new Y.Doc();
    const ids = this.replay(rows, merged, room.name);
    if (ids.length < 2) return;
    const id = await this.updates.replace(room.name, ids, Y.encodeStateAsUpdate(merged));
    const known = this.known.get(room);
    if (ids.filter((former) => known?.delete(former)).length === ids.length) known?.add(id);
  }

  /** Gives the ids of the rows that could be applied. Any other stays in the database for its owner to see. */
  private replay(rows: readonly Row[], doc: Y.Doc, name: string): number[] {
    const applied: number[] = [];
    if (rows.every(({ data }) => !data)) return applied;
    // One transaction, since a merged row can come after rows that build on it.
    doc.transact(() => {
      for (const { id, data } of rows) {
        if (!data) continue;
        try {
          Y.applyUpdate(doc, data);
          applied.push(id);
        } catch (error) {
          this.log(`room ${name}: skipped the damaged row ${id}: ${reasonOf(error)}`);
        }
      }
    }, FROM_ELSEWHERE);
    return applied;
  }
}
