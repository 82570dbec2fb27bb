// Who is in a room. The states are those of y-protocols' Awareness, passed on as they came.
import { createDecoder, readVarString, readVarUint } from 'lib0/decoding';
import { encode, writeUint8Array, writeVarString, writeVarUint } from 'lib0/encoding';
import { MAX_DEPTH, measureJson, Refusal } from '../wire/update.js';

/** For all that one socket speaks for. */
export const MAX_PRESENCE = 1024 * 1024;
const MAX_STATES = 256;
/** Clients renew their state every 15 seconds, and forget a peer after 30. */
const LIFETIME = 30_000;

export interface State {
  readonly client: number;
  readonly clock: number;
  readonly isGone: boolean;
  readonly bytes: Uint8Array;
}

function stateOf(client: number, clock: number, json: string): State {
  const bytes = encode(
    (encoder) => (writeVarUint(encoder, client), writeVarUint(encoder, clock), writeVarString(encoder, json)),
  );
  return { client, clock, isGone: json.trim() === 'null', bytes };
}

function tooMuch(): Refusal {
  return new Refusal(
    `presence is limited to ${MAX_PRESENCE} bytes, ${MAX_STATES} states and ${MAX_DEPTH} levels`,
  );
}

/** Throws unless every client could read the states. */
export function readStates(bytes: Uint8Array, maxBytes = MAX_PRESENCE): State[] {
  if (bytes.length > maxBytes) throw tooMuch();
  const decoder = createDecoder(bytes);
  const states: State[] = [];
  for (let count = readVarUint(decoder); count > 0; count--) {
    const [client, clock, json] = [readVarUint(decoder), readVarUint(decoder), readVarString(decoder)];
    if (decoder.pos > bytes.length || ![client, clock].every(Number.isSafeInteger))
      throw new Error('cut short');
    if (measureJson(json).depth > MAX_DEPTH) throw tooMuch();
    JSON.parse(json);
    states.push(stateOf(client, clock, json));
  }
  return states;
}

export function writeStates(states: readonly State[]): Uint8Array {
  return encode((encoder) => {
    writeVarUint(encoder, states.length);
    for (const { bytes } of states) writeUint8Array(encoder, bytes);
  });
}

/** Each state belongs to the socket that last spoke for it, or to another server. */
export class Presence {
  private readonly entries = new Map<number, { state: State; speaker: object | undefined; heard: number }>();

  all(): State[] {
    return [...this.entries.values()].map(({ state }) => state);
  }

  /** The states of this server's own sockets. */
  local(): State[] {
    return [...this.entries.values()].filter(({ speaker }) => speaker).map(({ state }) => state);
  }

  /** Gives the states that are news. */
  take(states: readonly State[], speaker: object | undefined): State[] {
    if (speaker) this.checkShare(states, speaker);
    return states.filter((state) => {
      const former = this.entries.get(state.client);
      // A client that has not heard from a peer for a while says that it is gone, also if the fault is its own link.
      if (state.isGone)
        return (
          !!former &&
          former.speaker === speaker &&
          former.state.clock <= state.clock &&
          this.entries.delete(state.client)
        );
      if (former && former.state.clock >= state.clock) return false;
      this.entries.set(state.client, { state, speaker, heard: Date.now() });
      return true;
    });
  }

  /** Forgets a socket's states, and gives the word that they are gone. */
  remove(speaker: object): State[] {
    const gone = this.of(speaker).map(({ client, clock }) => stateOf(client, clock, 'null'));
    return this.take(gone, speaker);
  }

  /** A server that dies does not say who has gone with it. */
  expire(): void {
    for (const [client, { speaker, heard }] of this.entries)
      if (!speaker && Date.now() - heard > LIFETIME) this.entries.delete(client);
  }

  private of(speaker: object): State[] {
    return [...this.entries.values()].filter((entry) => entry.speaker === speaker).map(({ state }) => state);
  }

  private checkShare(states: readonly State[], speaker: object): void {
    const latest = new Map([...this.of(speaker), ...states].map((state) => [state.client, state]));
    const kept = [...latest.values()].filter(({ isGone }) => !isGone);
    if (kept.length > MAX_STATES || kept.reduce((sum, { bytes }) => sum + bytes.length, 0) > MAX_PRESENCE)
      throw tooMuch();
  }
}
