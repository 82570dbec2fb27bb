import type { Services } from '../services.js';
import { reasonOf } from '../storage/log.js';
import { DamagedRoom, NotStored } from './failures.js';
import { type Member, Room } from './room.js';

/** For this long, a room that did not open is not read again for each client that asks. */
const DAMAGE_MEMORY = 1000;

interface Entry {
  readonly room: Room;
  readonly opening: Promise<void>;
  /** Its members, and those who wait for it to open. */
  users: number;
}

/** The rooms that are open. Each is in memory for as long as someone is in it. */
export class Rooms {
  private readonly entries = new Map<string, Entry>();
  private readonly damaged = new Map<string, DamagedRoom>();
  private isRereading = false;
  private hasFailed = false;

  constructor(private readonly services: Services) {}

  get size(): number {
    return this.entries.size;
  }

  async enter(name: string, member: Member): Promise<Room> {
    if (this.damaged.has(name)) throw this.damaged.get(name);
    let entry = this.entries.get(name);
    if (!entry || entry.room.damage) this.entries.set(name, (entry = this.open(name)));
    this.services.metrics.rooms.set(this.entries.size);
    entry.users++;
    await entry.opening;
    entry.room.members.add(member);
    return entry.room;
  }

  leave(room: Room, member: Member): void {
    room.remove(member);
    const entry = this.entries.get(room.name);
    if (entry?.room !== room || --entry.users > 0) return;
    void room.tidy().then(() => entry.users === 0 && this.close(room));
  }

  /** A server that dies between storing an edit and relaying it leaves the edit only in the database. */
  async reread(): Promise<void> {
    if (this.isRereading) return;
    this.isRereading = true;
    try {
      await this.services.relay?.refresh();
      for (const { room, opening } of this.entries.values()) {
        room.presence.expire();
        await opening
          .then(() => room.catchUp())
          .catch((error: unknown) => {
            // That is one room's trouble, and has been logged.
            if (!(error instanceof DamagedRoom)) throw error;
          });
      }
      this.hasFailed = false;
    } catch (error) {
      if (!this.hasFailed) this.services.settings.log(`cannot read the database: ${reasonOf(error)}`);
      this.hasFailed = true;
    }
    this.isRereading = false;
  }

  private open(name: string): Entry {
    const { relay, settings } = this.services;
    const room = new Room(name, this.services);
    const opening = room.catchUp().then(
      () => relay?.join(room),
      (error: unknown) => {
        this.close(room);
        if (error instanceof DamagedRoom) {
          this.damaged.set(name, error);
          setTimeout(() => this.damaged.delete(name), DAMAGE_MEMORY).unref();
          throw error;
        }
        settings.log(`room ${name}: cannot be read: ${reasonOf(error)}`);
        throw new NotStored('the server cannot read its database');
      },
    );
    return { room, opening, users: 0 };
  }

  private close(room: Room): void {
    if (this.entries.get(room.name)?.room !== room) return;
    this.entries.delete(room.name);
    this.services.metrics.rooms.set(this.entries.size);
    this.services.relay?.leave(room.name);
  }
}
