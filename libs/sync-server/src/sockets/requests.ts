// Reads what a client sends.
import {
  createDecoder,
  type Decoder,
  hasContent,
  readVarString,
  readVarUint,
  readVarUint8Array,
} from 'lib0/decoding';
import * as Y from 'yjs';
import { readStates, type State } from '../rooms/presence.js';
import { AUTH, GREETING, isRoomName, MESSAGE, SYNC } from '../wire/protocol.js';
import { Refusal } from '../wire/update.js';

export type Request =
  /** `timeout` is given by a client that knows signals. */
  | { readonly type: 'auth'; readonly token: string; readonly timeout: number | undefined }
  | { readonly type: 'state'; readonly state: Map<number, number> }
  /** An answer has all that the client holds, even what it could not place itself. */
  | { readonly type: 'edit'; readonly update: Uint8Array; readonly isAnswer: boolean }
  | { readonly type: 'presence'; readonly states: State[] }
  | { readonly type: 'receipt'; readonly text: string }
  | { readonly type: 'whoIsHere' | 'leave' };

/** For a token, and for a request for a receipt. */
const MAX_TEXT = 16 * 1024;
const SHORTEST_TIMEOUT = 100;

/** Throws if the message cannot be read to its end. */
export function readRequest(bytes: Uint8Array): { room: string; request: Request } {
  const decoder = createDecoder(bytes);
  const room = readVarString(decoder);
  if (!isRoomName(room)) throw new Refusal("a room's name is 1 to 128 letters, digits and _ . : / -");
  const request = readBody(decoder);
  // lib0 reads past the end of a view, into the rest of its buffer.
  if (decoder.pos > bytes.length) throw new Error('cut short');
  return { room, request };
}

function readBody(decoder: Decoder): Request {
  switch (readVarUint(decoder)) {
    case MESSAGE.sync: {
      const [step, payload] = [readVarUint(decoder), readVarUint8Array(decoder)];
      if (step > SYNC.update) throw new Error('unknown step');
      if (step === SYNC.state) return { type: 'state', state: Y.decodeStateVector(payload) };
      return { type: 'edit', update: payload, isAnswer: step === SYNC.answer };
    }
    case MESSAGE.presence:
      return { type: 'presence', states: readStates(readVarUint8Array(decoder)) };
    case MESSAGE.auth: {
      if (readVarUint(decoder) !== AUTH.token) throw new Error('no token');
      const [token, version] = [readText(decoder), hasContent(decoder) ? readText(decoder) : ''];
      if (!version.startsWith(GREETING)) return { type: 'auth', token, timeout: undefined };
      const timeout = parseInt(version.slice(GREETING.length), 10) || Infinity;
      return { type: 'auth', token, timeout: Math.max(timeout, SHORTEST_TIMEOUT) };
    }
    case MESSAGE.receipt:
      return { type: 'receipt', text: readText(decoder) };
    case MESSAGE.whoIsHere:
      return { type: 'whoIsHere' };
    case MESSAGE.leave:
      return { type: 'leave' };
    default:
      throw new Error('unknown type');
  }
}

function readText(decoder: Decoder): string {
  const text = readVarString(decoder);
  if (text.length > MAX_TEXT) throw new Refusal(`a token is limited to ${MAX_TEXT} characters`);
  return text;
}
