// What travels between a store and ngt3d-sync. The messages are Hocuspocus's: a room's name, a type, and the
// type's fields. A client that names itself with GREETING may also be sent signals, and may send them once it has
// had `hello`. A signal has the empty name.
import { encode, writeUint8Array, writeVarString, writeVarUint, writeVarUint8Array } from 'lib0/encoding';

export const MESSAGE = { sync: 0, presence: 1, auth: 2, whoIsHere: 3, receipt: 5, leave: 7, applied: 8 };
/** `state` asks for what its sender lacks, and `answer` has that. */
export const SYNC = { state: 0, answer: 1, update: 2 };
export const AUTH = { token: 0, denied: 1, granted: 2 };

export const SIGNAL = {
  /** The size of a part, and the most that a room may hold. */
  hello: 0,
  /** A sign of life, with the number of bytes that its sender has received. */
  beat: 1,
  /** The length of a long message, and its next bytes. */
  part: 2,
  /** How many bytes the answer to `state` has. All but its last slice come as updates. */
  coming: 3,
  /** Why an edit did not fit. The server ignores edits and receipts until the next `state`. */
  full: 4,
};

/** In the place of a provider's version, followed by the client's timeout in milliseconds. */
export const GREETING = 'ngt3d/2 ';

export const CLOSE = {
  goingAway: 1001,
  tooLarge: 1009,
  failed: 1011,
  later: 1013,
  /** The only one after which a client does not try again. */
  unreadable: 4400,
  outOfStep: 4409,
  tooFast: 4429,
};

/** A link that carries this much within a timeout counts as alive. */
export const PART_SIZE = 4096;

/** A transfer that is cut goes on from its last whole slice. */
export const SLICE_SIZE = 16 * 1024;

/** A timeout is counted in this many ticks, so that a process which was itself held up does not blame the link. */
export const TICKS = 6;

export function isRoomName(name: unknown): name is string {
  return typeof name === 'string' && /^\w[\w.:/-]{0,127}$/.test(name) && !(name in {});
}

export function message(room: string, ...fields: readonly (number | string | Uint8Array)[]): Uint8Array {
  return encode((encoder) => {
    for (const field of [room, ...fields]) {
      if (typeof field === 'number') writeVarUint(encoder, field);
      else if (typeof field === 'string') writeVarString(encoder, field);
      else writeVarUint8Array(encoder, field);
    }
  });
}

/** The message itself if it is short, or else its parts. */
export function* framesOf(whole: Uint8Array, size: number): Generator<Uint8Array, void> {
  if (whole.length <= size) return yield whole;
  const head = message('', SIGNAL.part, whole.length);
  for (let at = 0; at < whole.length; at += size)
    yield encode((encoder) =>
      [head, whole.subarray(at, at + size)].forEach((it) => writeUint8Array(encoder, it)),
    );
}

/** Puts the parts of one message after another together. */
export class Assembly {
  loaded = 0;
  private parts: Uint8Array[] = [];

  /** Gives the message once it is whole. */
  add(total: number, part: Uint8Array): Uint8Array | undefined {
    this.parts.push(part);
    this.loaded += part.length;
    if (this.loaded < total) return undefined;
    if (this.loaded > total) throw new Error('the parts are longer than their message');
    const whole = new Uint8Array(total);
    this.parts.reduce((at, each) => (whole.set(each, at), at + each.length), 0);
    [this.parts, this.loaded] = [[], 0];
    return whole;
  }
}
