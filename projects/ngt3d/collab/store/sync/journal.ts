import { fromBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import type { CRDTMessage, JournalEntry, Snapshot } from '../types';
import { once, snapshotOf } from './snapshot';
import { covers } from './vector-clock';

interface Line {
  readonly msg: CRDTMessage;
  /** The number of its acknowledgement, so that an earlier state can still tell that it had none. */
  ackedAt: number;
}

/** The messages since the last compaction, and the snapshot that they start from. */
export class Journal {
  lamportTime: number;
  snapshot: () => Snapshot;
  readonly pending = new Map<string, Line>();
  private lines: Line[] = [];
  private acks = 0;
  private compacted: number;
  /** Whether the document has changes that came as no message, from a server or from IndexedDB. */
  private hasGaps = false;

  constructor(
    private readonly doc: Y.Doc,
    initial: Snapshot | undefined,
  ) {
    this.lamportTime = initial?.lamportTime ?? 0;
    this.compacted = initial?.journalIndex ?? 0;
    this.snapshot = once(() => initial ?? snapshotOf(new Y.Doc(), 0, 0));
  }

  add(msg: CRDTMessage, ack: boolean): void {
    const line = { msg, ackedAt: ack ? 0 : Infinity };
    this.lines.push(line);
    if (!ack) this.pending.set(msg.id, line);
    // A peer's time must leave room to count on.
    this.lamportTime = Math.max(this.lamportTime, Math.min(msg.lamportTime, 2 ** 52));
  }

  ack(id: string): boolean {
    const line = this.pending.get(id);
    if (line) line.ackedAt = ++this.acks;
    return this.pending.delete(id);
  }

  /** The entries as they are now, at no cost until they are read. */
  entries(): () => readonly JournalEntry[] {
    const { lines, acks } = this;
    const { length } = lines;
    return once(() => lines.slice(0, length).map(({ msg, ackedAt }) => ({ msg, ack: ackedAt <= acks })));
  }

  /** The whole document. */
  everything(): Snapshot {
    return snapshotOf(this.doc, this.lamportTime, this.compacted + this.lines.length);
  }

  /** From now on the snapshot is the whole document, so that it and the journal still add up to the graph. */
  noteGap(): void {
    this.hasGaps = true;
    this.snapshot = once(() => snapshotOf(this.doc, this.lamportTime, this.compacted));
  }

  compact(watermark: number): void {
    const due = this.lines.filter(({ msg, ackedAt }) => ackedAt < Infinity && msg.lamportTime <= watermark);
    if (this.hasGaps) {
      this.drop(new Set(due));
      this.noteGap();
    } else if (due.length === this.lines.length) {
      const snapshot = this.everything();
      this.drop(new Set(due));
      this.snapshot = () => snapshot;
    } else {
      this.fold(due);
    }
  }

  /** A message that builds on one which stays must stay too: alone, it would delete and not replace. */
  private fold(due: readonly Line[]): void {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, fromBase64(this.snapshot().update));
    let { lamportTime } = this.snapshot();
    const moved = new Set<Line>();
    for (const line of due) {
      if (!covers(doc, line.msg.clock)) continue;
      Y.applyUpdate(doc, fromBase64(line.msg.update));
      lamportTime = Math.max(lamportTime, line.msg.lamportTime);
      moved.add(line);
    }
    this.drop(moved);
    const snapshot = snapshotOf(doc, lamportTime, this.compacted);
    this.snapshot = () => snapshot;
  }

  private drop(moved: ReadonlySet<Line>): void {
    this.lines = this.lines.filter((line) => !moved.has(line));
    this.compacted += moved.size;
  }
}
