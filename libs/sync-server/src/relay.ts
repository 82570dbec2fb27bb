import { Redis } from 'ioredis';
import { createDecoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding';
import { createHash, randomBytes } from 'node:crypto';
import { readStates, type State, writeStates } from './rooms/presence.js';
import type { Room } from './rooms/room.js';
import { reasonOf, type UpdateLog, withoutSecrets } from './storage/log.js';
import { message } from './wire/protocol.js';

const WORD = { stored: 0, presence: 1, whoIsHere: 2 };
/** Of the words that wait for one room while its database is slow. Rereading makes up for those that are dropped. */
const MAX_WAITING = 1000;
/** A Redis that does not answer for this long counts as lost. */
const PATIENCE = 10_000;

interface Listener {
  readonly room: Room;
  work: Promise<void>;
  waiting: number;
}

/**
 * Tells the servers that share this database of new rows, and of presence. An edit itself never passes through
 * Redis: each server reads it from its own database. Nothing here makes a client wait or fail while Redis is down.
 */
export class Relay {
  isUp = true;
  private readonly publisher: Redis;
  private readonly subscriber: Redis;
  private readonly listeners = new Map<string, Listener>();
  /** Redis sends a server its own words too. */
  private readonly self = randomBytes(6).toString('base64url');
  /** Begins each channel's name. Redis's Pub/Sub ignores the database number, so it stands for our own database. */
  private prefix = '';
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly url: string,
    private readonly database: UpdateLog,
    private readonly log: (line: string) => void,
  ) {
    const options = {
      ...{ lazyConnect: true, retryStrategy: () => 500, socketTimeout: PATIENCE },
      ...{ enableOfflineQueue: false, autoResubscribe: false, autoResendUnfulfilledCommands: false },
    };
    [this.publisher, this.subscriber] = [new Redis(url, options), new Redis(url, options)];
  }

  async open(): Promise<void> {
    const { publisher, subscriber } = this;
    const name = withoutSecrets(this.url);
    await this.refresh();
    let problem: unknown;
    for (const client of [publisher, subscriber]) client.on('error', (error) => (problem = error));
    try {
      await Promise.all([publisher.connect(), subscriber.connect()]);
      // By default, a user of Redis 7 may use no channel. The empty name is no room's.
      await subscriber.subscribe(this.prefix);
      await publisher.publish(this.prefix, '');
    } catch (error) {
      throw new Error(`Cannot reach Redis at ${name}: ${reasonOf(problem ?? error)}.`, { cause: error });
    }
    const note = (): void => {
      const isUp = publisher.status === 'ready' && subscriber.status === 'ready';
      if (isUp === this.isUp) return;
      this.isUp = isUp;
      this.log(isUp ? `${name} is back` : `lost ${name}; edits now pass between servers more slowly`);
      if (isUp) this.subscribeAll();
    };
    for (const client of [publisher, subscriber]) client.on('close', note).on('ready', note);
    subscriber.on('messageBuffer', (channel: Buffer, bytes: Buffer) => this.hear(channel.toString(), bytes));
    this.timer = setInterval(() => subscriber.ping().catch(ignore), PATIENCE / 2);
  }

  /** Follows the database through a restart or a failover, which change what it is known by. */
  async refresh(): Promise<void> {
    const identity = await this.database.identity();
    const prefix = `ngt3d:${createHash('sha256').update(identity).digest('base64url').slice(0, 16)}:`;
    if (prefix === this.prefix) return;
    this.prefix = prefix;
    if (this.listeners.size > 0) this.subscriber.unsubscribe().catch(ignore);
    this.subscribeAll();
  }

  join(room: Room): void {
    this.listeners.set(room.name, { room, work: Promise.resolve(), waiting: 0 });
    this.subscribe(room);
  }

  leave(name: string): void {
    if (this.listeners.delete(name)) this.subscriber.unsubscribe(this.prefix + name).catch(ignore);
  }

  stored(room: string, id: number): void {
    this.say(room, WORD.stored, id);
  }

  announce(room: string, states: readonly State[]): void {
    if (states.length > 0) this.say(room, WORD.presence, writeStates(states));
  }

  close(): void {
    clearInterval(this.timer);
    for (const client of [this.publisher, this.subscriber]) client.removeAllListeners('close').disconnect();
  }

  private subscribeAll(): void {
    for (const { room } of this.listeners.values()) this.subscribe(room);
  }

  /** Then it makes up for what was said before. */
  private subscribe(room: Room): void {
    const catchUp = (): Promise<void> => {
      this.say(room.name, WORD.whoIsHere);
      this.announce(room.name, room.presence.local());
      return room.catchUp();
    };
    this.subscriber
      .subscribe(this.prefix + room.name)
      .then(catchUp)
      .catch(ignore);
  }

  private say(room: string, ...fields: (number | Uint8Array)[]): void {
    this.publisher.publish(this.prefix + room, Buffer.from(message(this.self, ...fields))).catch(ignore);
  }

  /** One word after another: the end of a drag must not be shown before its commit. */
  private hear(channel: string, bytes: Uint8Array): void {
    const listener = channel.startsWith(this.prefix) && this.listeners.get(channel.slice(this.prefix.length));
    if (!listener || listener.waiting >= MAX_WAITING) return;
    listener.waiting++;
    listener.work = listener.work
      .then(() => this.act(listener.room, bytes))
      .catch(ignore)
      .finally(() => listener.waiting--);
  }

  private async act(room: Room, bytes: Uint8Array): Promise<void> {
    const decoder = createDecoder(bytes);
    if (readVarString(decoder) === this.self) return;
    const word = readVarUint(decoder);
    if (word === WORD.stored) await room.catchUp(readVarUint(decoder));
    else if (word === WORD.presence) room.announce(readStates(readVarUint8Array(decoder), Infinity));
    else if (word === WORD.whoIsHere) this.announce(room.name, room.presence.local());
  }
}

/** The loss of Redis or of the database is logged where it is noticed, and rereading makes up for it. */
function ignore(): void {
  return;
}
