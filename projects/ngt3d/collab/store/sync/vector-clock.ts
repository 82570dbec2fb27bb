import { createEncoder, toUint8Array, writeVarUint } from 'lib0/encoding';
import * as Y from 'yjs';
import { isCount, isRecord, own } from '../json';
import type { VectorClock } from '../types';

// A client's key is its Yjs id in base 36, after a letter: an object with huge integer keys is slow.
function clientOf(key: string): number {
  return parseInt(key.slice(1), 36);
}

export function clockFrom(state: Iterable<readonly [client: number, count: number]>): VectorClock {
  const clock: Record<string, number> = {};
  for (const [client, count] of state) clock[`c${client.toString(36)}`] = count;
  return clock;
}

export function clockOf({ store }: Y.Doc): VectorClock {
  return clockFrom(Array.from(store.clients.keys(), (client) => [client, Y.getState(store, client)]));
}

export function isClock(value: unknown): value is VectorClock {
  if (!isRecord(value)) return false;
  for (const key in value) if (!isCount(value[key])) return false;
  return true;
}

/** Whether the document has all that the clock counts. */
export function covers(doc: Y.Doc, clock: VectorClock): boolean {
  for (const key in clock) if (Y.getState(doc.store, clientOf(key)) < clock[key]) return false;
  return true;
}

/** What both the document and the clock have, and the update with the rest of the document. */
export function updateSince(doc: Y.Doc, clock: VectorClock): { common: VectorClock; update: Uint8Array } {
  const common = Object.entries(clockOf(doc)).map(
    ([key, count]) => [key, Math.min(count, own(clock, key) ?? 0)] as const,
  );
  const vector = createEncoder();
  writeVarUint(vector, common.length);
  for (const [key, count] of common) {
    writeVarUint(vector, clientOf(key));
    writeVarUint(vector, count);
  }
  return { common: Object.fromEntries(common), update: Y.encodeStateAsUpdate(doc, toUint8Array(vector)) };
}

/** Arithmetic on vector clocks, on the class or on an instance. No method changes its arguments. */
export class VectorClockManager {
  readonly create = VectorClockManager.create;
  readonly increment = VectorClockManager.increment;
  readonly merge = VectorClockManager.merge;
  readonly compare = VectorClockManager.compare;

  /** A clock at zero. */
  static create(id?: string): VectorClock {
    return id === undefined ? {} : { [id]: 0 };
  }

  /** The clock after one more step of `id`. */
  static increment(clock: VectorClock, id: string): VectorClock {
    return { ...clock, [id]: (own(clock, id) ?? 0) + 1 };
  }

  /** The clock that has seen what either has. */
  static merge(a: VectorClock, b: VectorClock): VectorClock {
    const ids = Object.keys({ ...a, ...b });
    return Object.fromEntries(ids.map((id) => [id, Math.max(own(a, id) ?? 0, own(b, id) ?? 0)]));
  }

  /** 1 if `a` comes after `b`, -1 if before, and 0 if they are equal or concurrent. */
  static compare(a: VectorClock, b: VectorClock): -1 | 0 | 1 {
    const leads = (first: VectorClock, second: VectorClock): number =>
      Number(Object.keys(first).some((id) => first[id] > (own(second, id) ?? 0)));
    return (leads(a, b) - leads(b, a)) as -1 | 0 | 1;
  }
}
