import { between, indexAt, joined, order, type StateOf } from './order.js';
import { endOf, type Piece, type Span, type Update } from './update.js';
import { byClient, emptied, writeUpdate } from './writing.js';

/** The most bytes that one deleted span usually takes. */
const SPAN_BYTES = 8;

/**
 * Cuts an update into updates of about `size` bytes. Each can be applied once those before it are, so a transfer
 * that is cut need not begin again. `stateOf` is the receiver's; without it, it has all that the update builds on.
 */
export function sliced(
  { pieces, deletions }: Update,
  size: number,
  stateOf = stateBefore(pieces),
): Uint8Array[] {
  const slices: { pieces: Piece[]; deletions: Span[] }[] = [{ pieces: [], deletions: [] }];
  let used = 0;
  const withRoomFor = (bytes: number): (typeof slices)[number] => {
    if (used > 0 && used + bytes > size) [used] = [0, slices.push({ pieces: [], deletions: [] })];
    used += bytes;
    return slices[slices.length - 1];
  };
  for (const piece of order(pieces, stateOf).ready) withRoomFor(piece.end - piece.start).pieces.push(piece);
  for (const span of deletions) withRoomFor(SPAN_BYTES).deletions.push(span);
  return slices.map(writeUpdate);
}

function stateBefore(pieces: readonly Piece[]): StateOf {
  const groups = byClient(pieces);
  return (client) => groups.get(client)?.[0].clock ?? Infinity;
}

/** Leaves out the deletions that the receiver knows, and the content that is kept only for an undo or a redo. */
export function slimmed({ pieces, deletions }: Update, known: readonly Span[]): Update {
  const [ours, theirs] = [deletions, known].map((spans) => byClient(joined(spans)));
  return {
    pieces: pieces.map((piece) => (outside(piece, ours).length === 0 ? emptied(piece) : piece)),
    deletions: deletions.flatMap((span) => outside(span, theirs)),
  };
}

/** The parts of a span that are in none of the others. */
function outside(span: Span, others: ReadonlyMap<number, Span[]>): Span[] {
  const list = others.get(span.client) ?? [];
  const parts: Span[] = [];
  let from = span.clock;
  for (let at = indexAt(list, from); at < list.length && list[at].clock < endOf(span); at++) {
    if (list[at].clock > from) parts.push(between(span.client, from, list[at].clock));
    from = endOf(list[at]);
  }
  return from < endOf(span) ? [...parts, between(span.client, from, endOf(span))] : parts;
}
