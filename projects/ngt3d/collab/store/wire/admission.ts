// What a document may take of an update. Once Yjs has begun to apply one, it cannot be taken back.
import { createDecoder, readAny, readVarUint } from 'lib0/decoding';
import * as Y from 'yjs';
import { between, joined, order } from './order.js';
import { type Place, Places } from './places.js';
import {
  endOf,
  type Id,
  KIND,
  MAX_DEPTH,
  MAX_STORED_DEPTH,
  type Piece,
  Refusal,
  type Span,
  type Update,
} from './update.js';
import { emptied } from './writing.js';

/** The highest format of a graph that this version reads. */
export const FORMAT = 1;

/** Yjs places each piece by going through its rivals for that place. */
const MAX_RIVALS = 5000;

/** `new` is strict, `stored` refuses only what would break Yjs, and `salvage` deletes that instead. */
export type Mode = 'new' | 'stored' | 'salvage';

export interface Admission {
  /** What the document lacks, and can take now. */
  readonly news: Update;
  /** What builds on something that it does not have. */
  readonly early: Update;
  /** Why `salvage` deleted pieces, once for each. */
  readonly losses: readonly string[];
}

/** An update would give the graph a format that would lock all of its clients out. */
export class NewerFormat extends Refusal {
  constructor(readonly format: number) {
    super(`this server keeps graphs of format ${FORMAT}; update ngt3d-sync`);
  }
}

export function isEmpty({ pieces, deletions }: Update): boolean {
  return pieces.length + deletions.length === 0;
}

/** Throws a `Refusal` if the update is past a limit. */
export function admit(update: Update, doc: Y.Doc, mode: Mode): Admission {
  const stateOf = (client: number): number => Y.getState(doc.store, client);
  const { ready, early, stateAfter } = order(update.pieces, stateOf);
  const places = new Places(doc, ready);
  const losses: string[] = [];
  const deletions = [...update.deletions];
  const pieces = ready.map((piece) => {
    const place = places.find(piece, mode === 'new');
    if (mode === 'new' && place?.key === 'format' && place.parent === places.table('meta'))
      checkFormat(piece);
    const problem = problemOf(piece, place, mode === 'new' ? MAX_DEPTH : MAX_STORED_DEPTH);
    if (problem && mode !== 'salvage') throw new Refusal(`an edit holds ${problem}`);
    if (problem) losses.push(problem);
    // A key has one value. Yjs would delete the others only at a later load, and only if they have been split off.
    if (typeof place?.key === 'string' && piece.length > 1 && piece.kind !== KIND.deleted)
      deletions.push(between(piece.client, piece.clock, endOf(piece) - 1));
    places.note(piece, place, !problem);
    return problem ? emptied(piece) : piece;
  });
  if (mode === 'new' && ready.length > MAX_RIVALS) checkRivals(ready);

  const [due, ahead]: Span[][] = [[], []];
  for (const span of joined(deletions)) {
    const { client, clock } = span;
    const [before, after, end] = [stateOf(client), stateAfter(client), endOf(span)];
    if (end > after) ahead.push(between(client, Math.max(clock, after), end));
    const reach = Math.min(end, after);
    // A client that connects names all that was ever deleted.
    if (clock < reach && (reach > before || liveIn(doc, between(client, clock, reach)).length > 0))
      due.push(between(client, clock, reach));
  }
  return { news: { pieces, deletions: due }, early: { pieces: early, deletions: ahead }, losses };
}

/** The document's items in a span that are not deleted. */
export function liveIn(doc: Y.Doc, span: Span): Y.Item[] {
  if (span.clock >= Y.getState(doc.store, span.client)) return [];
  const structs = doc.store.clients.get(span.client) ?? [];
  const live: Y.Item[] = [];
  for (let at = Y.findIndexSS(structs, span.clock); structs[at]?.id.clock < endOf(span); at++)
    if (!structs[at].deleted) live.push(structs[at] as Y.Item);
  return live;
}

function problemOf(piece: Piece, place: Place | undefined, maxDepth: number): string | undefined {
  if (piece.depth > maxDepth) return `a value of more than ${maxDepth} levels`;
  const isTooDeep = piece.kind === KIND.type && place && place.depth >= maxDepth;
  return isTooDeep ? `more than ${maxDepth} levels of shared types` : piece.flaw;
}

/** Any of its values may come to be the one in force, and JSON can hold a number too. */
function checkFormat(piece: Piece): void {
  if (piece.kind === KIND.deleted) return;
  const decoder = createDecoder(piece.source.subarray(piece.contentStart, piece.end));
  if (piece.kind !== KIND.values || piece.depth > 0) throw new Refusal('the format of a graph is a number');
  for (let count = readVarUint(decoder); count > 0; count--) {
    const format: unknown = readAny(decoder);
    if (typeof format === 'number' && format > FORMAT) throw new NewerFormat(format);
  }
}

function checkRivals(pieces: readonly Piece[]): void {
  const counts = new Map<string, number>();
  const name = (id: Id | string | undefined): string | undefined =>
    typeof id === 'object' ? `${id.client} ${id.clock}` : id;
  for (const { kind, origin, right, parent, key } of pieces) {
    if (kind === KIND.collected) continue;
    const gap = `${name(origin)} ${name(right)} ${name(parent)} ${key}`;
    const count = (counts.get(gap) ?? 0) + 1;
    if (count > MAX_RIVALS) throw new Refusal(`an edit puts more than ${MAX_RIVALS} items in one place`);
    counts.set(gap, count);
  }
}
