import { getPresence } from 'ngt3d/collab/store';
import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { allCount, client, eventually, fill, health, joined, lab, stored } from '../spec-support/clients';
import { psql, run, sharedPostgres } from '../spec-support/databases';
import { HAS_POSTGRES, HAS_REDIS, type Service } from '../spec-support/processes';
import { findProgram } from '../spec-support/programs.mjs';

const postgres = sharedPostgres();
const newPostgres = postgres.create;

/** Commits without a pause, and kills the server in the middle. Gives how many commits were acknowledged. */
async function killWhileWriting(server: Service, writer: ReturnType<typeof client>, from = 0) {
  let made = 0;
  for (; made - writer.pending() < 200; made++) {
    if (writer.pending() < 40) writer.add();
    else made--;
    if (made % 5 === 0 || writer.pending() >= 40) await turn();
  }
  for (const end = made + 20; made < end; made++) writer.add();
  await server.stop('SIGKILL');
  await eventually(() => expect(writer.connection.status).toBe('offline'));
  return { made: from + made, acknowledged: from + made - writer.pending() };
}

async function survivesKill(db: string) {
  const server = await lab.server(['--db', db]);
  const writer = await joined(server);
  const { made, acknowledged } = await killWhileWriting(server, writer);
  // The writer is kept away, or it would send everything again.
  writer.connection.disconnect();

  const restarted = await lab.server(['--db', db]);
  const reader = await joined(restarted);
  expect(reader.count()).toBeGreaterThanOrEqual(acknowledged);
  await stored(await joined(restarted, {}, writer.store));
  await allCount(made, reader);
}

it('loses no acknowledged edit to kill -9, on SQLite', () => survivesKill(join(lab.folder(), 'sync.db')));

it('sends what was done while the server was away, by itself and once', async () => {
  const db = ['--db', join(lab.folder(), 'sync.db')];
  const server = await lab.server(db);
  const [a, b] = [await joined(server), await joined(server)];
  getPresence(a.store).update({ name: 'A' });
  a.add(1000);
  await allCount(1000, b);
  await server.stop('SIGKILL');
  await eventually(() =>
    expect([a.connection.status, getPresence(b.store).getPeers()]).toEqual(['offline', []]),
  );
  // An undo of a first commit only deletes, which no state vector shows.
  a.store.undo();
  for (let count = 0; count < 100; count++) b.add();
  expect([a.pending() > 0, b.pending()]).toEqual([true, 100]);

  await lab.server([...db, '--port', `${server.port}`]);
  await stored(a, b);
  await allCount(100, a, b);
  await eventually(() => expect(getPresence(b.store).getPeers()).toMatchObject([{ name: 'A' }]));
  a.connection.disconnect();
  await eventually(() => expect(getPresence(b.store).getPeers()).toEqual([]));
});

(HAS_REDIS ? it : it.skip)('does not start with a Redis on which it may use no channel', async () => {
  const { url, port } = await lab.redis();
  execFileSync(findProgram('redis-cli')!, [
    '-h',
    '127.0.0.1',
    '-p',
    `${port}`,
    'ACL',
    'SETUSER',
    'default',
    'resetchannels',
  ]);
  await expect(lab.server(['--redis', url])).rejects.toThrow(/Cannot reach Redis .*NOPERM/);
});

