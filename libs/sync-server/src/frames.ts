// Reads each message to its end before Hocuspocus does, so that nothing damaged is stored or applied in part.
import { MessageType } from '@hocuspocus/server';
import { createDecoder, type Decoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding';
import * as Y from 'yjs';

const MAX_PRESENCE = 1024 * 1024;
/** For a token, and for a request for a receipt. */
const MAX_TEXT = 16 * 1024;

export const SYNC_STEP_1 = 0;
const SYNC_UPDATE = 2;

/** A message that is turned down, with a reason that the client may be told. */
export class Refusal extends Error {}

function isRoomName(name: string): boolean {
  // Hocuspocus keeps rooms in a plain object, where "constructor" is taken.
  return /^\w[\w.:/-]{0,127}$/.test(name) && !(name in {});
}

/** Gives the room that a message is for, or throws. */
export function checkFrame(bytes: Uint8Array): string {
  const decoder = createDecoder(bytes);
  const room = readVarString(decoder);
  if (!isRoomName(room)) throw new Refusal("a room's name is 1 to 128 letters, digits and _ . : / -");
  switch (readVarUint(decoder)) {
    case MessageType.Sync:
      checkSync(readVarUint(decoder), readVarUint8Array(decoder));
      break;
    case MessageType.Awareness:
      if (bytes.length > MAX_PRESENCE) throw new Refusal(`presence is limited to ${MAX_PRESENCE} bytes`);
      checkPresence(createDecoder(readVarUint8Array(decoder)));
      break;
    case MessageType.Auth:
      if (readVarUint(decoder) !== 0) throw new Error('no token');
      checkText(decoder);
      if (decoder.pos < bytes.length) checkText(decoder);
      break;
    case MessageType.Stateless:
      checkText(decoder);
      break;
    case MessageType.QueryAwareness:
    case MessageType.CLOSE:
      break;
    default:
      throw new Error('unknown type');
  }
  if (decoder.pos > bytes.length) throw new Error('cut short');
  return room;
}

function checkText(decoder: Decoder): void {
  if (readVarString(decoder).length > MAX_TEXT)
    throw new Refusal(`a token is limited to ${MAX_TEXT} characters`);
}

function checkPresence(decoder: Decoder): void {
  for (let count = readVarUint(decoder); count > 0; count--) {
    readVarUint(decoder);
    readVarUint(decoder);
    // It is written again for the others, and that can fail where reading does not.
    JSON.stringify(JSON.parse(readVarString(decoder)));
  }
}

function checkSync(step: number, payload: Uint8Array): void {
  if (step > SYNC_UPDATE) throw new Error('unknown step');
  if (step === SYNC_STEP_1) return void Y.decodeStateVector(payload);
  // A copy, since lib0 would read past the end of a view into the rest of its buffer.
  const { structs } = Y.decodeUpdate(new Uint8Array(payload));
  for (const struct of structs) {
    if (struct.length === 0) throw new Error('empty item');
    if (!(struct instanceof Y.Item)) continue;
    const { id, origin, rightOrigin, parent } = struct;
    const isAhead = (other: unknown): boolean =>
      other instanceof Y.ID && other.client === id.client && other.clock >= id.clock;
    if (isAhead(origin) || isAhead(rightOrigin) || isAhead(parent)) throw new Error('item before its origin');
  }
}
