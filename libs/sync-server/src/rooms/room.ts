import type { Services } from '../services.js';
import { reasonOf } from '../storage/log.js';
import { admit, isEmpty } from '../wire/admission.js';
import { message, MESSAGE, SYNC } from '../wire/protocol.js';
import { KIND, readUpdate, Refusal, type Update } from '../wire/update.js';
import { writeUpdate } from '../wire/writing.js';
import { DamagedRoom, NotStored, OutOfStep, RoomFull } from './failures.js';
import { Presence, type State } from './presence.js';
import { Replica } from './replica.js';
import { Rows } from './rows.js';

/** A client, as its room sees it. */
export interface Member {
  /** Takes the message with another's edit. */
  hear(edit: Uint8Array): void;
  see(states: readonly State[]): void;
  /** Sends it away, to come back to a room that is read anew. */
  dismiss(reason: string): void;
}

/** Taking things out of a full room needs a little space too. */
const [SMALL_EDIT, RESERVE] = [1024, 1.1];

/** An open room. An edit is checked, then stored, and only then applied and passed on. */
export class Room {
  readonly members = new Set<Member>();
  readonly presence = new Presence();
  readonly replica = new Replica();
  /** Why the replica can no longer be trusted, if it cannot. */
  damage: DamagedRoom | undefined;
  private readonly rows: Rows;
  /** For each client whose items are being stored. A second version of them must be checked against the first. */
  private readonly storing = new Map<number, Promise<unknown>>();
  private hasEdits = false;
  private merging: Promise<void> | undefined;

  constructor(
    readonly name: string,
    private readonly services: Services,
  ) {
    this.rows = new Rows(name, this.replica, services.database, (update) => this.broadcast(update));
  }

  /** Applies what other servers have stored: the one row, or all that it lacks. */
  async catchUp(id?: number): Promise<void> {
    if (this.damage) throw this.damage;
    try {
      await (id === undefined ? this.rows.catchUp() : this.rows.fetch(id));
    } catch (error) {
      if (error instanceof DamagedRoom) this.abandon(error);
      throw error;
    }
  }

  /** Settles once the edit is stored. If it throws, nothing of it is. */
  async edit(bytes: Uint8Array, isAnswer: boolean, author: Member): Promise<void> {
    const { maxRoomSize } = this.services.settings;
    const update = readWithin(bytes, maxRoomSize);
    for (;;) {
      if (this.damage) throw new NotStored('the room has to be read again');
      const { news, early } = admit(update, this.replica.doc, 'new');
      if (!isAnswer && !isEmpty(early)) throw new OutOfStep();
      if (isEmpty(news)) return;
      const clients = [...new Set(news.pieces.map(({ client }) => client))];
      const rival = clients.find((client) => this.storing.has(client));
      if (rival !== undefined) {
        await this.storing.get(rival);
        continue;
      }
      const { added, freed } = this.replica.weigh(news);
      // An edit that was refused and then undone still comes, as items without content.
      const live = news.pieces.reduce(
        (sum, { kind, weight }) => sum + (kind === KIND.deleted ? 0 : weight),
        0,
      );
      const deletes = freed > 0 || live < added;
      const limit = deletes && live <= SMALL_EDIT ? maxRoomSize * RESERVE : maxRoomSize;
      if (added > freed && this.replica.size + added - freed > limit) throw new RoomFull(maxRoomSize);
      const stored = this.store(news, author).finally(() =>
        clients.forEach((client) => this.storing.delete(client)),
      );
      const settled = stored.catch(() => undefined);
      for (const client of clients) this.storing.set(client, settled);
      return stored;
    }
  }

  /** Takes the states of a member, or of another server. */
  announce(states: readonly State[], speaker?: Member): void {
    this.spread(this.presence.take(states, speaker), speaker);
  }

  remove(member: Member): void {
    this.members.delete(member);
    this.spread(this.presence.remove(member), member);
  }

  /** Merges the rows, if this server has added any since it last did. */
  async tidy(): Promise<void> {
    await this.merging;
    if (!this.hasEdits || this.damage) return;
    this.hasEdits = false;
    const { settings, metrics } = this.services;
    await (this.merging = this.rows
      .merge()
      .then(
        (hasMerged) => metrics.merges.inc(Number(hasMerged)),
        (error: unknown) => settings.log(`room ${this.name}: cannot merge its rows: ${reasonOf(error)}`),
      )
      .finally(() => (this.merging = undefined)));
  }

  private async store(news: Update, author: Member): Promise<void> {
    const { database, health, metrics, relay, settings } = this.services;
    const data = writeUpdate(news);
    const stopTimer = metrics.storeSeconds.startTimer();
    const id = await database.append(this.name, data).catch((error: unknown) => {
      health.noteFailure(data.length);
      metrics.storeFailures.inc();
      settings.log(`room ${this.name}: cannot store an edit: ${reasonOf(error)}`);
      throw new NotStored('the server cannot store edits');
    });
    stopTimer();
    metrics.editBytes.inc(data.length);
    try {
      for (const update of this.replica.take([news])) this.broadcast(update, author);
    } catch (error) {
      // The checks have missed something. The row must not break the room at each load.
      await database.remove(this.name, [id]).catch(() => undefined);
      this.abandon(new DamagedRoom(`an edit could not be applied: ${reasonOf(error)}`));
      throw new Refusal('the server could not apply an edit');
    }
    this.rows.note(id, data);
    relay?.stored(this.name, id);
    this.hasEdits = true;
    if (this.rows.areMany && !this.merging) void this.tidy();
  }

  private broadcast(update: Uint8Array, author?: Member): void {
    if (this.members.size === 0) return;
    const edit = message(this.name, MESSAGE.sync, SYNC.update, update);
    for (const member of this.members) if (member !== author) member.hear(edit);
  }

  private spread(states: readonly State[], speaker: Member | undefined): void {
    if (states.length === 0) return;
    for (const member of this.members) if (member !== speaker) member.see(states);
    if (speaker) this.services.relay?.announce(this.name, states);
  }

  private abandon(damage: DamagedRoom): void {
    if (this.damage) return;
    this.damage = damage;
    this.services.settings.log(`room ${this.name} is damaged: ${damage.detail}; run ngt3d-sync check`);
    for (const member of this.members) member.dismiss('the room has to be read again');
  }
}

function readWithin(bytes: Uint8Array, limit: number): Update {
  try {
    return readUpdate(bytes, limit * RESERVE);
  } catch (error) {
    throw error instanceof Refusal ? new RoomFull(limit) : error;
  }
}
