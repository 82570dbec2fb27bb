import { connectGraph, createGraph, exportGraph, importGraph } from 'ngt3d/collab/store';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { allCount, client, eventually, health, joined, lab, stored } from '../spec-support/clients';
import { run, sqlite } from '../spec-support/databases';

const FOLDER = resolve('libs/sync-server');

it('installs from its tarball outside the checkout, starts unconfigured, and shuts down cleanly', async () => {
  const cwd = lab.folder();
  const npm = (folder: string, ...args: string[]) =>
    execFileSync('npm', [...args, '--ignore-scripts', '--loglevel=error'], {
      cwd: folder,
      encoding: 'utf8',
    }).trim();
  writeFileSync(join(cwd, 'package.json'), '{}');
  npm(
    cwd,
    'install',
    '--prefer-offline',
    '--no-audit',
    join(cwd, npm(FOLDER, 'pack', '--pack-destination', cwd)),
  );
  // The same module is not compiled a second time.
  const native = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
  cpSync(join(FOLDER, native), join(cwd, native));

  const server = await lab.server([], { main: join(cwd, 'node_modules/.bin/ngt3d-sync'), cwd });
  const writer = await joined(server);
  for (let count = 0; count < 20; count++) writer.add();
  await stored(writer);
  expect(await health(server)).toEqual({ code: 200, status: 'ok', database: 'up' });
  expect((await fetch(`http://127.0.0.1:${server.port}/`)).status).toBe(404);
  expect(await server.stop('SIGTERM')).toBe(0);
  expect(
    server
      .output()
      .replace(/^\d{4}-\S+Z /gm, '')
      .split('\n'),
  ).toEqual([
    expect.stringMatching(/^listening on ws:\/\/127.0.0.1:\d+, storing in .*ngt3d-sync.db$/),
    'room room: 127.0.0.1 joined to write',
    'room room: 127.0.0.1 left',
    'stopped',
    '',
  ]);
  expect(readdirSync(cwd).filter((name) => name.includes('.db'))).toEqual(['ngt3d-sync.db']);
  expect(sqlite(join(cwd, 'ngt3d-sync.db'), 'SELECT count(*) FROM updates')).toBe('1');

  const program = `import { createSyncServer } from 'ngt3d-sync';
    const server = await createSyncServer({ port: 0, log: () => undefined });
    console.log(server.url);
    await server.close();`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd,
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect(printed).toMatch(/^ws:\/\/127.0.0.1:\d+\n$/);
  expect((await joined(await lab.server([], { cwd }))).count()).toBe(20);
}, 180_000);

it('is no part of installing or building ngt3d', () => {
  const root = ['package-lock.json', 'scripts/build.ts'].map((file) => readFileSync(file, 'utf8')).join();
  expect(root).not.toMatch(/better-sqlite3|@hocuspocus\/server|sync-server/);
});

it('backs up while it runs, merges a long log, and gets back from its clients what a restore lacks', async () => {
  const cwd = lab.folder();
  const server = await lab.server([], { cwd });
  const writer = await joined(server);
  for (let count = 0; count < 600; count++) writer.add();
  await stored(writer);
  expect(run(cwd, 'backup', 'copy.db')).toEqual({ status: 0, said: 'Copied ngt3d-sync.db to copy.db.' });
  expect(run(cwd, 'backup', 'copy.db')).toEqual({
    status: 1,
    said: expect.stringContaining('exists already'),
  });
  await eventually(() =>
    expect(Number(sqlite(join(cwd, 'ngt3d-sync.db'), 'SELECT count(*) FROM updates'))).toBeLessThan(110),
  );
  writer.add(400);
  await stored(writer);
  writer.connection.disconnect();

  const restored = await lab.server(['--db', 'copy.db'], { cwd });
  const reader = await joined(restored);
  expect(reader.count()).toBe(600);
  await allCount(1000, reader, client(restored, {}, writer.store));
});

