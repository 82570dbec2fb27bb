import { fromBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import { describe } from '../json';
import { asError } from '../listeners';
import { checkUpdate } from '../model/format';
import type { CRDTMessage } from '../types';
import { isMessage } from './messages';
import { covers } from './vector-clock';

/**
 * Applies messages once the document has all that their authors had. Yjs would take an early one, but it would
 * delete the old value at once and keep the new one waiting.
 */
export class Inbox {
  private readonly held = new Map<string, CRDTMessage>();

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
      this.held.set(message.id, message);
    }
  }

  /** Applies the held messages whose time has come. */
  release(): void {
    while (this.held.size > 0 && [...this.held.values()].some(({ clock }) => covers(this.doc, clock))) {
      for (const message of [...this.held.values()].sort((a, b) => a.lamportTime - b.lamportTime)) {
        if (covers(this.doc, message.clock) && this.held.delete(message.id)) this.apply(message);
      }
    }
  }

  private apply(message: CRDTMessage): void {
    try {
      const update = fromBase64(message.update);
      checkUpdate(update, this.doc);
      const transaction = this.doc.transact((current) => (Y.applyUpdate(this.doc, update), current), this);
      if (hasChanged(transaction)) this.onApplied(message);
    } catch (cause) {
      const { message: text } = asError(cause);
      const reason = text.startsWith('ngt3d: ') ? text.slice('ngt3d: '.length) : 'Its update is damaged.';
      this.report(
        new Error(`ngt3d: Skipped a message from ${describe(message.sessionId)}. ${reason}`, { cause }),
      );
    }
  }
}

export function hasChanged({ changed, beforeState, afterState }: Y.Transaction): boolean {
  return changed.size > 0 || [...afterState].some(([client, clock]) => beforeState.get(client) !== clock);
}
