import { type Fields, isNumber, isRecord, jsonProblem } from '../json';
import { SET_ITEM } from '../operations/items';
import { ruleFor } from '../operations/otypes';
import { checked, problemsOf } from '../operations/validator';
import type { Operation } from '../types';

/** Where someone looks from. */
export interface PresenceCamera {
  readonly position: readonly [number, number, number];
  readonly quaternion: readonly [number, number, number, number];
}

/** What a client tells the others of itself. None of it is stored. */
export interface PresenceState {
  readonly name?: string;
  /** As `#rrggbb` or `#rgb`. */
  readonly color?: string;
  /** The keys of the nodes that it has selected. */
  readonly selection: readonly string[];
  readonly camera?: PresenceCamera;
  /** Any other JSON. */
  readonly data?: unknown;
}

/** Someone else who is here. */
export interface Peer extends PresenceState {
  /** Unique to one store, unlike `sessionId`. */
  readonly id: number;
  readonly sessionId: string;
  /** Its edits to properties that are not committed yet, such as a drag in progress. */
  readonly edits: readonly Operation[];
}

function isNumbers(value: unknown, count: number): boolean {
  return Array.isArray(value) && value.length === count && value.every(isNumber);
}

const FIELDS: Readonly<Record<keyof PresenceState, readonly [string, (value: unknown) => boolean]>> = {
  name: ['a string of up to 256 characters', (value) => typeof value === 'string' && value.length <= 256],
  color: ['a colour such as "#ff8800"', (value) => !!ruleFor('color.set')?.takes.fits(value)],
  selection: [
    'an array of keys',
    (value) => Array.isArray(value) && value.every((key) => typeof key === 'string'),
  ],
  camera: [
    'a position of 3 numbers with a quaternion of 4',
    (value) => isRecord(value) && isNumbers(value['position'], 3) && isNumbers(value['quaternion'], 4),
  ],
  data: ['JSON', () => true],
};

/** The valid fields of a state. `complain` hears of each of the others. */
export function readState(given: Fields, complain: (problem: string) => void): PresenceState {
  const state: Fields = { selection: [] };
  for (const [field, [expected, fits]] of Object.entries(FIELDS)) {
    const value = given[field];
    if (value === undefined) continue;
    if (fits(value) && !jsonProblem(value)) state[field] = value;
    else complain(`"${field}" must be ${expected}`);
  }
  return state as unknown as PresenceState;
}

/** Whether an operation can be shown on top of whatever its node holds by then. */
export function isShareable({ otype }: Operation): boolean {
  return otype === SET_ITEM || (otype !== 'text.init' && !!ruleFor(otype));
}

export function readPeer(id: number, given: Fields, complain: (problem: string) => void): Peer {
  const { sessionId, edits = [] } = given;
  const listed: unknown[] = Array.isArray(edits) ? edits : [edits];
  const valid = listed.filter(
    (op) => problemsOf(op).length === 0 && isShareable(op as Operation),
  ) as Operation[];
  if (valid.length < listed.length) complain('an edit in progress is invalid');
  return {
    ...readState(given, complain),
    id,
    sessionId: typeof sessionId === 'string' ? sessionId : '',
    edits: valid.map(checked),
  };
}
