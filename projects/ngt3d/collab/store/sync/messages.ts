import { fromBase64, toBase64 } from 'lib0/buffer';
import { createDecoder, hasContent, readAny } from 'lib0/decoding';
import { createEncoder, toUint8Array, writeAny } from 'lib0/encoding';
import { isCount, isNumber, isRecord } from '../json';
import type { ClientState, CRDTMessage, SyncDigest } from '../types';
import { isClock } from './vector-clock';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** A random id of 12 letters and digits, as for the key of a new node. */
export function generateUUID(): string {
  let id = '';
  for (const random of crypto.getRandomValues(new Uint16Array(12))) id += DIGITS[random % DIGITS.length];
  return id;
}

export function isMessage(value: unknown): value is CRDTMessage {
  if (!isRecord(value)) return false;
  const { id, sessionId, clock, lamportTime, timestamp, description = '', ops, update } = value;
  return (
    typeof id === 'string' &&
    typeof sessionId === 'string' &&
    typeof description === 'string' &&
    typeof update === 'string' &&
    isClock(clock) &&
    isNumber(timestamp) &&
    isCount(lamportTime) &&
    Array.isArray(ops)
  );
}

export function isDigest(value: unknown): value is SyncDigest {
  return isRecord(value) && isClock(value['vectorClock']);
}

/** A message or a digest as bytes, for a binary transport. */
export function encode(value: CRDTMessage | SyncDigest): Uint8Array {
  const encoder = createEncoder();
  const fields = 'update' in value ? { ...value, update: new Uint8Array(fromBase64(value.update)) } : value;
  writeAny(encoder, fields as unknown as Parameters<typeof writeAny>[1]);
  return toUint8Array(encoder);
}

/** Reads what `encode` wrote, and throws for any other bytes. A message has an `update`; a digest has none. */
export function decode<T extends CRDTMessage | SyncDigest = CRDTMessage | SyncDigest>(
  bytes: Uint8Array | ArrayBuffer,
): T {
  let cause: unknown;
  try {
    // A copy, since lib0 would read past the end of a view into the rest of its buffer.
    const decoder = createDecoder(new Uint8Array(bytes));
    const value: unknown = readAny(decoder);
    if (isRecord(value) && ArrayBuffer.isView(value['update']))
      value['update'] = toBase64(value['update'] as Uint8Array);
    if (!hasContent(decoder) && (isMessage(value) || isDigest(value))) return value as T;
  } catch (error) {
    cause = error;
  }
  throw new Error('ngt3d: These bytes are no message and no digest. They must come from encode.', { cause });
}

/** The store's own messages that are not acknowledged, oldest first. */
export function getUnackedMessages(state: ClientState): CRDTMessage[] {
  return state.journal.filter(({ ack }) => !ack).map(({ msg }) => msg);
}

/** How many messages are not acknowledged. */
export function getPendingCount(state: ClientState): number {
  return getUnackedMessages(state).length;
}

/** Whether a message is not acknowledged. */
export function hasPendingMessages(state: ClientState): boolean {
  return state.journal.some(({ ack }) => !ack);
}

/** What a store knows. Another store's `diff` answers it with exactly what is missing. */
export function buildSyncDigest(state: ClientState): SyncDigest {
  return { vectorClock: state.vectorClock };
}