it('reads a database of format 1, and refuses a newer format', async () => {
  const db = join(lab.folder(), 'old.db');
  cpSync(join(FOLDER, 'test/fixtures/format-1.db'), db);
  const server = await lab.server(['--db', db]);
  const { store, add, pending } = await joined(server);
  const expected = readFileSync('projects/ngt3d/collab/store/fixtures/format-1.graph.json', 'utf8');
  expect(exportGraph(store)).toEqual(JSON.parse(expected));
  add();
  await eventually(() => expect(pending()).toBe(0));
  await server.stop('SIGINT');
  expect(run(FOLDER, 'check', '--db', db)).toEqual({
    status: 0,
    said: expect.stringMatching(/^room: readable, 1 row, size \d+.\n1 room, 0 damaged.$/),
  });
  sqlite(db, 'PRAGMA user_version = 2');
  await expect(lab.server(['--db', db])).rejects.toThrow('it has format 2, and this version reads 1');
});

it('says in one line what is wrong with its arguments', async () => {
  const cwd = lab.folder();
  const { port } = await lab.server();
  writeFileSync(join(cwd, 'notes.txt'), 'These are no tables, and must stay as they are. '.repeat(9));
  writeFileSync(join(cwd, 'auth.mjs'), 'export const check = () => null;');
  const cases = {
    // The database cannot be opened either, so that it would not listen even if the check failed.
    '--host 0.0.0.0 --db missing/sync.db': 'Others can reach the host "0.0.0.0", so it needs --auth',
    [`--port ${port}`]: 'it is in use; choose another with --port',
    '--port 0 --max-payload 16MB': '--max-payload must be a whole number',
    '--port 0 --db notes.txt': 'Cannot open the database notes.txt: file is not a database',
    '--port 0 --auth auth.mjs': 'The default export of auth.mjs must be a function',
    '--port 0 --timeout 1': '--timeout must be a whole number from 100',
    'check --db none.db': 'Cannot open the database none.db: there is no such file',
    repair: 'repair takes the name of one room',
    '--prot 0': "Unknown option '--prot'. See --help.",
  };
  for (const [args, message] of Object.entries(cases)) {
    const { status, said } = run(cwd, ...args.split(' '));
    expect([status, said.split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
  }
});

describe('the store in plain Node', () => {
  it('says what is wrong with the options of a connection', () => {
    const connect = (options: object) => () =>
      connectGraph(createGraph(), { url: 'ws://127.0.0.1:1', room: 'a', ...options });
    expect(connect({ url: 'http://127.0.0.1:1' })).toThrow('begins with ws:// or wss://');
    expect(connect({ timeout: 15 })).toThrow('timeout is in milliseconds, from 100');
    expect(connect({ maxRetryDelay: NaN })).toThrow('maxRetryDelay is in milliseconds');
    expect(connect({ room: 'two words' })).toThrow("A room's name is 1 to 128 letters");
  });

  it('connects without IndexedDB, and says that edits will not survive', async () => {
    const { connection, store } = await joined(await lab.server(), { offline: true });
    expect(connection.error?.message).toBe(
      'ngt3d: Edits may not survive a reload: there is no IndexedDB here.',
    );
    expect(() => client({ url: 'ws://127.0.0.1:1' }, {}, store)).toThrow('connected already');
  });

  it('imports a file in any encoding that an editor saves', () => {
    const text = readFileSync('projects/ngt3d/collab/store/fixtures/format-1.graph.json', 'utf8');
    const marked = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    const little = (it: string) => Buffer.from(it, 'utf16le');
    for (const file of [
      marked,
      Buffer.from(marked),
      little(marked),
      little(marked).swap16(),
      new Uint8Array(little(text)).buffer,
    ]) {
      const store = createGraph();
      importGraph(store, file);
      expect(exportGraph(store)).toEqual(JSON.parse(text));
    }
  });

  it('names the encoding as the fault of a file that is neither UTF-8 nor UTF-16', () => {
    const text = '{ "nodes": { "scene": { "name": "Größe" } } }';
    const latin = Buffer.from(text, 'latin1');
    const store = createGraph();
    for (const file of [latin, new Uint8Array(latin).buffer, Buffer.from(text, 'utf16le').subarray(0, -1)]) {
      expect(() => importGraph(store, file)).toThrow('its text is not UTF-8 or UTF-16; save it as UTF-8');
    }
    expect(() => importGraph(store, Buffer.from(text.slice(0, -1)))).toThrow('it is not JSON');
    expect(store.canUndo()).toBe(false);
  });
});