(HAS_POSTGRES ? describe : describe.skip)('with Postgres', () => {
  it('loses no acknowledged edit to kill -9', () => survivesKill(newPostgres()));

  it('reads a database of format 1, and one that pg_dump has copied', async () => {
    const [db, copy, dump] = [newPostgres(), newPostgres(), join(lab.folder(), 'dump.sql')];
    psql(db, '-f', 'libs/sync-server/test/fixtures/format-1.sql');
    const writer = await joined(await lab.server(['--db', db]));
    expect(writer.store.getNode('cube')).toMatchObject({ position: [3, 2, 3], note: 'Hello, world' });
    writer.add(7);
    await stored(writer);
    execFileSync(findProgram('pg_dump')!, [db, '--no-owner', '--file', dump]);
    psql(copy, '-f', dump);
    expect((await joined(await lab.server(['--db', copy]))).count()).toBe(7);

    psql(copy, '-c', 'UPDATE ngt3d_format SET version = 2');
    await expect(lab.server(['--db', copy.replace('test@', 'test:secret@')])).rejects.toThrow(
      /^ngt3d-sync: Cannot open the database postgres:\/\/127.0.0.1:\d+\/test\d: it has format 2/,
    );
  });

  (HAS_REDIS ? it : it.skip)(
    'converges on two servers, also when Redis dies, and when one of them does',
    async () => {
      let redis = await lab.redis();
      const args = ['--db', newPostgres(), '--redis', redis.url];
      // The first never looks in the database by itself, so what reaches it has come through Redis.
      const [one, two] = await Promise.all([
        lab.server([...args, '--reread-interval', '1000000']),
        lab.server([...args, '--reread-interval', '100']),
      ]);
      const [a, b] = [await joined(one), await joined(two)];
      for (let count = 0; count < 50; count++) [a, b].forEach(({ add }) => add());
      await allCount(100, a, b);
      const visitor = await joined(one, { room: 'other' });
      const watcher = getPresence((await joined(two, { room: 'other' })).store);
      await eventually(() => expect(watcher.getPeers()).toHaveLength(1));
      visitor.connection.disconnect();
      await eventually(() => expect(watcher.getPeers()).toEqual([]));

      for (let count = 0; count < 25; count++) [a, b].forEach(({ add }) => add());
      await redis.stop('SIGKILL');
      for (let count = 0; count < 25; count++) [a, b].forEach(({ add }) => add());
      await stored(a, b, await joined(two, { room: 'opened-without-redis' }));
      await allCount(200, b);
      expect(await health(two)).toEqual({ code: 200, status: 'degraded', database: 'up', redis: 'down' });

      redis = await lab.redis(redis.port);
      await eventually(async () => {
        b.add(0);
        await stored(b);
        expect([a.count(), await health(one)]).toMatchObject([200, { status: 'ok' }]);
      });

      // With Redis gone too, nothing that the dying server stored can have been relayed.
      await redis.stop('SIGKILL');
      const { made, acknowledged } = await killWhileWriting(one, a, 200);
      a.connection.disconnect();
      await eventually(() => expect(b.count()).toBeGreaterThanOrEqual(acknowledged));
      await stored(await joined(two, {}, a.store));
      await allCount(made, b, await joined(two));
      expect(JSON.stringify(a.store.getState().graph)).toBe(JSON.stringify(b.store.getState().graph));
    },
  );

  it('starts with no rights but those on its tables, and while another holds a lock on them', async () => {
    const db = newPostgres();
    psql(db, '-f', 'libs/sync-server/test/fixtures/format-1.sql');
    psql(db, '-c', 'REVOKE CREATE ON SCHEMA public FROM PUBLIC; CREATE ROLE humble LOGIN');
    const humble = db.replace('test@', 'humble@');
    psql(db, '-c', 'GRANT SELECT ON updates, ngt3d_format TO humble');
    await expect(lab.server(['--db', humble])).rejects.toThrow(
      'the role lacks INSERT and DELETE on the table updates',
    );
    expect(run('.', 'check', '--db', humble)).toMatchObject({ status: 0 });
    psql(db, '-c', 'GRANT ALL ON updates, ngt3d_format TO humble');

    // As any writer does, until its transaction ends.
    const holder = spawn(findProgram('psql')!, [db, '-XAt']);
    holder.stdin.write('BEGIN; LOCK updates IN ROW EXCLUSIVE MODE; SELECT 1 + 41;\n');
    let said = '';
    holder.stdout.on('data', (text) => (said += text));
    try {
      await eventually(() => expect(said).toContain('42'));
      const servers = await Promise.all(
        [db, humble].map((url) => lab.server(['--db', url, '--reread-interval', '50'])),
      );
      const writers = await Promise.all(servers.map((server) => joined(server)));
      for (let count = 0; count < 20; count++) writers.forEach(({ add }) => add());
      await allCount(40, ...writers);
      expect(await health(servers[1])).toMatchObject({ code: 200 });
      await Promise.all(servers.map((server) => server.stop('SIGTERM')));
      expect((await joined(await lab.server(['--db', humble]))).count()).toBe(40);
    } finally {
      holder.kill();
    }
  });

  (HAS_REDIS ? it : it.skip)(
    'hears nothing of a copy of its database on the same Redis, and relays an edit in a few bytes',
    async () => {
      const redis = await lab.proxy(await lab.redis());
      const serve = (db: string) =>
        lab.server([
          '--db',
          db,
          '--redis',
          `redis://127.0.0.1:${redis.port}`,
          '--reread-interval',
          '1000000',
        ]);
      const production = newPostgres();
      const first = await serve(production);
      const seed = await joined(first);
      fill(seed.store, 500);
      for (let count = 0; count < 200; count++) seed.add(0);
      await stored(seed);
      await first.stop('SIGTERM');
      const staging = newPostgres(production.split('/').at(-1));
      const [file, copy] = ['sync.db', 'copy.db'].map((name) => join(lab.folder(), name));
      const servers = await Promise.all([production, production, staging, file, copy].map(serve));
      const [a, b, c, d, e, f] = await Promise.all(
        [...servers, await serve(file)].map((server) => joined(server)),
      );
      const peers = () => [a, b, c, d, e, f].map(({ store }) => getPresence(store).getPeers().length);
      await eventually(() => expect(peers()).toEqual([1, 1, 0, 1, 0, 1]));

      [c, d, e].forEach(({ add }, index) => add(10 ** (index + 1)));
      await stored(c, d, e);
      await allCount(100, f);
      const { up } = redis.carried;
      a.add();
      await allCount(1, b);
      expect(redis.carried.up - up).toBeLessThan(300);
      expect([[a, b, c, d, e, f].map(({ count }) => count()), peers()]).toEqual([
        [1, 1, 10, 100, 1000, 100],
        [1, 1, 0, 1, 0, 1],
      ]);
    },
  );

  it('acknowledges nothing while the database is down, and everything once it is back', async () => {
    const server = await lab.server(['--db', newPostgres()]);
    const [a, b] = [await joined(server), await joined(server)];
    await postgres.stop();
    a.add(5);
    await eventually(() => expect(server.output()).toContain('cannot store an edit'));
    expect([a.pending(), b.count(), await health(server)]).toMatchObject([
      1,
      0,
      { code: 503, status: 'down' },
    ]);
    await eventually(() => expect(a.connection.error?.message).toContain('the server cannot store edits'));
    await postgres.start();
    await stored(a);
    expect(a.connection.error).toBeNull();
    await allCount(5, a, b);
  });
});
