// The timeouts here are a fifteenth of the usual ones, and the links as much faster.
import { createGraph, getPresence, type TransferProgress } from 'ngt3d/collab/store';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  allCount,
  client,
  eventually,
  fill,
  joined,
  lab,
  metrics,
  sizeOf,
  stored,
} from '../spec-support/clients';
import { rawClient } from '../spec-support/raw';

const QUICK = { timeout: 1000, maxRetryDelay: 300 };

/** All that a connection says of itself from now on. */
function watch({ connection }: ReturnType<typeof client>) {
  const [statuses, steps]: [string[], (TransferProgress | null)[]] = [[], []];
  connection.subscribe(({ status }) => statuses.push(status));
  connection.subscribeProgress((progress) => steps.push(progress));
  return { statuses, steps };
}

function expectRising(steps: (TransferProgress | null)[], direction: string, bytes: number) {
  const shown = steps.filter((step) => step !== null);
  const shares = shown.map(({ loaded, total }) => loaded / total);
  expect(shares).toEqual([...shares].sort((a, b) => a - b));
  expect([
    shown.length > 20,
    shares[0] < 0.1,
    shares.at(-1)! > 0.9,
    shares.at(-1)! <= 1,
    steps.at(-1),
  ]).toEqual([true, true, true, true, null]);
  expect(shown[0]).toMatchObject({ direction, total: expect.closeTo(bytes, -5.3) });
}

it.each([
  ['many nodes', (store: Parameters<typeof fill>[0]) => fill(store, 1000)],
  [
    'one value',
    (store: Parameters<typeof fill>[0]) => (
      store.edit({ otype: 'string.set', key: '.', path: 'a', value: 'x'.repeat(1e6) }),
      store.commit()
    ),
  ],
])(
  'carries %s over a link that needs several timeouts for it, both ways, and says how far it is',
  async (_, write) => {
    const server = await lab.server(['--timeout', '1000', '--max-payload', '50000']);
    const proxy = await lab.proxy(server);
    proxy.rate = 450_000;
    const [writer, present] = [await joined(proxy, QUICK), await joined(proxy, QUICK)];
    const [ofWriter, ofPresent] = [watch(writer), watch(present)];
    write(writer.store);
    await stored(writer);
    const late = client(proxy, QUICK);
    const ofLate = watch(late);
    const expected = JSON.stringify(writer.store.getState().graph);
    await eventually(() =>
      expect([present, late].map(({ store }) => JSON.stringify(store.getState().graph) === expected)).toEqual(
        [true, true],
      ),
    );
    expect([ofWriter.statuses, ofPresent.statuses, ofLate.statuses]).toEqual([[], [], ['connected']]);
    expectRising(ofWriter.steps, 'upload', 1e6);
    expectRising(ofPresent.steps, 'download', 1e6);
    expectRising(ofLate.steps, 'download', 1e6);
  },
);

it('goes on where it was cut, both ways, and shows a room only when it is whole', async () => {
  const server = await lab.server();
  const proxy = await lab.proxy(server);
  Object.assign(proxy, { cutAfter: 150_000, rate: 3e6 });
  const options = { ...QUICK, maxRetryDelay: 20 };
  const writer = await joined(proxy, options);
  fill(writer.store, 1000);
  await stored(writer);
  const reader = client(proxy, options);
  const sizes = new Set<number>();
  reader.store.subscribe(() => sizes.add(sizeOf(reader)));
  const { steps } = watch(reader);
  await eventually(() => expect(reader.connection.status).toBe('connected'));
  expect([[...sizes], proxy.attempts.length > 12, proxy.carried.down < 1.5e6]).toEqual([[1000], true, true]);
  expect(steps.findLast((step) => step)!.loaded).toBeGreaterThan(0.9e6);
});

it.each([[['up', 'down']], [['up']], [['down']]] as const)(
  'goes offline behind a link that swallows %j, and comes back',
  async (directions) => {
    const server = await lab.server();
    const proxy = await lab.proxy(server);
    const [a, b] = [await joined(proxy, QUICK), await joined(server)];
    const { statuses } = watch(a);
    // A link that is only quiet stays up.
    if (directions.length === 2) await sleep(2 * QUICK.timeout);
    expect(statuses).toEqual([]);
    proxy.swallow(directions);
    a.add();
    b.add();
    // Each attempt that gets no answer is given up.
    await eventually(() => expect(proxy.attempts.length).toBeGreaterThan(3));
    expect([statuses, a.connection.error, a.pending()]).toEqual([['offline'], null, 1]);
    await eventually(() => expect(getPresence(b.store).getPeers()).toEqual([]));
    proxy.mend();
    await stored(a);
    await allCount(2, a, b);
    await eventually(() => expect(getPresence(b.store).getPeers()).toHaveLength(1));
  },
);

it('goes offline when the server freezes, and comes back when it thaws', async () => {
  const server = await lab.server();
  const a = await joined(server, QUICK);
  process.kill(server.pid, 'SIGSTOP');
  a.add();
  await eventually(() => expect(a.connection.status).toBe('offline'));
  process.kill(server.pid, 'SIGCONT');
  await stored(a);
  await allCount(1, a, await joined(server));
});

