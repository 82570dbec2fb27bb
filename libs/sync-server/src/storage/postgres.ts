import pg from 'pg';
import { checkSchema, reasonOf, type Row, SCHEMA, type UpdateLog, withoutSecrets } from './log.js';

/** Any number, so long as all servers use the same: it keeps two from creating the tables at once. */
const SETUP_LOCK = 0x6e677433;

/** For a role that may not use the table's sequence: the time in microseconds, far above what that ever counts to. */
const ID_FROM_CLOCK = '(extract(epoch FROM clock_timestamp()) * 1000000)::bigint';
const UNIQUE_VIOLATION = '23505';

export async function openPostgres(
  url: string,
  log: (line: string) => void,
  mustExist: boolean,
): Promise<UpdateLog> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 5000, query_timeout: 30_000 });
  pool.on('error', (error) => log(`lost a connection to the database: ${reasonOf(error)}`));
  const first = async <T>(sql: string, values?: unknown[]): Promise<T> =>
    (await pool.query(sql, values)).rows[0] as T;
  let hasSequence: boolean;
  try {
    // Even with IF NOT EXISTS, creating needs the right to, and waits for locks while others wait behind it.
    const found = await first<{ tables: boolean }>(
      "SELECT to_regclass('updates') IS NOT NULL AND to_regclass('ngt3d_format') IS NOT NULL AS tables",
    );
    if (!found.tables && mustExist) throw new Error('it has no tables of ngt3d-sync');
    // Statements that are sent together are one transaction.
    if (!found.tables) {
      await pool.query(`
        SELECT pg_advisory_xact_lock(${SETUP_LOCK});
        CREATE TABLE IF NOT EXISTS ngt3d_format (version integer NOT NULL);
        INSERT INTO ngt3d_format SELECT ${SCHEMA} WHERE NOT EXISTS (SELECT FROM ngt3d_format);
        CREATE TABLE IF NOT EXISTS updates (id bigserial PRIMARY KEY, room text NOT NULL, data bytea NOT NULL);
        CREATE INDEX IF NOT EXISTS updates_by_room ON updates (room, id);`);
    }
    const { version, lacks, sequence } = await first<{
      version: number;
      lacks: string[];
      sequence: boolean | null;
    }>(`
      SELECT (SELECT max(version) FROM ngt3d_format) AS version,
        ARRAY(SELECT r FROM unnest('{SELECT,INSERT,DELETE}'::text[]) r WHERE NOT has_table_privilege('updates', r)) AS lacks,
        has_sequence_privilege(pg_get_serial_sequence('updates', 'id'), 'USAGE, UPDATE') AS sequence`);
    checkSchema(version);
    if (lacks.length > 0 && !mustExist)
      throw new Error(`the role lacks ${lacks.join(' and ')} on the table updates`);
    hasSequence = sequence !== false;
  } catch (error) {
    await pool.end();
    throw error;
  }
  const INSERT = `INSERT INTO updates (id, room, data) VALUES (${hasSequence ? 'DEFAULT' : ID_FROM_CLOCK}, $1, $2) RETURNING id`;
  const insert = async (sql: string, values: unknown[]): Promise<number> => {
    try {
      return Number((await first<{ id: string }>(sql, values)).id);
    } catch (error) {
      if (hasSequence || (error as pg.DatabaseError).code !== UNIQUE_VIOLATION) throw error;
      return insert(sql, values);
    }
  };
  const select = async (sql: string, values: unknown[]): Promise<Row[]> => {
    const { rows } = await pool.query<{ id: string; data: Uint8Array | null }>(sql, values);
    return rows.map(({ id, data }) => ({ id: Number(id), data }));
  };

  return {
    name: withoutSecrets(url),
    // A copy has the same content, and a copy of the disk the same object ids too, but not the same start.
    identity: async () =>
      JSON.stringify(
        await first(`SELECT extract(epoch FROM pg_postmaster_start_time())::text AS start,
          current_database() AS name, 'updates'::regclass::oid AS updates`),
      ),
    append: (room, data) => insert(INSERT, [room, data]),
    // Ids are not committed in order, so "all after the last one seen" would miss some.
    read: (room, known) =>
      select(
        'SELECT id, CASE WHEN id = ANY($2::bigint[]) THEN NULL ELSE data END AS data FROM updates WHERE room = $1 ORDER BY id',
        [room, known],
      ),
    fetch: (room, ids) =>
      select('SELECT id, data FROM updates WHERE room = $1 AND id = ANY($2::bigint[]) ORDER BY id', [
        room,
        ids,
      ]),
    replace: (room, ids, data) =>
      insert(`WITH merged AS (DELETE FROM updates WHERE id = ANY($3::bigint[])) ${INSERT}`, [
        room,
        data,
        ids,
      ]),
    remove: async (room, ids) =>
      void (await pool.query(
        'DELETE FROM updates WHERE room = $1 AND ($2::bigint[] IS NULL OR id = ANY($2))',
        [room, ids],
      )),
    rooms: async () =>
      (await pool.query<{ room: string }>('SELECT DISTINCT room FROM updates ORDER BY room')).rows.map(
        ({ room }) => room,
      ),
    close: () => pool.end(),
  };
}
