import type * as Hocuspocus from '@hocuspocus/provider';
import { createDecoder, readVarString, readVarUint } from 'lib0/decoding';
import type { Store } from '../store';
import { presenceOf } from './presence';

export interface LinkOptions {
  readonly url: string;
  readonly room: string;
  readonly token?: string | (() => string | Promise<string>);
  readonly WebSocket?: unknown;
}

export interface LinkEvents {
  granted(readOnly: boolean): void;
  /** Both sides have all that the other had. */
  synced(): void;
  stored(ids: readonly string[]): void;
  refused(count: number): void;
  /** It will try again. */
  lost(): void;
  /** Trying again would not help. */
  failed(reason: string): void;
}

/** The close codes after which the same attempt would only fail again. */
const FATAL: Readonly<Record<number, string>> = {
  1009: "the edits to send are larger than the server's limit (--max-payload)",
  4400: 'the server could not read a message',
};

const SYNC_MESSAGE = 0;
const [STEP_1, STEP_2] = [0, 1];

/** A store's line to one room, over Hocuspocus's provider. */
export class Link {
  private readonly socket: Hocuspocus.HocuspocusProviderWebsocket;
  private readonly provider: Hocuspocus.HocuspocusProvider;
  private readonly stopSending: () => void;
  /** Whether the server has been sent all that it lacked, so that later updates and receipts follow on. */
  private isCaughtUp = false;
  private isReadOnly = false;
  /** The ids of the messages that each open request for a receipt covers. */
  private readonly receipts = new Map<string, string[]>();
  private requests = 0;

  constructor(
    { HocuspocusProvider, HocuspocusProviderWebsocket }: typeof Hocuspocus,
    private readonly store: Store,
    { url, room, token, WebSocket }: LinkOptions,
    private readonly events: LinkEvents,
  ) {
    const presence = presenceOf(store);
    this.socket = new HocuspocusProviderWebsocket({
      url,
      WebSocketPolyfill: WebSocket,
      delay: 250,
      minDelay: 250,
      maxDelay: 5000,
    });
    this.provider = new HocuspocusProvider({
      websocketProvider: this.socket,
      name: room,
      document: store.doc,
      awareness: presence.awareness,
      token: async () => (typeof token === 'function' ? token() : (token ?? '')),
      onAuthenticated: ({ scope }) => {
        this.isReadOnly = scope === 'readonly';
        events.granted(this.isReadOnly);
        presence.publish();
      },
      onAuthenticationFailed: ({ reason }) => this.onDenied(reason),
      onStateless: ({ payload }) => this.onReceipt(payload),
      onClose: ({ event }) => this.onClose(event.code, event.reason),
    });
    // The provider would queue updates while offline, and send them ahead of what they build on.
    store.doc.off('update', this.provider.boundDocumentUpdateHandler);
    store.doc.on('update', this.forward);
    // This runs after the provider has handled the message, and so has answered it.
    this.socket.on('message', ({ data }: MessageEvent<ArrayBuffer>) =>
      this.afterMessage(new Uint8Array(data)),
    );
    this.stopSending = store.subscribeMessages(({ id }) => this.askForReceipt([id]));
    this.provider.attach();
  }

  close(): void {
    this.stopSending();
    this.store.doc.off('update', this.forward);
    // In Node, closing a socket that is still opening is an error event, and fatal if nobody listens.
    this.socket.webSocket?.addEventListener('error', () => undefined);
    presenceOf(this.store).clearPeers();
    this.provider.destroy();
    this.socket.destroy();
  }

  private readonly forward = (update: Uint8Array, origin: unknown): void => {
    if (this.isCaughtUp && !this.isReadOnly) this.provider.documentUpdateHandler(update, origin);
  };

  /** The provider's own `synced` can come before the server has been answered, so the steps are watched here. */
  private afterMessage(bytes: Uint8Array): void {
    if (bytes.length < 3) return;
    const decoder = createDecoder(bytes);
    readVarString(decoder);
    if (readVarUint(decoder) !== SYNC_MESSAGE) return;
    const step = readVarUint(decoder);
    if (step === STEP_2) this.events.synced();
    if (step !== STEP_1) return;
    this.isCaughtUp = true;
    this.askForReceipt([...this.store.journal.pending.keys()]);
  }

  /** The server handles a client's messages in order, so its echo proves that all before it are stored. */
  private askForReceipt(ids: string[]): void {
    if (!this.isCaughtUp || ids.length === 0) return;
    const request = String(++this.requests);
    this.receipts.set(request, ids);
    this.provider.sendStateless(`ack:${request}`);
  }

  private onReceipt(payload: string): void {
    const [verdict, request] = payload.split(':');
    const ids = this.receipts.get(request);
    if (!ids) return;
    this.receipts.delete(request);
    if (verdict === 'ack') this.events.stored(ids);
    else this.events.refused(ids.length);
  }

  private onDenied(reason: string): void {
    // A database or a service for tokens that is down may come back.
    if (reason === 'unavailable' || reason.startsWith('Failed to get token')) this.socket.webSocket?.close();
    else this.events.failed(reason === 'permission-denied' ? 'the server refused the token' : reason);
  }

  private onClose(code: number, reason: string): void {
    this.isCaughtUp = false;
    this.receipts.clear();
    presenceOf(this.store).clearPeers();
    if (code in FATAL) return this.events.failed(reason || FATAL[code]);
    // The server may close only the room, and the provider would then wait on the open socket for ever.
    this.socket.webSocket?.close();
    this.events.lost();
  }
}
