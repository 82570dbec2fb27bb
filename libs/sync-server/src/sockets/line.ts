import { createDecoder, readTailAsUint8Array, readVarUint } from 'lib0/decoding';
import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import type { Cause } from '../metrics.js';
import type { Settings } from '../options.js';
import { MAX_PRESENCE } from '../rooms/presence.js';
import { reasonOf } from '../storage/log.js';
import { Assembly, CLOSE, message, PART_SIZE, SIGNAL, TICKS } from '../wire/protocol.js';
import { Refusal } from '../wire/update.js';
import { Outbox } from './outbox.js';

export interface LineEvents {
  message(bytes: Uint8Array): void;
  /** All that waited has been sent. */
  idle(): void;
  /** The client has broken a limit, and the socket is closing. */
  refused(cause: Cause, reason: string): void;
  closed(): void;
}

const BURST_SECONDS = 10;
/** Hocuspocus's provider gives up after 30 seconds without a message. It answers its ping with a pong. */
const [PING, PONG, LONGEST_TICK] = [Uint8Array.of(9), 10, 10_000];
/** A client is told how far its upload is, after each so many bytes. */
const REPORT_EVERY = 16 * 1024;
const PART_HEAD = 16;
/** What a close frame has room for. */
const MAX_REASON = 123;

/** One socket: whole messages in both directions, within the limits, for as long as the client shows life. */
export class Line {
  /** Whether the client knows signals. */
  isGreeted = false;
  /** Whether it has been let into a room, and whether to write. */
  access: 'read' | 'write' | undefined;
  private readonly outbox: Outbox;
  private readonly assembly = new Assembly();
  private readonly withinRate: () => boolean;
  private received = 0;
  private reported = 0;
  private silence = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly socket: WebSocket,
    stream: Duplex,
    private readonly settings: Settings,
    private readonly events: LineEvents,
  ) {
    this.outbox = new Outbox(socket, events.idle);
    this.withinRate = limiter(settings.maxRate, settings.maxRate * BURST_SECONDS);
    this.watch(settings.timeout);
    // Any byte counts, since one message can take minutes.
    stream.on('data', () => (this.silence = 0));
    socket.on('message', (data: Buffer) => {
      try {
        if (this.isOpen) this.take(data);
      } catch (error) {
        this.refuseUnreadable(error);
      }
    });
    socket.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH') events.refused('unreadable', reasonOf(error));
      else events.refused('payload', `a message of over ${settings.maxPayload} bytes; see --max-payload`);
    });
    socket.on('close', () => {
      clearInterval(this.timer);
      this.outbox.clear();
      events.closed();
    });
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  get isIdle(): boolean {
    return this.outbox.isIdle;
  }

  /** Answers a client that knows signals, and from now on waits only as long for it as it would. */
  greet(timeout: number): void {
    const { maxPayload, maxRoomSize } = this.settings;
    this.isGreeted = true;
    this.outbox.partSize = Math.min(PART_SIZE, maxPayload - PART_HEAD);
    this.outbox.overtake(message('', SIGNAL.hello, this.outbox.partSize, maxRoomSize));
    this.watch(Math.min(timeout, this.settings.timeout));
  }

  send(messages: readonly Uint8Array[]): void {
    if (!this.isOpen) return;
    this.outbox.add(messages);
    const { maxBuffer } = this.settings;
    if (this.outbox.backlog > maxBuffer)
      this.drop('buffer', `it is over ${maxBuffer} bytes behind; see --max-buffer`);
  }

  /** Stops reading while the session has too much to do, and goes on afterwards. */
  hold(isHeld: boolean): void {
    if (isHeld) this.socket.pause();
    else if (this.socket.isPaused) this.socket.resume();
  }

  close(code: number, reason: string): void {
    this.hold(false);
    this.socket.close(code, reason.replace(/[^ -~]/g, '?').slice(0, MAX_REASON));
  }

  refuse(cause: Cause, code: number, reason: string): void {
    this.events.refused(cause, reason);
    this.close(code, reason);
  }

  refuseUnreadable(error: unknown): void {
    const reason = error instanceof Refusal ? error.message : 'the server could not read a message';
    this.refuse('unreadable', CLOSE.unreadable, reason);
  }

  /** For a client that would never read a close frame. */
  private drop(cause: Cause, reason: string): void {
    if (this.isOpen) this.events.refused(cause, reason);
    this.socket.terminate();
  }

  private take(frame: Uint8Array): void {
    this.received += frame.length;
    const isSignal = this.isGreeted && frame[0] === 0;
    const isPart = isSignal && frame[1] === SIGNAL.part;
    const isBeat = isSignal ? frame[1] === SIGNAL.beat : frame.length === 1 && frame[0] === PONG;
    if (!(isPart && this.assembly.loaded > 0) && !this.withinRate())
      return this.refuse('rate', CLOSE.tooFast, `more than ${this.settings.maxRate} messages a second`);
    const whole = isPart ? this.addPart(frame) : isBeat ? undefined : frame;
    if (this.isGreeted && (this.received - this.reported >= REPORT_EVERY || (isPart && whole))) this.beat();
    if (whole) this.events.message(whole);
  }

  private addPart(frame: Uint8Array): Uint8Array | undefined {
    const decoder = createDecoder(frame.subarray(2));
    const total = readVarUint(decoder);
    const part = readTailAsUint8Array(decoder);
    const { maxRoomSize, maxPayload } = this.settings;
    // Only a writer gets to fill so much of the memory.
    const limit = Math.max(
      maxPayload,
      this.access ? MAX_PRESENCE : 0,
      this.access === 'write' ? maxRoomSize : 0,
    );
    if (total > limit + PART_SIZE) throw new Refusal(`a message is limited to ${limit} bytes`);
    if (part.length < Math.min(this.outbox.partSize, total - this.assembly.loaded))
      throw new Error('a short part');
    return this.assembly.add(total, part);
  }

  private beat(): void {
    this.outbox.overtake(message('', SIGNAL.beat, (this.reported = this.received)));
  }

  private watch(timeout: number): void {
    clearInterval(this.timer);
    const tick = Math.min(timeout / TICKS, LONGEST_TICK);
    this.timer = setInterval(() => {
      if (!this.socket.isPaused && this.silence++ * tick >= timeout - tick / 2)
        this.drop('silence', `nothing came from it for ${timeout} ms`);
      else if (this.isGreeted) this.beat();
      // Any message makes the provider forget how often it has failed, so it gets none before it is in.
      else if (this.access) this.outbox.overtake(PING);
    }, tick);
  }
}

/** A bucket of `burst` tokens that fills at `rate` a second. The result takes one, if there is one. */
function limiter(rate: number, burst: number): () => boolean {
  let [tokens, time] = [burst, performance.now()];
  return () => {
    const now = performance.now();
    tokens = Math.min(burst, tokens + ((now - time) / 1000) * rate) - 1;
    time = now;
    return tokens >= 0;
  };
}
