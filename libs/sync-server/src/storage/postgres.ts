import pg from 'pg';
import { checkSchema, reasonOf, SCHEMA, type UpdateLog, withoutSecrets } from './log.js';

/** Any number, so long as all servers use the same: it keeps two from creating the tables at once. */
const SETUP_LOCK = 0x6e677433;

export async function openPostgres(url: string, log: (line: string) => void): Promise<UpdateLog> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 5000, query_timeout: 30_000 });
  pool.on('error', (error) => log(`lost a connection to the database: ${reasonOf(error)}`));
  try {
    // Statements that are sent together are one transaction.
    await pool.query(`
      SELECT pg_advisory_xact_lock(${SETUP_LOCK});
      CREATE TABLE IF NOT EXISTS ngt3d_format (version integer NOT NULL);
      INSERT INTO ngt3d_format SELECT ${SCHEMA} WHERE NOT EXISTS (SELECT FROM ngt3d_format);
      CREATE TABLE IF NOT EXISTS updates (id bigserial PRIMARY KEY, room text NOT NULL, data bytea NOT NULL);
      CREATE INDEX IF NOT EXISTS updates_by_room ON updates (room, id);`);
    checkSchema((await pool.query<{ version: number }>('SELECT version FROM ngt3d_format')).rows[0].version);
  } catch (error) {
    await pool.end();
    throw error;
  }
  const INSERT = 'INSERT INTO updates (room, data) VALUES ($1, $2) RETURNING id';
  const insert = async (sql: string, values: unknown[]): Promise<number> =>
    Number((await pool.query<{ id: string }>(sql, values)).rows[0].id);

  return {
    name: withoutSecrets(url),
    append: (room, data) => insert(INSERT, [room, data]),
    // Ids are not committed in order, so "all after the last one seen" would miss some.
    read: async (room, known) => {
      const { rows } = await pool.query<{ id: string; data: Uint8Array | null }>(
        'SELECT id, CASE WHEN id = ANY($2::bigint[]) THEN NULL ELSE data END AS data FROM updates WHERE room = $1 ORDER BY id',
        [room, known],
      );
      return rows.map(({ id, data }) => ({ id: Number(id), data }));
    },
    replace: (room, ids, data) =>
      insert(`WITH merged AS (DELETE FROM updates WHERE id = ANY($3::bigint[])) ${INSERT}`, [
        room,
        data,
        ids,
      ]),
    check: async () => void (await pool.query('SELECT id FROM updates LIMIT 1')),
    close: () => pool.end(),
  };
}
