import { createDecoder, readTailAsUint8Array, readVarString, readVarUint } from 'lib0/decoding';
import { Assembly, framesOf, message, SIGNAL, TICKS } from '../wire/protocol';

/** How far a large transfer is, in bytes. */
export interface TransferProgress {
  readonly direction: 'download' | 'upload';
  readonly loaded: number;
  readonly total: number;
}

export interface LineEvents {
  opened(): void;
  message(bytes: Uint8Array): void;
  /** The server has turned down an edit for its size. */
  full(reason: string): void;
  /** `progress` or `isCongested` may have changed. */
  moved(): void;
  /** The code is 0 if the line was given up here. */
  closed(code: number, reason: string): void;
}

/** A transfer of fewer bytes has no progress to show. */
const LARGE = 32 * 1024;
/** A server of 0.1 sends a room as one message, and otherwise nothing but an echo every 15 seconds. */
const PATIENCE_WITHOUT_SIGNALS = 4;

/** One socket: whole messages in both directions, for as long as the server shows life. */
export class Line {
  /** The most that the server lets a room hold, as far as it says. */
  maxRoomSize = Infinity;
  /** The bytes of the longest message that was sent. */
  longest = 0;
  /** For how many timeouts the server may be silent while it prepares the room. */
  grace = 1;
  private partSize = Infinity;
  private readonly assembly = new Assembly();
  /** The length of the message whose parts are coming. */
  private assembling = 0;
  private download: { loaded: number; total: number } | undefined;
  /** Where a large upload begins and ends, among all that was sent. */
  private upload: { from: number; to: number } | undefined;
  private sent = 0;
  private delivered = 0;
  private received = 0;
  private silence = 0;
  private hasSpoken = false;
  private isAnswered = false;
  private readonly timer: ReturnType<typeof setInterval>;

  /** A socket that is `hasty` gets only a third of the timeout to open. */
  constructor(
    private readonly socket: WebSocket,
    timeout: number,
    hasty: boolean,
    private readonly events: LineEvents,
  ) {
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => ((this.silence = 0), events.opened());
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      try {
        this.take(new Uint8Array(data));
      } catch {
        this.giveUp('the server sent a message that cannot be read');
      }
    };
    socket.onclose = ({ code, reason }) => (this.close(), events.closed(code, reason));
    // In Node, an error event is fatal if nobody listens. A close event follows it.
    socket.onerror = () => undefined;
    this.timer = setInterval(() => {
      const isOld = this.received > 0 && !this.knowsSignals;
      const patience = hasty && socket.readyState === 0 ? 1 / 3 : isOld ? PATIENCE_WITHOUT_SIGNALS : 1;
      this.hasSpoken = false;
      if (++this.silence >= TICKS * patience * (this.awaitsRoom ? this.grace : 1)) this.giveUp('');
    }, timeout / TICKS);
  }

  /** Whether much is on its way, so that what can wait should. */
  get isCongested(): boolean {
    return (this.knowsSignals ? this.sent - this.delivered : this.socket.bufferedAmount) > LARGE;
  }

  get progress(): TransferProgress | null {
    const { download, upload, assembling, assembly } = this;
    if (download)
      return { direction: 'download', loaded: download.loaded + assembly.loaded, total: download.total };
    if (upload)
      return {
        direction: 'upload',
        loaded: Math.max(0, this.delivered - upload.from),
        total: upload.to - upload.from,
      };
    return assembly.loaded > 0 && assembling > LARGE
      ? { direction: 'download', loaded: assembly.loaded, total: assembling }
      : null;
  }

  /** Whether the server has said hello, and has yet to send anything of the room. */
  get awaitsRoom(): boolean {
    return this.knowsSignals && !this.isAnswered;
  }

  /** Whether it ended in the middle of a large upload. */
  get isUploading(): boolean {
    return !!this.upload;
  }

  send(messages: readonly Uint8Array[]): void {
    const from = this.sent;
    for (const whole of messages) {
      this.longest = Math.max(this.longest, whole.length);
      for (const frame of framesOf(whole, this.partSize)) this.write(frame);
    }
    if (!this.knowsSignals || this.sent - from <= LARGE) return;
    this.upload = { from: this.upload?.from ?? from, to: this.sent };
    // This may be the middle of a commit, where no listener could use the store.
    queueMicrotask(() => this.events.moved());
  }

  /** A receipt can say so before the next beat does. */
  noteAllDelivered(): void {
    if (this.upload) this.deliver(this.upload.to);
  }

  /** Ends it as if the server had, which may never answer. */
  giveUp(reason: string): void {
    this.close();
    // Only the package ws has this. Without it, its socket would wait 30 seconds more.
    (this.socket as { terminate?(): void }).terminate?.();
    this.events.closed(0, reason);
  }

  close(): void {
    const { socket } = this;
    clearInterval(this.timer);
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
  }

  private get knowsSignals(): boolean {
    return this.partSize < Infinity;
  }

  private write(frame: Uint8Array): void {
    if (this.socket.readyState !== 1) return;
    this.socket.send(frame as Uint8Array<ArrayBuffer>);
    this.sent += frame.length;
    this.hasSpoken = true;
  }

  private take(frame: Uint8Array): void {
    this.silence = 0;
    this.received += frame.length;
    const isBeat = frame[0] === 0 && frame[1] === SIGNAL.beat;
    // A hidden tab's timers hardly run, so a sign of life is an answer and not a timer's doing.
    if (this.knowsSignals && (isBeat ? !this.isCongested : !this.hasSpoken))
      this.write(message('', SIGNAL.beat, this.received));
    this.dispatch(frame);
    this.events.moved();
  }

  private dispatch(frame: Uint8Array): void {
    if (frame[0] !== 0) {
      if (this.download && (this.download.loaded += frame.length) >= this.download.total)
        this.download = undefined;
      return this.events.message(frame);
    }
    const decoder = createDecoder(frame.subarray(2));
    const number = (): number => readVarUint(decoder);
    switch (frame[1]) {
      case SIGNAL.hello:
        [this.partSize, this.maxRoomSize] = [number(), number()];
        return;
      case SIGNAL.beat:
        return this.deliver(number());
      case SIGNAL.part: {
        const whole = this.assembly.add((this.assembling = number()), readTailAsUint8Array(decoder));
        return whole && this.dispatch(whole);
      }
      case SIGNAL.coming: {
        const total = number();
        this.isAnswered = true;
        if (total > LARGE) this.download = { loaded: 0, total };
        return;
      }
      case SIGNAL.full:
        return this.events.full(readVarString(decoder));
    }
  }

  private deliver(count: number): void {
    this.delivered = Math.max(this.delivered, count);
    if (this.upload && count >= this.upload.to) this.upload = undefined;
  }
}
