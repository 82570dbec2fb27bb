import { execFileSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { HAS_POSTGRES, Lab, MAIN } from './processes';
import { findProgram } from './programs.mjs';

/** Runs a command of `ngt3d-sync` to its end. */
export function run(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
    cwd,
    encoding: 'utf8',
    timeout: 30_000,
  });
  return { status, said: (stdout + stderr).trim() };
}

/** Runs SQL in a process of its own: a native module cannot be loaded twice in one of Jest's. */
export function sqlite(file: string, sql: string) {
  const script = `const query = require('better-sqlite3')(process.argv[1]).prepare(fs.readFileSync(0, 'utf8'));
    console.log(query.reader ? query.pluck().get() : query.run().changes)`;
  const options = { cwd: resolve('libs/sync-server'), input: sql, encoding: 'utf8' } as const;
  return execFileSync(process.execPath, ['-e', script, file], options).trim();
}

export const psql = (url: string, ...args: string[]) =>
  execFileSync(findProgram('psql')!, [url, '-XqAt', '-v', 'ON_ERROR_STOP=1', ...args], {
    encoding: 'utf8',
  }).trim();

/** One Postgres for a file of tests, if there is one to be had. */
export function sharedPostgres() {
  const lab = new Lab();
  let service: Awaited<ReturnType<Lab['postgres']>>;
  let databases = 0;
  beforeAll(async () => {
    if (HAS_POSTGRES) service = await lab.postgres();
  });
  afterAll(() => lab.clear());
  return {
    stop: () => service.stop(),
    start: () => service.start(),
    /** Gives the URL of a new database. */
    create: (template = 'template1') => {
      psql(service.url, '-c', `CREATE DATABASE test${++databases} TEMPLATE ${template}`);
      return service.url.replace(/postgres$/, `test${databases}`);
    },
  };
}
