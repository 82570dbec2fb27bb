import { internalsOf } from '../create';
import { describe, isNumber } from '../json';
import { asError, Listeners } from '../listeners';
import type { Store } from '../store';
import type { GraphStore } from '../types';
import { isRoomName } from '../wire/protocol';
import type { TransferProgress } from './line';
import { Link, type LinkEvents } from './link';
import { keepOffline, type OfflineCopy } from './offline';

/** The options of `connectGraph`. */
export interface ConnectOptions {
  /** The address of an `ngt3d-sync` server, as `ws://127.0.0.1:4455`. Without one, `offline` keeps the graph alone. */
  readonly url?: string;
  /** Names the graph, on the server and in IndexedDB. */
  readonly room: string;
  /** For the server's auth hook. A function is asked again at each reconnection. */
  readonly token?: string | (() => string | Promise<string>);
  /** Keeps the graph and its pending edits in IndexedDB, so that they survive a reload. */
  readonly offline?: boolean;
  /** The class to use where there is no global one, as in Node 20: pass that of the package `ws`. */
  readonly WebSocket?: unknown;
  /** How long the server may be silent before the status is `offline`, in milliseconds. Default 15,000. */
  readonly timeout?: number;
  /** The longest wait between two attempts, in milliseconds. Default 5000. */
  readonly maxRetryDelay?: number;
}

/** `offline` keeps trying; `closed` does not, and comes of `disconnect` or of an `error`; `local` has no server. */
export type ConnectionStatus = 'connecting' | 'connected' | 'offline' | 'closed' | 'local';

/** A store's connection to a room. */
export interface GraphConnection {
  /** It is `connected` once the store has all that the room had. */
  readonly status: ConnectionStatus;
  /** Whether the server gave only read access, so that `edit` throws. */
  readonly readOnly: boolean;
  /** Unless the status is `closed`, one that keeps edits from the server is null again once they are stored. */
  readonly error: Error | null;
  /** How far the room or a large edit is on its way, or null if there is no such transfer. */
  readonly progress: TransferProgress | null;
  /** Calls the listener when `status`, `readOnly` or `error` changes. */
  subscribe(listener: (connection: GraphConnection) => void): () => void;
  /** Calls the listener when `progress` has changed by a hundredth. */
  subscribeProgress(listener: (progress: TransferProgress | null) => void): () => void;
  /** Ends the connection. The store keeps its graph and its pending edits, and can connect again. */
  disconnect(): void;
}

const connections = /* @__PURE__ */ new WeakMap<Store, GraphConnection>();

/** Keeps a store in step with a room of an `ngt3d-sync` server, which acknowledges what it has stored. */
export function connectGraph(store: GraphStore, options: ConnectOptions): GraphConnection {
  const internals = internalsOf(store);
  checkOptions(options);
  const earlier = connections.get(internals);
  if (earlier && earlier.status !== 'closed') {
    throw new Error('ngt3d: This store is connected already. Disconnect it first.');
  }
  earlier?.disconnect();
  return new Connection(internals, options);
}

