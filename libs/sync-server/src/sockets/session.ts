import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import { DamagedRoom, NotStored, OutOfStep, RoomFull } from '../rooms/failures.js';
import { type State, writeStates } from '../rooms/presence.js';
import type { Member, Room } from '../rooms/room.js';
import type { Rooms } from '../rooms/rooms.js';
import type { Services } from '../services.js';
import { AUTH, CLOSE, message, MESSAGE, SIGNAL, SYNC } from '../wire/protocol.js';
import { Refusal } from '../wire/update.js';
import { ask } from './access.js';
import { Line } from './line.js';
import { readRequest, type Request } from './requests.js';

/** Beyond this much that is read and not yet handled, the socket is left unread. */
const MAX_QUEUED = 1024 * 1024;
const REQUEST_WEIGHT = 256;

/** One client in one room. Its requests are handled one by one, so a receipt proves that all before it is stored. */
export class Session implements Member {
  private readonly line: Line;
  private name: string | undefined;
  private room: Room | undefined;
  private work = Promise.resolve();
  private queued = 0;
  /** Whether it has the room's state, on which later edits build. */
  private isFollowing = false;
  /** Whether an edit did not fit, so that those after it cannot either. */
  private isHeldUp = false;
  private isOver = false;
  /** The latest state of each peer that it has yet to be sent. A slow link skips those in between. */
  private readonly unsent = new Map<number, State>();
  private readonly deadline: NodeJS.Timeout;

  constructor(
    socket: WebSocket,
    stream: Duplex,
    private readonly address: string,
    private readonly rooms: Rooms,
    private readonly services: Services,
  ) {
    const { settings, metrics } = services;
    this.line = new Line(socket, stream, settings, {
      message: (bytes) => this.take(bytes),
      idle: () => this.sendPresence(),
      refused: (cause, reason) => {
        metrics.refused(cause);
        settings.log(`refused ${address}${this.name ? ` in room ${this.name}` : ''}: ${reason}`);
      },
      closed: () => {
        clearTimeout(this.deadline);
        // What a client sent before it went still counts.
        void this.work.then(() => this.leave());
      },
    });
    this.deadline = setTimeout(
      () => this.line.refuse('silence', CLOSE.later, `no token was accepted within ${settings.timeout} ms`),
      settings.timeout,
    );
  }

  hear(edit: Uint8Array): void {
    if (this.isFollowing) this.line.send([edit]);
  }

  see(states: readonly State[]): void {
    if (this.unsent.size === 0) setImmediate(() => this.sendPresence());
    for (const state of states) this.unsent.set(state.client, state);
  }

  dismiss(reason: string): void {
    this.isOver = true;
    this.line.close(CLOSE.failed, reason);
  }

  private take(bytes: Uint8Array): void {
    const { room, request } = readRequest(bytes);
    if (room !== (this.name ??= room)) throw new Refusal('a socket serves one room');
    const weight = bytes.length + REQUEST_WEIGHT;
    this.line.hold((this.queued += weight) > MAX_QUEUED);
    this.work = this.work.then(async () => {
      try {
        if (!this.isOver) await this.handle(room, request);
      } catch (error) {
        await this.fail(error);
      }
      if ((this.queued -= weight) <= MAX_QUEUED) this.line.hold(false);
    });
  }

  private async handle(name: string, request: Request): Promise<void> {
    const { room, line } = this;
    // A provider may send its presence while it waits for its token. It sends it again afterwards.
    if (!room) return request.type === 'auth' ? this.enter(name, request) : undefined;
    const mayWrite = line.access === 'write';
    switch (request.type) {
      case 'state':
        return line.isOpen ? this.answer(room, request.state) : undefined;
      case 'edit':
        if (mayWrite && !this.isHeldUp) await room.edit(request.update, request.isAnswer, this);
        return line.isGreeted ? undefined : line.send([message(name, MESSAGE.applied, Number(mayWrite))]);
      case 'receipt':
        if (this.isHeldUp || !request.text.startsWith('ack:')) return;
        return line.send([
          message(name, MESSAGE.receipt, request.text.replace('ack', mayWrite ? 'ack' : 'refused')),
        ]);
      case 'presence':
        return room.announce(request.states, this);
      case 'whoIsHere':
        return this.see(room.presence.all());
      case 'leave':
        return line.close(1000, '');
    }
  }

