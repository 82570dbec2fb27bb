// The commands `check` and `repair`.
import * as Y from 'yjs';
import type { DamagedRoom } from './rooms/failures.js';
import { Replica } from './rooms/replica.js';
import { replay } from './rooms/rows.js';
import { reasonOf, type Row, type UpdateLog } from './storage/log.js';
import { between, needsOf } from './wire/order.js';
import { isRoomName } from './wire/protocol.js';
import { type Id, type Piece, UpdateReader } from './wire/update.js';
import { filler } from './wire/writing.js';

type Print = (line: string) => void;

/** Reads each room as a server would, and changes nothing. Says whether all are whole. */
export async function check(database: UpdateLog, names: readonly string[], print: Print): Promise<boolean> {
  const rooms = names.length > 0 ? names : (await database.rooms()).filter(isRoomName);
  let damaged = 0;
  for (const name of rooms) {
    const rows = await rowsOf(database, name);
    const replica = new Replica();
    const damage = damageOf(rows, replica);
    if (damage) damaged++;
    print(
      damage
        ? `${name}: damaged: ${damage}. Run: ngt3d-sync repair ${name}`
        : `${name}: ${summary(replica, rows.length)}`,
    );
  }
  print(`${count(rooms.length, 'room')}, ${damaged} damaged.`);
  return damaged === 0;
}

/**
 * Makes one sound row of all that can be read of a room. The former rows stay in the table, under the room's name
 * with a `!` before it.
 */
export async function repair(
  database: UpdateLog,
  name: string,
  fillsGaps: boolean,
  print: Print,
): Promise<void> {
  const rows = await rowsOf(database, name);
  const trial = new Replica();
  if (!damageOf(rows, trial) && !(fillsGaps && trial.early.length > 0))
    return print(`${name}: nothing to repair.`);
  const updates = rows.map(({ id, data }) => {
    const reader = new UpdateReader(data as Uint8Array);
    try {
      reader.read();
    } catch (error) {
      print(
        `${name}: row ${id} is unreadable after ${count(reader.pieces.length, 'item')}: ${reasonOf(error)}.`,
      );
    }
    return reader;
  });
  const replica = new Replica('salvage');
  replica.take(updates);
  replica.retry();
  while (fillsGaps && fillGap(replica));
  for (const loss of new Set(replica.losses)) print(`${name}: deleted ${loss}.`);

  const data = replica.asRow();
  const proof = new Replica();
  const damage = damageOf([{ id: 0, data }], proof);
  if (damage) throw new Error(`Cannot repair the room ${name}, and left it as it was: ${damage}.`);
  for (const row of rows) await database.append(`!${name}`, row.data as Uint8Array);
  await database.replace(
    name,
    rows.map(({ id }) => id),
    data,
  );
  print(`${name}: repaired; its former rows are kept as the room "!${name}".`);
  print(`${name}: ${summary(proof, 1)}`);
}

async function rowsOf(database: UpdateLog, name: string): Promise<Row[]> {
  const rows = isRoomName(name) ? await database.read(name, []) : [];
  if (rows.length === 0) throw new Error(`There is no room "${name}" in ${database.name}.`);
  return rows;
}

function damageOf(rows: readonly Row[], replica: Replica): string | undefined {
  try {
    replay(rows, replica);
    return undefined;
  } catch (error) {
    return (error as DamagedRoom).detail;
  }
}

function summary(replica: Replica, rows: number): string {
  const waiting = replica.early.reduce(
    (sum, { pieces, deletions }) => sum + pieces.length + deletions.length,
    0,
  );
  const text = `readable, ${count(rows, 'row')}, size ${Math.max(0, replica.size)}.`;
  if (waiting === 0) return text;
  return `${text} Not shown: ${count(waiting, 'change')} building on lost edits. A client that has those brings them back; if none has, use repair --fill-gaps.`;
}

/** Gives up on lost edits that the waiting ones need. Says whether there were any. */
function fillGap(replica: Replica): boolean {
  const waiting = replica.early.flatMap(({ pieces }) => pieces);
  const stateOf = (client: number): number => Y.getState(replica.doc.store, client);
  /** The first waiting piece of each client. Up to there, its clock is lost. */
  const firsts = new Map<number, Piece>();
  for (const piece of waiting)
    if (piece.clock < (firsts.get(piece.client)?.clock ?? Infinity)) firsts.set(piece.client, piece);
  const ends = new Map([...firsts].map(([client, { clock }]) => [client, clock]));
  const reach = ({ client, clock }: Id, length: number): void => {
    if (!firsts.has(client)) ends.set(client, Math.max(ends.get(client) ?? 0, clock + length));
  };
  for (const need of waiting.flatMap(needsOf)) reach(need, 1);
  for (const span of replica.early.flatMap(({ deletions }) => deletions)) reach(span, span.length);
  const pieces = [...ends]
    .filter(([client, end]) => end > stateOf(client))
    .map(([client, end]) => filler(between(client, stateOf(client), end)));
  replica.take([{ pieces, deletions: [] }]);
  replica.retry();
  return pieces.length > 0;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
