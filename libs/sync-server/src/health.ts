import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { UpdateLog } from './storage/log.js';

/** No client can name this room. */
const PROBE_ROOM = '';
const [SMALLEST_PROBE, LARGEST_PROBE] = [4096, 1024 * 1024];
/** A good answer stands for this long, so that asking cannot wear out the disk. */
const FRESH = 1000;
const PATIENCE = 3000;

/** Whether the database takes edits. A full disk and a read-only replica still answer reads, so it writes. */
export class Health {
  private size = SMALLEST_PROBE;
  private goodUntil = 0;
  private probing: Promise<boolean> | undefined;

  constructor(private readonly database: UpdateLog) {}

  /** A disk that is nearly full may still take a small row, so the next probe is as large as what did not fit. */
  noteFailure(bytes: number): void {
    this.size = Math.min(Math.max(this.size, bytes), LARGEST_PROBE);
    this.goodUntil = 0;
  }

  async isUp(): Promise<boolean> {
    if (performance.now() < this.goodUntil) return true;
    this.probing ??= this.probe().finally(() => (this.probing = undefined));
    return Promise.race([this.probing, sleep(PATIENCE, false, { ref: false })]);
  }

  private async probe(): Promise<boolean> {
    const { database } = this;
    try {
      // Random, since Postgres compresses.
      await database.append(PROBE_ROOM, randomBytes(this.size));
      await database.remove(PROBE_ROOM);
    } catch {
      return false;
    }
    [this.size, this.goodUntil] = [SMALLEST_PROBE, performance.now() + FRESH];
    return true;
  }
}