  private async enter(name: string, { token, timeout }: Request & { type: 'auth' }): Promise<void> {
    const { line, address } = this;
    const { settings, metrics } = this.services;
    if (timeout !== undefined) line.greet(timeout);
    const verdict = await ask(settings, token, name);
    clearTimeout(this.deadline);
    this.isOver = !('access' in verdict) || !line.isOpen;
    if ('failed' in verdict) {
      metrics.refused('auth_hook');
      settings.log(`room ${name}: the auth hook threw: ${verdict.failed}`);
      return line.close(CLOSE.later, 'the server cannot check tokens');
    }
    if ('denied' in verdict) {
      line.send([message(name, MESSAGE.auth, AUTH.denied, 'permission-denied')]);
      metrics.refused('token');
      settings.log(`refused ${address} in room ${name}: ${verdict.denied}`);
      return line.close(1000, '');
    }
    if (this.isOver) return;
    this.room = await this.rooms.enter(name, this);
    line.access = verdict.access;
    line.send([
      message(name, MESSAGE.auth, AUTH.granted, line.access === 'read' ? 'readonly' : 'read-write'),
    ]);
    settings.log(`room ${name}: ${address} joined to ${line.access}`);
    this.see(this.room.presence.all());
  }

  private answer({ name, replica }: Room, state: Map<number, number>): void {
    [this.isFollowing, this.isHeldUp] = [true, false];
    const slices = replica
      .since(state)
      .map((slice, index, { length }) =>
        message(name, MESSAGE.sync, index < length - 1 ? SYNC.update : SYNC.answer, slice),
      );
    const total = slices.reduce((sum, { length }) => sum + length, 0);
    this.line.send([
      message(name, MESSAGE.sync, SYNC.state, replica.state()),
      ...(this.line.isGreeted ? [message('', SIGNAL.coming, total)] : []),
      ...slices,
    ]);
  }

  private async fail(error: unknown): Promise<void> {
    const { line } = this;
    if (error instanceof RoomFull && line.isGreeted) {
      this.isHeldUp = true;
      this.services.metrics.refused('room_size');
      this.services.settings.log(`refused ${this.address} in room ${this.name}: ${error.message}`);
      return line.send([message('', SIGNAL.full, error.message)]);
    }
    this.isOver = true;
    // A client of 0.1 shows a reason only if it is told to give up.
    if (error instanceof DamagedRoom)
      return line.refuse('damaged', line.isGreeted ? CLOSE.later : CLOSE.unreadable, error.message);
    if (error instanceof RoomFull) return line.refuse('room_size', CLOSE.unreadable, error.message);
    if (error instanceof OutOfStep) return line.refuse('out_of_step', CLOSE.outOfStep, error.message);
    if (!(error instanceof NotStored)) return line.refuseUnreadable(error);
    // It would be back at once, since it has had messages. The wait is 2.5 to 5 seconds by default.
    if (!line.isGreeted && line.access)
      await sleep((Math.min(this.services.settings.timeout, 60_000) / 24) * (1 + Math.random()), 0, {
        ref: false,
      });
    line.close(CLOSE.failed, error.message);
  }

  private sendPresence(): void {
    if (!this.room || this.unsent.size === 0 || !this.line.isIdle) return;
    const states = writeStates([...this.unsent.values()]);
    this.unsent.clear();
    this.line.send([message(this.room.name, MESSAGE.presence, states)]);
  }

  private leave(): void {
    if (!this.room) return;
    this.services.settings.log(`room ${this.name}: ${this.address} left`);
    this.rooms.leave(this.room, this);
  }
}
