#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { type Auth, DEFAULTS } from './options.js';
import { check, repair } from './repair.js';
import { createSyncServer } from './server.js';
import { openLog, reasonOf } from './storage/log.js';

const HELP = `Usage: ngt3d-sync [options]
       ngt3d-sync backup <new file> [--db <file>]
       ngt3d-sync check [<room>…] [--db <file or URL>]
       ngt3d-sync repair <room> [--db <file or URL>] [--fill-gaps]

  --host <address>        Default ${DEFAULTS.host}. Any that is not loopback needs --auth.
  --port <number>         Default ${DEFAULTS.port}; 0 picks a free one.
  --db <file or URL>      A SQLite file or postgres://… Default $NGT3D_SYNC_DB, or ${DEFAULTS.db}.
  --redis <URL>           Relays between servers that share a database. Default $NGT3D_SYNC_REDIS.
  --auth <module>         Its default export is (token, room) => 'write' | 'read' | null.
  --origin <origin>       Whose pages may connect; repeat it for more, or give *. Default: loopback.
  --max-payload <bytes>   The largest WebSocket message. Default ${DEFAULTS.maxPayload}.
  --max-rate <number>     Messages a second from one client. Default ${DEFAULTS.maxRate}.
  --max-room-size <bytes> Beyond it a room takes no more. Default ${DEFAULTS.maxRoomSize}.
  --max-sockets <number>  Open at once. Default ${DEFAULTS.maxSockets}.
  --max-buffer <bytes>    What may wait for a client before it is dropped. Default ${DEFAULTS.maxBuffer}.
  --timeout <ms>          How long a client may be silent. Default ${DEFAULTS.timeout}.
  --fill-gaps             For repair: gives up on lost edits, to show the ones after them.
  --reread-interval <ms>  How often to look for edits that were not relayed. Default ${DEFAULTS.rereadInterval}.
  --help, --version`;

async function loadAuth(file: string): Promise<Auth> {
  let module: { default?: unknown };
  try {
    module = (await import(pathToFileURL(resolve(file)).href)) as typeof module;
  } catch (cause) {
    throw new Error(`Cannot load the auth module ${file}: ${reasonOf(cause)}.`, { cause });
  }
  if (typeof module.default === 'function') return module.default as Auth;
  throw new Error(`The default export of ${file} must be a function of a token and a room.`);
}

async function backUp(db: string, [destination, ...rest]: string[]): Promise<void> {
  if (!destination || rest.length > 0) throw new Error('backup takes the name of one new file.');
  if (db.includes('://')) throw new Error('backup copies a SQLite file. For Postgres, use pg_dump.');
  (await import('./storage/sqlite.js')).backUpSqlite(db, destination);
  console.log(`Copied ${db} to ${destination}.`);
}

async function inspect(db: string, [command, ...rooms]: string[], fillsGaps: boolean): Promise<void> {
  if (command === 'repair' && rooms.length !== 1) throw new Error('repair takes the name of one room.');
  const database = await openLog(db, console.error, true);
  try {
    if (command === 'repair') await repair(database, rooms[0], fillsGaps, console.log);
    else if (!(await check(database, rooms, console.log))) process.exitCode = 1;
  } finally {
    await database.close();
  }
}

function numberOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : /^\d+$/.test(text) ? Number(text) : NaN;
}

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...{ host: text, port: text, db: text, redis: text, auth: text, origin: { ...text, multiple: true } },
      ...{ 'max-payload': text, 'max-rate': text, 'reread-interval': text },
      ...{ 'max-room-size': text, 'max-sockets': text, 'max-buffer': text, timeout: text },
      'fill-gaps': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(HELP);
  if (values.version) {
    const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
    return console.log((JSON.parse(manifest) as { version: string }).version);
  }
  const db = values.db ?? (process.env['NGT3D_SYNC_DB'] || DEFAULTS.db);
  if (positionals[0] === 'backup') return backUp(db, positionals.slice(1));
  if (positionals[0] === 'check' || positionals[0] === 'repair')
    return inspect(db, positionals, !!values['fill-gaps']);
  if (positionals.length > 0) throw new Error(`There is no command "${positionals[0]}". See --help.`);

  const starting = createSyncServer({
    host: values.host,
    port: numberOf(values.port),
    db,
    redis: values.redis ?? (process.env['NGT3D_SYNC_REDIS'] || undefined),
    auth: values.auth === undefined ? undefined : await loadAuth(values.auth),
    origins: values.origin,
    maxPayload: numberOf(values['max-payload']),
    maxRate: numberOf(values['max-rate']),
    maxRoomSize: numberOf(values['max-room-size']),
    maxSockets: numberOf(values['max-sockets']),
    maxBuffer: numberOf(values['max-buffer']),
    timeout: numberOf(values.timeout),
    rereadInterval: numberOf(values['reread-interval']),
  });
  // The auth module may hold connections of its own open, so the process is ended outright.
  const stop = (): void => void starting.then((server) => server.close()).then(() => process.exit(0), fail);
  process.on('SIGINT', stop).on('SIGTERM', stop);
  await starting;
}

function fail(error: unknown): never {
  const { code, message } = error as NodeJS.ErrnoException;
  const isUsage = code?.startsWith('ERR_PARSE_ARGS');
  console.error(`ngt3d-sync: ${isUsage ? `${message.split('. ')[0]}. See --help.` : message}`);
  process.exit(1);
}

main().catch(fail);
