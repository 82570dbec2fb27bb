import { asError } from '../listeners';
import type { Store } from '../store';
import { AUTH, CLOSE, GREETING, message, MESSAGE, SLICE_SIZE } from '../wire/protocol';
import { Download } from './download';
import { Line, type TransferProgress } from './line';
import { type Carried, Visit, type VisitEvents } from './visit';

export interface LinkOptions {
  readonly url: string;
  readonly room: string;
  readonly token?: string | (() => string | Promise<string>);
  readonly WebSocket?: unknown;
  readonly timeout?: number;
  readonly maxRetryDelay?: number;
}

export interface LinkEvents extends Omit<VisitEvents, 'denied'> {
  progress(progress: TransferProgress | null): void;
  /** It will try again. There is a reason if the fault is not the network's. */
  lost(reason: string): void;
  /** Trying again would not help. */
  failed(reason: string): void;
}

const [TIMEOUT, FIRST_RETRY_DELAY, MAX_RETRY_DELAY] = [15_000, 250, 5000];
/** Most attempts are given up early, so that a link which is back is soon found. One in so many waits for a slow one. */
const PATIENT_EVERY = 4;
const MAX_GRACE = 16;

/** Keeps a store in a room, by one line after another. */
export class Link {
  private line: Line | undefined;
  private visit: Visit | undefined;
  private readonly carried: Carried;
  /** The attempts since the room last had all that the store had. To be let in is not enough. */
  private failures = 0;
  /** A server is silent while it reads a large room, and begins again for a client that has left meanwhile. */
  private grace = 1;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly store: Store,
    private readonly options: LinkOptions,
    private readonly events: LinkEvents,
  ) {
    this.carried = { download: new Download(store.doc), sliceSize: Infinity };
    this.attempt();
    globalThis.addEventListener?.('online', this.hurry);
  }

  close(): void {
    globalThis.removeEventListener?.('online', this.hurry);
    clearTimeout(this.timer);
    this.line?.close();
    this.endVisit();
  }

  private readonly hurry = (): void => {
    if (!this.line) this.attempt();
  };

  private attempt(): void {
    const { store, options, events, carried } = this;
    const { url, room, timeout = TIMEOUT } = options;
    clearTimeout(this.timer);
    const Socket = (options.WebSocket ?? WebSocket) as typeof WebSocket;
    let began = Date.now();
    const line: Line = new Line(new Socket(url), timeout, this.failures % PATIENT_EVERY !== 0, {
      opened: () => {
        began = NaN;
        this.greet(line, timeout).catch((error: unknown) => {
          if (this.line === line) line.giveUp(`the function for the token threw "${asError(error).message}"`);
        });
      },
      message: (bytes) => visit.take(bytes),
      full: (reason) => {
        // Deletions come in the last slices, and so would never get to make room for the first.
        carried.sliceSize = Infinity;
        visit.block(reason);
      },
      moved: () => {
        if (this.line !== line) return;
        visit.tellPresence();
        const { progress } = line;
        const earlier = progress?.direction === 'download' ? carried.download.earlier : 0;
        events.progress(
          progress && { ...progress, loaded: progress.loaded + earlier, total: progress.total + earlier },
        );
      },
      closed: (code, reason) => this.onClose(line, code, reason, Date.now() - began || 0),
    });
    line.grace = this.grace;
    const visit = new Visit(store, room, line, carried, {
      ...events,
      denied: (reason) => {
        if (reason === 'unavailable') line.giveUp('the server is unavailable');
        else events.failed(reason === 'permission-denied' ? 'the server refused the token' : reason);
      },
      settled: () => {
        [this.failures, this.grace] = [0, 1];
        if (line.maxRoomSize < Infinity) carried.sliceSize = Infinity;
        events.settled();
      },
    });
    [this.line, this.visit] = [line, visit];
  }

  private async greet(line: Line, timeout: number): Promise<void> {
    const { room, token } = this.options;
    const text = (typeof token === 'function' ? await token() : token) ?? '';
    line.send([message(room, MESSAGE.auth, AUTH.token, String(text), GREETING + timeout)]);
  }

  /** `waited` is how long the socket took to fail, if it never opened. */
  private onClose(line: Line, code: number, reason: string, waited: number): void {
    const { carried, events } = this;
    if (this.line !== line) return;
    if (code === CLOSE.unreadable) return events.failed(reason || 'the server could not read a message');
    if (code === CLOSE.tooLarge) {
      // Only a server of 0.1 is sent long messages. One that is far longer than a slice is a single value.
      if (line.longest > 2 * carried.sliceSize)
        return events.failed("a value is larger than the server's limit (--max-payload)");
      carried.sliceSize = Math.min(carried.sliceSize / 4, line.longest / 4, 64 * SLICE_SIZE);
    } else if (line.isUploading) {
      carried.sliceSize = SLICE_SIZE;
    }
    if (line.awaitsRoom && code === 0) this.grace = Math.min(2 * this.grace, MAX_GRACE);
    const longest = Math.min(
      FIRST_RETRY_DELAY * 2 ** this.failures++,
      this.options.maxRetryDelay ?? MAX_RETRY_DELAY,
    );
    // By chance, or all who lost one server would come back at the same moment.
    this.timer = setTimeout(() => this.attempt(), Math.max(0, longest * (0.5 + Math.random() / 2) - waited));
    this.endVisit();
    events.lost([0, CLOSE.failed, CLOSE.later].includes(code) ? reason : '');
  }

  private endVisit(): void {
    const { visit } = this;
    this.line = this.visit = undefined;
    visit?.end();
    this.events.progress(null);
  }
}
