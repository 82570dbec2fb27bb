import { fromBase64, toBase64 } from 'lib0/buffer';
import {
  type VectorClock,
  ɵclockOf,
  ɵcovers,
  ɵisClock,
  ɵisCount,
  ɵisText,
  ɵrangeProblem,
} from 'ngt3d/collab/store';
import * as Y from 'yjs';

/** A text that merges with its copies. The functions of `TextRope` change it in place. */
export interface TextRope {
  readonly agentId: string;
}

/** A change to a rope, for the others' `apply`. It survives JSON. */
export interface TextEdit {
  readonly agentId: string;
  /** What its author knew before it. */
  readonly clock: VectorClock;
  readonly update: string;
}

/** A rope as JSON, with all that is needed to go on merging. */
export interface RawTextRope {
  readonly format: number;
  readonly agentId: string;
  readonly update: string;
}

/** What a rope consists of. */
export interface TextRopeStats {
  readonly length: number;
  readonly deletedLength: number;
  /** The runs of characters, deleted ones included. */
  readonly items: number;
  /** Its size when encoded. */
  readonly bytes: number;
  /** The edits that wait for earlier ones. */
  readonly heldEdits: number;
}

const FORMAT = 1;

class Rope implements TextRope {
  readonly doc = new Y.Doc();
  readonly text = this.doc.getText('text');
  readonly held = new Set<TextEdit>();

  constructor(readonly agentId: string) {}

  /** Makes a change, and gives it as an edit. */
  change(write: (text: Y.Text) => void): TextEdit {
    const clock = ɵclockOf(this.doc);
    const updates: Uint8Array[] = [];
    const collect = this.doc.on('update', (update) => updates.push(update));
    this.doc.transact(() => write(this.text));
    this.doc.off('update', collect);
    return { agentId: this.agentId, clock, update: toBase64(Y.mergeUpdates(updates)) };
  }

  /** Applies the held edits whose time has come. An early one would delete before it could insert. */
  release(): void {
    const size = ({ clock }: TextEdit): number => Object.values(clock).reduce((sum, count) => sum + count, 0);
    const isDue = ({ clock }: TextEdit): boolean => ɵcovers(this.doc, clock);
    while ([...this.held].some(isDue)) {
      for (const edit of [...this.held].sort((a, b) => size(a) - size(b))) {
        if (isDue(edit) && this.held.delete(edit)) Y.applyUpdate(this.doc, fromBase64(edit.update));
      }
    }
  }
}

function inside(rope: TextRope): Rope {
  if (rope instanceof Rope) return rope;
  throw new Error('ngt3d: That is no rope. Make one with TextRope.create or TextRope.fromRaw.');
}

function checkRange(rope: TextRope, from: number, to: number): void {
  const isRange = ɵisCount(from) && ɵisCount(to) && from <= to;
  const problem = isRange ? ɵrangeProblem(getText(rope), from, to) : `${from} to ${to} is no range`;
  if (problem) throw new RangeError(`ngt3d: Refused a text edit: ${problem}.`);
}

function checkUpdate(update: unknown, what: string): void {
  try {
    Y.decodeUpdate(fromBase64(update as string));
  } catch (cause) {
    throw new Error(`ngt3d: That is no ${what}, or it is damaged.`, { cause });
  }
}

function getText(rope: TextRope): string {
  return inside(rope).text.toString();
}

function replace(rope: TextRope, from: number, to: number, value: string): TextEdit {
  checkRange(rope, from, to);
  if (!ɵisText(value)) {
    throw new TypeError('ngt3d: Refused a text edit: it takes a string, with no half of a surrogate pair.');
  }
  return inside(rope).change((text) => {
    text.delete(from, to - from);
    text.insert(from, value);
  });
}

function merge(a: TextRope, b: TextRope): TextRope {
  const [target, source] = [inside(a), inside(b)];
  Y.applyUpdate(target.doc, Y.encodeStateAsUpdate(source.doc, Y.encodeStateVector(target.doc)));
  for (const edit of source.held) target.held.add(edit);
  target.release();
  return target;
}

/** A collaborative text on its own, without a graph. Positions count UTF-16 code units. */
export const TextRope = {
  /** An empty rope. `agentId` only labels its edits, so two ropes may have the same one. */
  create: (agentId: string): TextRope => new Rope(agentId),

  getText,

  getLength: (rope: TextRope): number => inside(rope).text.length,

  getStats(rope: TextRope): TextRopeStats {
    const { doc, text, held } = inside(rope);
    const items = [...doc.store.clients.values()].flat();
    const deletedLength = items.reduce((sum, item) => sum + (item.deleted ? item.length : 0), 0);
    const bytes = Y.encodeStateAsUpdate(doc).length;
    return { length: text.length, deletedLength, items: items.length, bytes, heldEdits: held.size };
  },

  insert: (rope: TextRope, position: number, text: string): TextEdit =>
    replace(rope, position, position, text),

  /** Deletes from `from` up to, and not including, `to`. */
  remove: (rope: TextRope, from: number, to: number): TextEdit => replace(rope, from, to, ''),

  replace,

  /** Deletes a range and inserts it at `targetPos`, which counts in the text as it was before. */
  move(rope: TextRope, from: number, to: number, targetPos: number): TextEdit {
    checkRange(rope, from, to);
    checkRange(rope, targetPos, targetPos);
    const moved = getText(rope).slice(from, to);
    return inside(rope).change((text) => {
      if (targetPos >= from && targetPos <= to) return;
      text.delete(from, moved.length);
      text.insert(targetPos > to ? targetPos - moved.length : targetPos, moved);
    });
  },

  /** Applies another rope's edit, of any kind. Order and duplicates do not matter. */
  apply(rope: TextRope, edit: TextEdit): void {
    checkUpdate(ɵisClock(edit?.clock) ? edit.update : undefined, 'text edit');
    inside(rope).held.add(edit);
    inside(rope).release();
  },

  /** Adds to `a` all that `b` has, and gives `a`. */
  merge,

  /** A copy that later edits leave alone. It can be edited and merged like any rope. */
  snapshot: (rope: TextRope): TextRope => merge(new Rope(rope.agentId), rope),

  /** Joins the runs of deleted characters wherever they can be joined, and gives the rope. It still merges. */
  compact(rope: TextRope): TextRope {
    const { doc } = inside(rope);
    Y.tryGc(Y.createDeleteSetFromStructStore(doc.store), doc.store, doc.gcFilter);
    return rope;
  },

  toRaw: (rope: TextRope): RawTextRope => ({
    format: FORMAT,
    agentId: rope.agentId,
    update: toBase64(Y.encodeStateAsUpdate(inside(rope).doc)),
  }),

  fromRaw(raw: RawTextRope, agentId = raw?.agentId): TextRope {
    if (raw?.format > FORMAT) {
      throw new Error(
        `ngt3d: The rope has format ${raw.format}, and this version reads ${FORMAT}. Update ngt3d.`,
      );
    }
    checkUpdate(raw?.update, 'raw rope');
    const rope = new Rope(agentId);
    Y.applyUpdate(rope.doc, fromBase64(raw.update));
    return rope;
  },
};
