import { createGraph } from 'ngt3d/collab/store';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import {
  allCount,
  client,
  eventually,
  fill,
  health,
  joined,
  lab,
  metrics,
  sizeOf,
  stored,
} from '../spec-support/clients';
import { sqlite } from '../spec-support/databases';
import { findProgram } from '../spec-support/programs.mjs';
import { rawClient, updateOf } from '../spec-support/raw';

(findProgram('prlimit') ? it : it.skip)(
  'says that the disk is full, to /health and to the writer, until it is not',
  async () => {
    const server = await lab.server();
    const [writer, reader] = [await joined(server, { maxRetryDelay: 100 }), await joined(server)];
    expect(await health(server)).toMatchObject({ code: 200 });
    const limitFiles = (bytes: string) =>
      execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
    limitFiles('200000');
    fill(writer.store, 400);
    await eventually(() =>
      expect(writer.connection.error?.message).toContain('the server cannot store edits'),
    );
    expect([await health(server), writer.pending(), reader.connection.status]).toEqual([
      { code: 503, status: 'down', database: 'down' },
      1,
      'connected',
    ]);
    expect(await metrics(server)).toMatchObject({ 'up{service="database"}': 0 });

    limitFiles('unlimited');
    await stored(writer);
    await eventually(() => expect(sizeOf(reader)).toBe(400));
    expect([writer.connection.error, await health(server)]).toMatchObject([null, { code: 200 }]);
  },
);

describe('a room that is full', () => {
  const small = () => lab.server(['--max-room-size', '100000']);

  it.each([70, 200])(
    'turns down %d kB at once, goes on showing the others, and saves again after an undo',
    async (count) => {
      const server = await small();
      const [a, b] = [await joined(server), await joined(server)];
      fill(b.store, 50, 'b');
      await stored(b);
      fill(a.store, count);
      await eventually(() =>
        expect(a.connection.error?.message).toMatch(/not saved.*100000 bytes \(--max-room-size\)/),
      );
      b.add();
      await allCount(1, a);
      expect([a.connection.status, a.pending(), sizeOf(b)]).toEqual(['connected', 1, 50]);
      a.store.undo();
      a.add();
      await stored(a);
      await allCount(2, a, b, await joined(server));
      expect([a.connection.error, sizeOf(a), sizeOf(b)]).toEqual([null, 50, 50]);
    },
  );

  it('takes the edits that waited once something is removed', async () => {
    const server = await small();
    const a = await joined(server);
    fill(a.store, 80, 'old');
    fill(a.store, 30, 'new');
    await eventually(() => expect([a.pending(), !!a.connection.error]).toEqual([1, true]));
    for (let index = 0; index < 40; index++) a.store.edit({ otype: 'node.remove', key: `old${index}` });
    a.store.commit();
    await stored(a);
    expect(sizeOf(await joined(server))).toBe(70);
  });

  it.each([70, 200])('can be freed of %d kB by an undo in the listener that hears of it', async (count) => {
    const a = await joined(await small());
    fill(a.store, 50, 'old');
    await stored(a);
    const stop = a.connection.subscribe(({ error }) => error && (stop(), a.store.undo()));
    fill(a.store, count);
    await stored(a);
    expect([sizeOf(a), a.connection.error]).toEqual([50, null]);
  });

  it('takes the undo of many small nodes, though each leaves a trace', async () => {
    const server = await small();
    const a = await joined(server);
    fill(a.store, 93, 'old');
    await stored(a);
    for (let index = 0; index < 120; index++)
      a.store.edit({ otype: 'node.insert', key: 'scene', value: { key: `n${index}`, tag: 'Group' } });
    a.store.commit();
    await eventually(() => expect(a.connection.error).not.toBeNull());
    a.store.undo();
    await stored(a);
    expect(sizeOf(await joined(server))).toBe(93);
  });

  it('is freed by a removal also after an upload was cut', async () => {
    const server = await small();
    const proxy = await lab.proxy(server);
    const a = await joined(proxy, { maxRetryDelay: 20 });
    fill(a.store, 80, 'old');
    await stored(a);
    proxy.cutAfter = 100_000;
    fill(a.store, 60, 'new');
    await eventually(() => expect(a.connection.error).not.toBeNull());
    proxy.cutAfter = Infinity;
    for (let index = 0; index < 80; index++) a.store.edit({ otype: 'node.remove', key: `old${index}` });
    a.store.commit();
    await stored(a);
    expect(sizeOf(await joined(server))).toBe(60);
  });

  it('counts what is small on the wire and large in memory', async () => {
    const { send, outcome } = await rawClient(await small());
    send(
      0,
      2,
      updateOf((doc) => doc.getMap('nodes').set('a', Array(20_000).fill([]))),
    );
    expect(await outcome()).toMatch(/^4400 the room would be larger than its limit/);
  });
});

it('turns away a socket too many with the reason, lets it in later, and counts it all', async () => {
  const server = await lab.server(['--max-sockets', '2']);
  const [a, b] = [await joined(server), await joined(server, { room: 'secret' })];
  const third = client(server, { maxRetryDelay: 100 });
  await eventually(() => expect(third.connection.error?.message).toContain('its 2 sockets (--max-sockets)'));
  a.add();
  await stored(a);
  const figures = await metrics(server);
  expect(figures).toMatchObject({
    sockets: 2,
    rooms: 2,
    store_seconds_count: 1,
    'up{service="database"}': 1,
  });
  expect(figures['refusals_total{cause="sockets"}']).toBeGreaterThan(0);
  const response = await fetch(`http://127.0.0.1:${server.port}/metrics`);
  const text = await response.text();
  expect(response.headers.get('content-type')).toContain('text/plain; version=0.0.4');
  expect([text.includes('process_resident_memory_bytes'), text.includes('secret')]).toEqual([true, false]);
  b.connection.disconnect();
  await allCount(1, third);
  await eventually(() => expect(third.connection.error).toBeNull());
});

it('merges the edits to a large room without writing all of it again', async () => {
  const db = join(lab.folder(), 'sync.db');
  const server = await lab.server(['--db', db]);
  const store = createGraph();
  fill(store, 1500);
  const writer = await joined(server, {}, store);
  await stored(writer);
  const largest = () => sqlite(db, 'SELECT id FROM updates ORDER BY length(data) DESC');
  const first = largest();
  for (let count = 0; count < 520; count++) writer.add();
  await stored(writer);
  await server.stop('SIGTERM');
  expect([largest(), Number(sqlite(db, 'SELECT count(*) FROM updates')) <= 3]).toEqual([first, true]);

  const restarted = await lab.server(['--db', db]);
  const next = await joined(restarted);
  expect([next.count(), sizeOf(next)]).toEqual([520, 1500]);
  for (let index = 0; index < 1400; index++) next.store.edit({ otype: 'node.remove', key: `n${index}` });
  next.store.commit();
  await stored(next);
  await restarted.stop('SIGTERM');
  expect(Number(sqlite(db, 'SELECT sum(length(data)) FROM updates'))).toBeLessThan(200_000);
});
