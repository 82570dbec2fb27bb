import type { WebSocket } from 'ws';
import { framesOf } from '../wire/protocol.js';

/** More than this in the socket's own buffer would only hold up the signs of life. */
const HIGH_WATER = 64 * 1024;

/** What waits to be sent to one client. */
export class Outbox {
  /** Longer messages go in parts. */
  partSize = Infinity;
  private queue: Uint8Array[] = [];
  private frames: Iterator<Uint8Array, void> | undefined;
  private waiting = 0;
  private largest = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly onIdle: () => void,
  ) {}

  get isIdle(): boolean {
    return !this.frames && this.queue.length === 0 && this.socket.bufferedAmount < HIGH_WATER;
  }

  /** The bytes that wait, apart from the largest transfer: a room or an edit of any size has to get through. */
  get backlog(): number {
    return this.waiting + this.socket.bufferedAmount - this.largest;
  }

  add(messages: readonly Uint8Array[]): void {
    if (this.isIdle) this.largest = 0;
    const before = this.waiting;
    for (const message of messages) this.waiting += (this.queue.push(message), message.length);
    this.largest = Math.max(this.largest, this.waiting - before);
    this.pump();
  }

  /** Sends a signal ahead of what waits. */
  overtake(frame: Uint8Array): void {
    if (this.socket.readyState === this.socket.OPEN) this.socket.send(frame, this.onWritten);
  }

  clear(): void {
    [this.queue, this.frames, this.waiting] = [[], undefined, 0];
  }

  private readonly onWritten = (): void => {
    this.pump();
    if (this.isIdle) this.onIdle();
  };

  private pump(): void {
    const { socket } = this;
    while (socket.readyState === socket.OPEN && socket.bufferedAmount < HIGH_WATER) {
      if (!this.frames) {
        const message = this.queue.shift();
        if (!message) return;
        this.waiting -= message.length;
        this.frames = framesOf(message, this.partSize);
      }
      const { value: frame } = this.frames.next();
      if (frame) socket.send(frame, this.onWritten);
      else this.frames = undefined;
    }
  }
}
