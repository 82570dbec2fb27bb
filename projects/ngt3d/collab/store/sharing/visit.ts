import { createDecoder, type Decoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding';
import { applyAwarenessUpdate, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';
import type { Store } from '../store';
import { isEmpty } from '../wire/admission';
import { AUTH, message, MESSAGE, SYNC } from '../wire/protocol';
import { sliced, slimmed } from '../wire/slices';
import { readUpdate } from '../wire/update';
import type { Download } from './download';
import type { Line } from './line';
import { presenceOf } from './presence';

export interface VisitEvents {
  granted(readOnly: boolean): void;
  denied(reason: string): void;
  /** The store has all that the room had. */
  synced(): void;
  /** The room has all that the store had. */
  settled(): void;
  stored(ids: readonly string[]): void;
  refused(count: number): void;
  /** The edits do not fit in the room, and wait. */
  blocked(reason: string): void;
}

/** What one visit leaves to the next. */
export interface Carried {
  readonly download: Download;
  /** Edits go in slices of this many bytes, once they have failed to go whole. */
  sliceSize: number;
}

/** How long edits that did not fit wait for others to make room, if the store itself does nothing. */
const RETRY_BLOCKED = 60_000;

/** What a store and a room say to each other over one line. */
export class Visit {
  /** `asking` until the answer has come; `blocked` while the server takes no edits for want of room. */
  private phase: 'asking' | 'following' | 'blocked' = 'asking';
  private isReadOnly = false;
  private theirState: Uint8Array = Uint8Array.of(0);
  /** The ids of the messages that each open request for a receipt covers. */
  private readonly receipts = new Map<string, string[]>();
  private requests = 0;
  /** The clients whose presence the server has yet to be told. */
  private readonly untold = new Set<number>();
  private retry: ReturnType<typeof setTimeout> | undefined;
  private isOver = false;
  private readonly stops: (() => void)[] = [];

  constructor(
    private readonly store: Store,
    private readonly room: string,
    private readonly line: Line,
    private readonly carried: Carried,
    private readonly events: VisitEvents,
  ) {}

  take(bytes: Uint8Array): void {
    const decoder = createDecoder(bytes);
    readVarString(decoder);
    switch (readVarUint(decoder)) {
      case MESSAGE.auth:
        return this.onVerdict(readVarUint(decoder), decoder);
      case MESSAGE.sync:
        return this.onSync(readVarUint(decoder), readVarUint8Array(decoder));
      case MESSAGE.presence:
        return applyAwarenessUpdate(presenceOf(this.store).awareness, readVarUint8Array(decoder), this);
      case MESSAGE.receipt:
        return this.onReceipt(readVarString(decoder));
      case MESSAGE.leave:
        // A server of 0.1 may close only the room, and leave the socket open.
        return this.line.giveUp('');
    }
  }

  /** Stops sending edits. An undo or a deletion may make them fit, so each commit is followed by another try. */
  block(reason: string): void {
    const hasCommittedSince = this.receipts.size > 1;
    this.phase = 'blocked';
    this.receipts.clear();
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.ask(), hasCommittedSince ? 0 : RETRY_BLOCKED);
    // This may be the middle of a commit, which a listener could not yet undo.
    queueMicrotask(() => this.isOver || this.events.blocked(reason));
  }

  /** A slow line skips the states in between. */
  tellPresence(): void {
    if (this.untold.size === 0 || this.line.isCongested) return;
    const { awareness } = presenceOf(this.store);
    const clients = [...this.untold].filter((client) => awareness.meta.has(client));
    this.untold.clear();
    this.send(MESSAGE.presence, encodeAwarenessUpdate(awareness, clients));
  }

  end(): void {
    this.isOver = true;
    clearTimeout(this.retry);
    this.untold.clear();
    for (const stop of this.stops) stop();
    presenceOf(this.store).clearPeers();
  }

  private send(...fields: (number | string | Uint8Array)[]): void {
    this.line.send([message(this.room, ...fields)]);
  }

  private onVerdict(verdict: number, decoder: Decoder): void {
    if (verdict === AUTH.denied) return this.events.denied(readVarString(decoder));
    if (verdict !== AUTH.granted) return;
    this.isReadOnly = readVarString(decoder) === 'readonly';
    const { store } = this;
    const presence = presenceOf(store);
    const onPresence = (change: Record<string, number[]>, origin: unknown): void => {
      if (origin === this) return;
      for (const client of Object.values(change).flat()) this.untold.add(client);
      this.tellPresence();
    };
    const onUpdate = (update: Uint8Array, origin: unknown): void => {
      if (origin !== this && this.phase === 'following' && !this.isReadOnly)
        this.upload(SYNC.update, this.cut(update));
    };
    presence.awareness.on('update', onPresence);
    store.doc.on('update', onUpdate);
    this.stops.push(
      () => presence.awareness.off('update', onPresence),
      () => store.doc.off('update', onUpdate),
      store.subscribeMessages(({ id }) => (this.phase === 'blocked' ? this.ask() : this.askForReceipt([id]))),
    );
    this.ask();
    presence.publish();
    if (!this.isOver) this.events.granted(this.isReadOnly);
  }

  private ask(): void {
    clearTimeout(this.retry);
    this.phase = 'asking';
    this.send(MESSAGE.sync, SYNC.state, this.carried.download.resume());
  }

  private onSync(step: number, payload: Uint8Array): void {
    const { download } = this.carried;
    if (step === SYNC.state) this.theirState = payload;
    else if (this.phase !== 'asking') this.apply([payload]);
    else download.add(payload);
    if (step !== SYNC.answer || this.phase !== 'asking') return;
    // Before the room is shown, since a listener may then commit, and that has to come after.
    this.phase = 'following';
    if (!this.isReadOnly) this.upload(SYNC.answer, this.lacking());
    this.askForReceipt([...this.store.journal.pending.keys()]);
    const slices = download.finish();
    if (!this.isOver) this.apply(slices);
    if (!this.isOver) this.events.synced();
  }

  private apply(updates: readonly Uint8Array[]): void {
    const { doc } = this.store;
    Y.transact(doc, () => updates.forEach((update) => Y.applyUpdate(doc, update)), this, false);
  }

  /** What the room lacks. */
  private lacking(): Uint8Array[] {
    const { doc } = this.store;
    if (doc.store.clients.size === 0) return [];
    const all = readUpdate(Y.encodeStateAsUpdate(doc, this.theirState));
    const update = slimmed(all, all.deletions.length > 0 ? this.carried.download.deletions() : []);
    const state = Y.decodeStateVector(this.theirState);
    return isEmpty(update) ? [] : sliced(update, this.carried.sliceSize, (client) => state.get(client) ?? 0);
  }

  private cut(update: Uint8Array): Uint8Array[] {
    const { sliceSize } = this.carried;
    return update.length > sliceSize ? sliced(readUpdate(update), sliceSize) : [update];
  }

  private upload(step: number, slices: readonly Uint8Array[]): void {
    const { maxRoomSize } = this.line;
    if (slices.reduce((sum, { length }) => sum + length, 0) > maxRoomSize)
      return this.block(`they are larger than a room's limit of ${maxRoomSize} bytes (--max-room-size)`);
    this.line.send(slices.map((slice) => message(this.room, MESSAGE.sync, step, slice)));
  }

  /** The server handles a client's messages in order, so its echo proves that all before it are stored. */
  private askForReceipt(ids: string[]): void {
    if (this.phase !== 'following') return;
    const request = String(++this.requests);
    this.receipts.set(request, ids);
    this.send(MESSAGE.receipt, `ack:${request}`);
  }

  private onReceipt(text: string): void {
    const [verdict, request] = text.split(':');
    const ids = this.receipts.get(request);
    if (!ids) return;
    this.receipts.delete(request);
    if (this.receipts.size === 0) this.line.noteAllDelivered();
    this.events.settled();
    if (ids.length === 0) return;
    if (verdict === 'ack') this.events.stored(ids);
    else this.events.refused(ids.length);
  }
}
