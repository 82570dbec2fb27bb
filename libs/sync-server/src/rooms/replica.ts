import * as Y from 'yjs';
import { admit, isEmpty, liveIn, type Mode } from '../wire/admission.js';
import { joined } from '../wire/order.js';
import { SLICE_SIZE } from '../wire/protocol.js';
import { sliced } from '../wire/slices.js';
import { endOf, type Piece, readUpdate, type Update } from '../wire/update.js';
import { trimmed, writeUpdate } from '../wire/writing.js';

/** A room's document, made of its rows in whatever order they come. */
export class Replica {
  readonly doc = new Y.Doc();
  /** What counts against the limit of a room. */
  size = 0;
  /** How many bytes of content have been deleted. */
  freed = 0;
  /** The parts of rows that build on something which has not come, and may never. */
  early: Update[] = [];
  /** Why `salvage` deleted items, once for each. */
  readonly losses: string[] = [];

  constructor(private readonly mode: Exclude<Mode, 'new'> = 'stored') {}

  /** Gives what was new, as updates. If it throws, the replica is of no further use. */
  take(updates: Iterable<Update>): Uint8Array[] {
    const applied: Uint8Array[] = [];
    // Each transaction costs time for every client that has ever written.
    this.doc.transact(() => {
      for (const update of updates) this.apply(update, applied);
    });
    return applied;
  }

  /** Tries again what came early. */
  retry(): Uint8Array[] {
    const applied: Uint8Array[] = [];
    for (let count = -1; this.early.length > 0 && count < applied.length;) {
      count = applied.length;
      for (const update of this.take(this.early.splice(0))) applied.push(update);
    }
    return applied;
  }

  /** The weight of what an update adds, and the bytes of the content that it deletes. */
  weigh({ pieces, deletions }: Update): { added: number; freed: number } {
    const encoder = new Y.UpdateEncoderV1();
    for (const span of deletions) {
      for (const { id, length, content } of liveIn(this.doc, span)) {
        // Part of a text is left uncounted, until the next merge measures the room again.
        if (id.clock >= span.clock && id.clock + length <= endOf(span)) content.write(encoder, 0);
      }
    }
    return {
      added: pieces.reduce((sum, { weight }) => sum + weight, 0),
      freed: encoder.toUint8Array().length,
    };
  }

  state(): Uint8Array {
    return Y.encodeStateVector(this.doc);
  }

  /** All that a client with this state lacks, in slices. */
  since(state: Map<number, number>): Uint8Array[] {
    const update = Y.encodeStateAsUpdate(this.doc, Y.encodeStateVector(state));
    if (update.length <= SLICE_SIZE) return [update];
    return sliced(readUpdate(update), SLICE_SIZE, (client) => state.get(client) ?? 0);
  }

  /** One row that has all that the replica was given. */
  asRow(): Uint8Array {
    const row = Y.encodeStateAsUpdate(this.doc);
    return this.early.length > 0 ? combined([readUpdate(row), ...this.early]) : row;
  }

  private apply(update: Update, applied: Uint8Array[]): void {
    const { news, early, losses } = admit(update, this.doc, this.mode);
    for (const loss of losses) this.losses.push(loss);
    if (!isEmpty(early)) this.early.push(early);
    if (isEmpty(news)) return;
    const { added, freed } = this.weigh(news);
    const bytes = writeUpdate(news);
    Y.applyUpdate(this.doc, bytes);
    if (this.doc.store.pendingStructs || this.doc.store.pendingDs)
      throw new Error('Yjs could not place an item');
    this.size += added - freed;
    this.freed += freed;
    applied.push(bytes);
  }
}

/** One update that has what these have. It needs no document, and so frees no deleted content. */
export function combined(updates: readonly Update[]): Uint8Array {
  const pieces: Piece[] = [];
  for (const piece of updates
    .flatMap((update) => update.pieces)
    .sort((a, b) => a.client - b.client || a.clock - b.clock)) {
    const last = pieces.at(-1);
    const from = last?.client === piece.client ? endOf(last) : 0;
    if (endOf(piece) > from) pieces.push(piece.clock < from ? trimmed(piece, from) : piece);
  }
  return writeUpdate({ pieces, deletions: joined(updates.flatMap((update) => update.deletions)) });
}