export function checkOptions({
  url,
  room,
  offline,
  WebSocket,
  timeout,
  maxRetryDelay,
}: ConnectOptions): void {
  if (url === undefined && !offline) {
    throw new Error('ngt3d: A connection needs the url of a sync server, or offline: true to work alone.');
  }
  if (url !== undefined && !(/^wss?:\/\//i.test(url) && URL.canParse(url))) {
    throw new Error(`ngt3d: The url of a sync server begins with ws:// or wss://. It is ${describe(url)}.`);
  }
  if (!isRoomName(room)) {
    throw new Error(
      "ngt3d: A room's name is 1 to 128 letters, digits and _ . : / -, begins with a letter, a digit or _, " +
        `and is no member of Object. It is ${describe(room)}.`,
    );
  }
  for (const [name, value, least] of [
    ['timeout', timeout, 100],
    ['maxRetryDelay', maxRetryDelay, 10],
  ] as const) {
    if (value !== undefined && !(isNumber(value) && value >= least && value < 2 ** 30))
      throw new Error(
        `ngt3d: ${name} is in milliseconds, from ${least} to ${2 ** 30}. It is ${describe(value)}.`,
      );
  }
  if (url && !WebSocket && !('WebSocket' in globalThis)) {
    throw new Error(
      "ngt3d: There is no WebSocket here. Pass the one of the package 'ws' as the option WebSocket.",
    );
  }
}

class Connection implements GraphConnection {
  status: ConnectionStatus = 'connecting';
  readOnly = false;
  error: Error | null = null;
  progress: TransferProgress | null = null;
  /** The error that stays when a passing one is over. */
  private lasting: Error | null = null;
  private readonly changes: Listeners<GraphConnection>;
  private readonly transfers: Listeners<TransferProgress | null>;
  private readonly stopWatching: () => void;
  private link: Link | undefined;
  private copy: OfflineCopy | undefined;
  private readonly ending = new AbortController();

  constructor(
    private readonly store: Store,
    private readonly options: ConnectOptions,
  ) {
    connections.set(store, this);
    this.changes = new Listeners(store.subscriptions.report);
    this.transfers = new Listeners(store.subscriptions.report);
    this.stopWatching = store.subscriptions.destroyed.add(this.disconnect);
    this.open().catch((error: unknown) => this.fail(asError(error).message));
  }

  readonly subscribe: GraphConnection['subscribe'] = (listener) => this.changes.add(listener);
  readonly subscribeProgress: GraphConnection['subscribeProgress'] = (listener) =>
    this.transfers.add(listener);

  readonly disconnect = (): void => {
    if (this.isOver) return;
    this.ending.abort();
    connections.delete(this.store);
    this.stopWatching();
    this.closeLink();
    this.grant(false);
    this.set({ status: 'closed' });
  };

  private get isOver(): boolean {
    return this.ending.signal.aborted;
  }

  private async open(): Promise<void> {
    const { url, room, offline } = this.options;
    if (offline) {
      const complain = (cause: unknown): void => {
        const message = `ngt3d: Edits may not survive a reload: ${asError(cause).message}.`;
        this.set({ error: (this.lasting = new Error(message, { cause })) });
      };
      const keeping = keepOffline(
        this.store,
        `ngt3d ${url ?? 'local'} ${room}`,
        this.ending.signal,
        complain,
      );
      this.copy = await keeping.catch((cause: unknown) => void complain(cause));
    }
    // Whoever connects gets to subscribe before anything happens.
    await Promise.resolve();
    if (this.isOver) return;
    if (url) this.link = new Link(this.store, { ...this.options, url }, this.events());
    else this.workAlone();
  }

  /** No server is waited for, so no commit stays pending. */
  private workAlone(): void {
    const { stored } = this.events();
    stored([...this.store.journal.pending.keys()]);
    if (this.isOver) return;
    const stop = this.store.subscribeMessages(({ id }) => stored([id]));
    this.ending.signal.addEventListener('abort', stop);
    this.set({ status: 'local' });
  }

  private events(): LinkEvents {
    const { store, options } = this;
    return {
      granted: (readOnly) => this.grant(readOnly),
      synced: () => this.set({ status: 'connected' }),
      stored: (ids) => {
        for (const id of ids) {
          store.journal.ack(id);
          this.copy?.settle(id);
        }
        store.notify();
      },
      refused: (count) => {
        const message = `ngt3d: The room "${options.room}" is read-only, and refused ${count} earlier commit(s).`;
        this.set({ error: (this.lasting = new Error(message)) });
      },
      settled: () => this.set({ error: this.lasting }),
      blocked: (reason) =>
        this.set({
          error: this.passing(
            `The edits to the room "${options.room}" are not saved: ${reason}. Undo them, or remove something.`,
          ),
        }),
      progress: (progress) => this.advance(progress),
      lost: (reason) => {
        const error = reason
          ? this.passing(`Cannot save to the room "${options.room}" for now: ${reason}.`)
          : this.error;
        // A listener of presence may have disconnected meanwhile.
        if (this.link) this.set({ status: 'offline', error });
      },
      failed: (reason) => this.fail(reason),
    };
  }

  /** The same object for as long as the trouble is the same. */
  private passing(text: string): Error {
    const message = `ngt3d: ${text}`;
    return this.error?.message === message ? this.error : new Error(message);
  }

  private advance(progress: TransferProgress | null): void {
    const stepOf = (it: TransferProgress | null): unknown =>
      it && it.direction + Math.floor((100 * it.loaded) / it.total);
    if (stepOf(progress) !== stepOf(this.progress)) this.transfers.emit((this.progress = progress));
  }

  private grant(readOnly: boolean): void {
    if (readOnly === this.readOnly) return;
    // First, since a listener of the store may disconnect, and that has to lift it again.
    this.readOnly = readOnly;
    this.store.readOnlyReason = readOnly
      ? `ngt3d: The room "${this.options.room}" is read-only for you.`
      : undefined;
    if (readOnly) this.store.cancelEdits();
    this.store.notify();
    if (this.readOnly === readOnly) this.changes.emit(this);
  }

  /** The offline copy stays open, so that further edits are still kept. */
  private fail(reason: string): void {
    if (this.isOver) return;
    this.closeLink();
    this.set({
      status: 'closed',
      error: new Error(`ngt3d: Left the room "${this.options.room}": ${reason}.`),
    });
  }

  private closeLink(): void {
    const { link } = this;
    this.link = undefined;
    link?.close();
  }

  private set(change: Partial<Pick<GraphConnection, 'status' | 'error'>>): void {
    if (Object.entries(change).every(([field, value]) => this[field as keyof typeof change] === value))
      return;
    Object.assign(this, change);
    this.changes.emit(this);
  }
}