it('gets in although the server is busy for longer than the timeout at each attempt, as with a large room', async () => {
  const auth = join(lab.folder(), 'auth.mjs');
  writeFileSync(
    auth,
    "export default () => (Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500), 'write');",
  );
  const a = client(await lab.server(['--auth', auth]), { timeout: 300, maxRetryDelay: 50 });
  const { statuses } = watch(a);
  await eventually(() => expect(statuses.slice(0, 2)).toEqual(['offline', 'connected']));
});

it('lets a listener of progress undo the commit that it hears of', async () => {
  const server = await lab.server();
  const a = await joined(server);
  const stop = a.connection.subscribeProgress(() => (stop(), a.store.undo()));
  fill(a.store, 100);
  await stored(a);
  expect([sizeOf(a), sizeOf(await joined(server))]).toEqual([0, 0]);
});

describe('a reader', () => {
  function readOnlyServer(...args: string[]) {
    const auth = join(lab.folder(), 'auth.mjs');
    writeFileSync(auth, "export default () => 'read';");
    return lab.server(['--auth', auth, ...args]);
  }

  it('shares a presence that is longer than one message may be', async () => {
    const server = await readOnlyServer('--max-payload', '20000');
    const [a, b] = [await joined(server), await joined(server)];
    getPresence(a.store).update({ data: 'x'.repeat(50_000) });
    await eventually(() => expect(getPresence(b.store).getPeers()[0].data).toHaveLength(50_000));
  });

  it('may edit again if a listener disconnects it just as it is let in', async () => {
    const a = client(await readOnlyServer());
    a.store.subscribe(a.connection.disconnect);
    await eventually(() => expect(a.connection.status).toBe('closed'));
    a.add();
    expect([a.connection.readOnly, a.count()]).toEqual([false, 1]);
  });
});

it('waits longer and longer, by chance and up to its limit, while the auth hook fails', async () => {
  const auth = join(lab.folder(), 'auth.mjs');
  writeFileSync(
    auth,
    "let calls = 0; export default () => { if (++calls < 7) throw new Error('down'); return 'write'; };",
  );
  const server = await lab.server(['--auth', auth]);
  const timers = jest.spyOn(globalThis, 'setTimeout');
  const a = client(server, { maxRetryDelay: 600 });
  await eventually(() => expect(a.connection.error?.message).toContain('the server cannot check tokens'));
  await eventually(() => expect([a.connection.status, a.connection.error]).toEqual(['connected', null]));
  // Only the waits between attempts are no whole numbers.
  const waits = timers.mock.calls.map(([, wait = 0]) => wait).filter((wait) => wait % 1 > 0);
  const shares = waits.map((wait, index) => wait / Math.min(250 * 2 ** index, 600));
  expect(shares.map((share) => share >= 0.5 && share <= 1)).toEqual(Array(6).fill(true));
  expect(new Set(shares).size).toBe(6);
});

it('gives up an attempt whose token or auth hook never answers', async () => {
  const auth = join(lab.folder(), 'auth.mjs');
  writeFileSync(auth, "export default (token) => token === 'stuck' ? new Promise(() => {}) : 'write';");
  const server = await lab.server(['--auth', auth, '--timeout', '500']);
  const tokens = [new Promise<string>(() => undefined), 'stuck', 'good'];
  await joined(server, { ...QUICK, token: () => tokens.shift()! });
  expect(tokens).toEqual([]);
});

it('drops a client that has stopped reading, but not one that is sent a single large edit', async () => {
  const server = await lab.server(['--max-buffer', '200000']);
  const [writer, reader, deaf] = [await joined(server), await joined(server), await rawClient(server)];
  const { statuses } = watch(reader);
  deaf.send(0, 0, Uint8Array.of(0));
  await deaf.outcome();
  deaf.socket.pause();
  const dropped = async () => (await metrics(server))['refusals_total{cause="buffer"}'];
  // The kernel takes some megabytes first.
  for (let round = 0; round < 40 && (await dropped()) === 0; round++) {
    writer.store.edit({ otype: 'string.set', key: '.', path: 'a', value: `${round}`.padEnd(1e6) });
    writer.add();
    await allCount(round + 1, reader);
  }
  expect([await dropped(), statuses]).toEqual([1, []]);
  await eventually(async () => expect(await metrics(server)).toMatchObject({ sockets: 2 }));
});

it('sends a store that comes back only what it lacks, and stores nothing for its return', async () => {
  const server = await lab.server();
  const proxy = await lab.proxy(server);
  const store = createGraph();
  for (let round = 0; round < 300; round++) {
    fill(store, 1, `${round}.`);
    store.undo();
    fill(store, 1, `${round}-`);
  }
  const first = await joined(proxy, {}, store);
  await stored(first);
  first.connection.disconnect();
  const [before, sent] = [await metrics(server), proxy.carried.up];
  const again = await joined(proxy, {}, store);
  again.add();
  await stored(again);
  expect((await metrics(server))['edit_bytes_total'] - before['edit_bytes_total']).toBeLessThan(150);
  expect(proxy.carried.up - sent).toBeLessThan(900);
});
