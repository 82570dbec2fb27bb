import Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { checkSchema, type Row, SCHEMA, type UpdateLog } from './log.js';

interface Append {
  readonly room: string;
  readonly data: Uint8Array;
  resolve(id: number): void;
  reject(error: unknown): void;
}

const BOOT_ID = '/proc/sys/kernel/random/boot_id';

function open(file: string, mustExist: boolean): Database.Database {
  if (mustExist && !existsSync(file)) throw new Error('there is no such file');
  const database = new Database(file);
  try {
    const version = database.pragma('user_version', { simple: true }) as number;
    checkSchema(version);
    if (mustExist && version < SCHEMA) throw new Error('it has no tables of ngt3d-sync');
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    // A start on existing tables writes nothing, and so waits for nobody.
    if (version === SCHEMA) return database;
    database.exec(`
      CREATE TABLE IF NOT EXISTS updates (id INTEGER PRIMARY KEY AUTOINCREMENT, room TEXT NOT NULL, data BLOB NOT NULL);
      CREATE INDEX IF NOT EXISTS updates_by_room ON updates (room, id);
      PRAGMA user_version = ${SCHEMA};`);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Containers on one machine have different names and paths for one file, but the same kernel. */
function identityOf(file: string): string {
  const { dev, ino } = statSync(file, { bigint: true });
  return `${existsSync(BOOT_ID) ? readFileSync(BOOT_ID, 'utf8') : hostname()} ${dev} ${ino}`;
}

export function openSqlite(file: string, mustExist: boolean): UpdateLog {
  const database = open(file, mustExist);
  const identity = database.memory ? randomUUID() : identityOf(file);
  const insert = database.prepare('INSERT INTO updates (room, data) VALUES (?, ?)');
  const inList = 'id IN (SELECT value FROM json_each(?))';
  const select = database.prepare(
    `SELECT id, iif(${inList}, NULL, CAST(data AS BLOB)) AS data FROM updates WHERE room = ? ORDER BY id`,
  );
  const selectSome = database.prepare(
    `SELECT id, CAST(data AS BLOB) AS data FROM updates WHERE ${inList} AND room = ? ORDER BY id`,
  );
  const remove = database.prepare(`DELETE FROM updates WHERE ${inList}`);
  const removeAll = database.prepare('DELETE FROM updates WHERE room = ?');
  const add = (room: string, data: Uint8Array): number => Number(insert.run(room, data).lastInsertRowid);
  const addAll = database.transaction((appends: Append[]) =>
    appends.map(({ room, data }) => add(room, data)),
  );
  const swap = database.transaction((room: string, ids: readonly number[], data: Uint8Array) => {
    remove.run(JSON.stringify(ids));
    return add(room, data);
  });

  // The updates that arrive together share one transaction, and so one wait for the disk.
  const waiting: Append[] = [];
  const flush = (): void => {
    const appends = waiting.splice(0);
    if (appends.length === 0) return;
    try {
      addAll.immediate(appends).forEach((id, index) => appends[index].resolve(id));
    } catch (error) {
      for (const append of appends) append.reject(error);
    }
  };

  return {
    name: database.memory ? file : resolve(file),
    identity: async () => identity,
    append: (room, data) =>
      new Promise((resolve, reject) => {
        if (waiting.push({ room, data, resolve, reject }) === 1) setImmediate(flush);
      }),
    read: async (room, known) => select.all(JSON.stringify(known), room) as Row[],
    replace: async (room, ids, data) => swap.immediate(room, ids, data),
    fetch: async (room, ids) => selectSome.all(JSON.stringify(ids), room) as Row[],
    remove: async (room, ids) => void (ids ? remove.run(JSON.stringify(ids)) : removeAll.run(room)),
    rooms: async () =>
      database.prepare('SELECT DISTINCT room FROM updates ORDER BY room').pluck().all() as string[],
    close: async () => {
      flush();
      database.close();
    },
  };
}

/** Copies a database as it is at one moment, also while a server writes to it. */
export function backUpSqlite(file: string, destination: string): void {
  if (!existsSync(file)) throw new Error(`There is no database ${file}.`);
  if (existsSync(destination)) throw new Error(`${destination} exists already. Name a new file.`);
  const database = new Database(file, { fileMustExist: true });
  // Half a copy must never have the name of a backup.
  const partial = `${destination}.${process.pid}.partial`;
  try {
    database.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, destination);
  } finally {
    database.close();
    rmSync(partial, { force: true });
  }
}
