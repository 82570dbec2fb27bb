import { fromBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import { describe } from '../json';
import { newerFormat } from '../model/format';
import type { CRDTMessage } from '../types';
import { admit, isEmpty, NewerFormat } from '../wire/admission';
import { readUpdate, Refusal } from '../wire/update';
import { writeUpdate } from '../wire/writing';
import { isMessage } from './messages';
import { covers } from './vector-clock';

/** Of the messages that wait: how many, and how many characters of JSON. */
const [MAX_HELD, MAX_HELD_SIZE] = [10_000, 32 * 1024 * 1024];

/**
 * Applies messages once the document has all that their authors had. Yjs would take an early one, but it would
 * delete the old value at once and keep the new one waiting.
 */
export class Inbox {
  private readonly held = new Map<string, { message: CRDTMessage; size: number }>();
  private heldSize = 0;
  private hasOverflowed = false;

  /** Its transactions have the inbox as their origin. */
  constructor(
    private readonly doc: Y.Doc,
    private readonly onApplied: (message: CRDTMessage) => void,
    private readonly report: (error: Error) => void,
  ) {}

  take(message: CRDTMessage): void {
    if (!isMessage(message)) {
      this.report(new Error(`ngt3d: Skipped ${describe(message)}, which is no message of a graph store.`));
    } else if (covers(this.doc, message.clock)) {
      this.apply(message);
      this.release();
    } else {
      this.hold(message);
    }
  }

  /** Applies the held messages whose time has come. */
  release(): void {
    while (this.held.size > 0) {
      const isDue = ({ clock }: CRDTMessage): boolean => covers(this.doc, clock);
      const messages = Array.from(this.held.values(), ({ message }) => message);
      if (!messages.some(isDue)) return;
      for (const message of messages.sort((a, b) => a.lamportTime - b.lamportTime))
        if (isDue(message) && this.forget(message.id)) this.apply(message);
    }
    this.hasOverflowed = false;
  }

  /** The oldest give way, so that messages whose time never comes cannot keep the others out. */
  private hold(message: CRDTMessage): void {
    const size = sizeOf(message);
    if (size > MAX_HELD_SIZE) return this.reportOverflow();
    this.forget(message.id);
    this.held.set(message.id, { message, size });
    this.heldSize += size;
    for (const id of this.held.keys()) {
      if (this.held.size <= MAX_HELD && this.heldSize <= MAX_HELD_SIZE) return;
      this.forget(id);
      this.reportOverflow();
    }
  }

  private reportOverflow(): void {
    if (this.hasOverflowed) return;
    this.hasOverflowed = true;
    this.report(
      new Error(
        `ngt3d: Dropped messages that wait for earlier ones, past the limit of ${MAX_HELD} or ${MAX_HELD_SIZE} characters. ` +
          'Catch up with buildSyncDigest and diff.',
      ),
    );
  }

  private forget(id: string): boolean {
    this.heldSize -= this.held.get(id)?.size ?? 0;
    return this.held.delete(id);
  }

  private apply(message: CRDTMessage): void {
    const sender = describe(message.sessionId);
    try {
      const { news, early } = admit(readUpdate(fromBase64(message.update)), this.doc, 'new');
      if (!isEmpty(news)) {
        this.doc.transact(() => Y.applyUpdate(this.doc, writeUpdate(news)), this);
        this.onApplied(message);
      }
      if (!isEmpty(early))
        this.report(
          new Error(
            `ngt3d: Skipped part of a message from ${sender}. It builds on what its clock does not name.`,
          ),
        );
    } catch (cause) {
      this.report(new Error(`ngt3d: Skipped a message from ${sender}. ${reasonOf(cause)}`, { cause }));
    }
  }
}

function reasonOf(cause: unknown): string {
  if (cause instanceof NewerFormat)
    return (newerFormat(cause.format) as Error).message.slice('ngt3d: '.length);
  return cause instanceof Refusal ? `It is past a limit: ${cause.message}.` : 'Its update is damaged.';
}

function sizeOf(message: CRDTMessage): number {
  try {
    return JSON.stringify(message).length;
  } catch {
    return Infinity;
  }
}
