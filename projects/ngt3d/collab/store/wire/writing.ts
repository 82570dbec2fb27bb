// Makes updates out of the pieces of others, by copying their bytes.
import {
  createEncoder,
  encode,
  toUint8Array,
  writeUint8,
  writeUint8Array,
  writeVarUint,
} from 'lib0/encoding';
import * as Y from 'yjs';
import { endOf, KIND, MAX_STORED_DEPTH, type Piece, readUpdate, type Span, type Update } from './update.js';

export function byClient<T extends Span>(spans: readonly T[]): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const span of spans) if (!groups.get(span.client)?.push(span)) groups.set(span.client, [span]);
  return groups;
}

/** Each client's pieces must be in the order of its clock. */
export function writeUpdate({ pieces, deletions }: Update): Uint8Array {
  const encoder = createEncoder();
  const write = (...numbers: number[]): void => numbers.forEach((number) => writeVarUint(encoder, number));
  // Yjs's own functions on updates expect the highest client first.
  const sections = [...byClient(pieces)].sort(([a], [b]) => b - a);
  write(sections.length);
  for (const [client, list] of sections) {
    const gapBefore = (index: number): number => (index > 0 ? list[index].clock - endOf(list[index - 1]) : 0);
    write(list.length + list.filter((_, index) => gapBefore(index) > 0).length, client, list[0].clock);
    list.forEach(({ source, start, end }, index) => {
      if (gapBefore(index) > 0) write(KIND.skipped, gapBefore(index));
      writeUint8Array(encoder, source.subarray(start, end));
    });
  }
  const deleted = byClient(deletions);
  write(deleted.size);
  for (const [client, list] of deleted) {
    write(client, list.length);
    for (const { clock, length } of list) write(clock, length);
  }
  return toUint8Array(encoder);
}

/** The part of a piece from `clock` on. */
export function trimmed(piece: Piece, clock: number): Piece {
  const { depth, flaw } = piece;
  // Yjs must not be given it. It keeps the marks by which it will be refused.
  if (flaw || depth > MAX_STORED_DEPTH) return { ...trimmed(emptied(piece), clock), depth, flaw };
  const whole = writeUpdate({ pieces: [piece], deletions: [] });
  return readUpdate(Y.diffUpdate(whole, Y.encodeStateVector(new Map([[piece.client, clock]])))).pieces[0];
}

/** A piece in the same place, with its content deleted. */
export function emptied(piece: Piece): Piece {
  if (piece.kind === KIND.collected || piece.kind === KIND.deleted) return piece;
  const { source, start, contentStart } = piece;
  const bytes = encode((encoder) => {
    writeUint8(encoder, (source[start] & 0xe0) | KIND.deleted);
    writeUint8Array(encoder, source.subarray(start + 1, contentStart));
    writeVarUint(encoder, piece.length);
  });
  return reread({ ...piece, source: bytes, start: 0, end: bytes.length });
}

/** A piece that takes up a span, and is nowhere. */
export function filler({ client, clock, length }: Span): Piece {
  const source = encode((encoder) => [KIND.collected, length].forEach((it) => writeVarUint(encoder, it)));
  return reread({ client, clock, length, source, start: 0, end: source.length } as Piece);
}

function reread(piece: Piece): Piece {
  return readUpdate(writeUpdate({ pieces: [piece], deletions: [] })).pieces[0];
}
