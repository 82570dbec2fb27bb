/** The version of the database's tables. */
export const SCHEMA = 1;

/** A Yjs update of one room. `data` is null if the reader said that it has the row already. */
export interface Row {
  readonly id: number;
  readonly data: Uint8Array | null;
}

/** The updates of all rooms. No id is ever used twice. */
export interface UpdateLog {
  /** Names the database, without any password. */
  readonly name: string;
  /** Is the same for all servers that share this database, and for no copy of it. It may change at a restart. */
  identity(): Promise<string>;
  /** Settles only once the update would survive a crash. */
  append(room: string, data: Uint8Array): Promise<number>;
  /** All of a room's rows at one moment, oldest first. */
  read(room: string, known: readonly number[]): Promise<Row[]>;
  /** Those of these rows that are still there. */
  fetch(room: string, ids: readonly number[]): Promise<Row[]>;
  /** Atomically puts one row in place of exactly these, so that what was appended meanwhile stays. */
  replace(room: string, ids: readonly number[], data: Uint8Array): Promise<number>;
  /** Deletes these rows of a room, or all of them. */
  remove(room: string, ids?: readonly number[]): Promise<void>;
  rooms(): Promise<string[]>;
  close(): Promise<void>;
}

export function checkSchema(found: number): void {
  if (found > SCHEMA)
    throw new Error(`it has format ${found}, and this version reads ${SCHEMA}; update ngt3d-sync`);
}

export async function openLog(
  db: string,
  log: (line: string) => void,
  mustExist = false,
): Promise<UpdateLog> {
  const isPostgres = /^postgres(ql)?:\/\//.test(db);
  if (!isPostgres && /^\w+:\/\//.test(db)) throw new Error('--db must be a file or a postgres:// URL.');
  try {
    // Only the one that is used is loaded, so Postgres needs no native module.
    if (isPostgres) return await (await import('./postgres.js')).openPostgres(db, log, mustExist);
    return (await import('./sqlite.js')).openSqlite(db, mustExist);
  } catch (cause) {
    throw new Error(`Cannot open the database ${isPostgres ? withoutSecrets(db) : db}: ${reasonOf(cause)}.`, {
      cause,
    });
  }
}

export function withoutSecrets(url: string): string {
  if (!URL.canParse(url)) return url.slice(0, url.indexOf('//') + 2);
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}

/** An error in one line. */
export function reasonOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: string; code?: string };
  return String(message || code || error)
    .split('\n')[0]
    .replace(/\.$/, '');
}
