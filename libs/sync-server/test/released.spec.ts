// Clients and servers are updated at different times.
import { createGraph, exportGraph, getPresence, type GraphStore, type Operation } from 'ngt3d/collab/store';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { allCount, client, eventually, fill, joined, lab, sizeOf, stored } from '../spec-support/clients';
import { run } from '../spec-support/databases';
import { deepValue, rawClient } from '../spec-support/raw';
import { HAS_RELEASE, released } from '../spec-support/released';

const commit = (store: GraphStore, ...ops: Operation[]) => (store.edit(ops), store.commit()!);

(HAS_RELEASE ? describe : describe.skip)('with the release 0.1', () => {
  let old: ReturnType<typeof released>;
  beforeAll(() => void (old = released()));

  const oldClient = (server: { url: string }, options = {}, store = old.store.createGraph()) =>
    client(server, options, store, old.store.connectGraph);

  it.each(['new', 'old'])('lets both kinds of client work together on the %s server', async (kind) => {
    const db = ['--db', join(lab.folder(), 'sync.db')];
    const server = await lab.server(db, kind === 'old' ? { main: old.main } : {});
    const onError = jest.fn();
    const [a, b] = [
      await joined(server, {}, createGraph({ onError })),
      oldClient(server, {}, old.store.createGraph({ onError })),
    ];
    fill(b.store, 100);
    b.store.edit({ otype: 'text.init', key: 'n0', path: 'text', value: 'Hello' });
    b.add();
    await allCount(1, a);
    commit(a.store, { otype: 'array.setItem', key: 'n1', path: 'scale', index: 1, value: 2 });
    commit(
      a.store,
      { otype: 'node.move', key: 'n2', value: 'n1' },
      { otype: 'vector3.add', key: 'n2', path: 'position', value: [1, 0, 0] },
    );
    a.add();
    await allCount(2, b);
    commit(
      b.store,
      ...['n1', 'n2'].map((key) => ({
        otype: 'vector3.add',
        key,
        path: key === 'n1' ? 'scale' : 'position',
        value: [1, 1, 1],
      })),
    );
    b.add();
    await allCount(3, a);
    await stored(a, b);
    expect([a.store.getNode('n1')!['scale'], a.store.getNode('n2')!['position']]).toEqual([
      [2, 3, 2],
      [2, 1, 1],
    ]);
    expect(old.store.exportGraph(b.store)).toEqual(exportGraph(a.store));

    getPresence(a.store).update({ name: 'New' });
    old.store.getPresence(b.store).update({ name: 'Old' });
    const names = () =>
      [getPresence(a.store), old.store.getPresence(b.store)].map((it) =>
        it.getPeers().map(({ name }) => name),
      );
    await eventually(() => expect(names()).toEqual([['Old'], ['New']]));
    b.connection.disconnect();
    await eventually(() => expect(names()).toEqual([[], []]));

    // Each server opens what the other has stored.
    await server.stop('SIGTERM');
    const reader = await joined(await lab.server(db, kind === 'old' ? {} : { main: old.main }));
    expect([exportGraph(reader.store), onError.mock.calls]).toEqual([exportGraph(a.store), []]);
  });

  it('keeps an old client that is quiet, and sends it a large room in slices', async () => {
    const server = await lab.server(['--timeout', '1000']);
    const writer = await joined(server);
    fill(writer.store, 300);
    await stored(writer);
    const proxy = await lab.proxy(server);
    const reader = oldClient(proxy);
    const [sizes, whenConnected] = [new Set<number>(), [] as number[]];
    reader.store.subscribe(() => sizes.add(sizeOf(reader)));
    reader.connection.subscribe(() => whenConnected.push(sizeOf(reader)));
    await eventually(() => expect(reader.connection.status).toBe('connected'));
    await sleep(1500);
    expect([sizes.size > 10, whenConnected, proxy.attempts.length]).toEqual([true, [300], 1]);
  });

  it('says nothing to an old client while the auth hook fails, so that it backs off', async () => {
    const auth = join(lab.folder(), 'auth.mjs');
    writeFileSync(
      auth,
      "let calls = 0; export default () => { if (++calls < 3) throw new Error('down'); return 'write'; };",
    );
    const server = await lab.server(['--auth', auth]);
    const { heard, closed } = await rawClient(server);
    expect([await closed, heard]).toEqual(['1013 the server cannot check tokens', []]);
    const writer = oldClient(server);
    writer.add();
    await stored(writer);
  });

  it('sends an old server a commit that is over its limit in slices', async () => {
    const server = await lab.server(['--max-payload', '100000'], { main: old.main });
    const writer = await joined(server, { maxRetryDelay: 50 });
    fill(writer.store, 300);
    await stored(writer);
    expect(sizeOf(await joined(server))).toBe(300);
    commit(writer.store, { otype: 'string.set', key: '.', path: 'a', value: 'x'.repeat(200_000) });
    await eventually(() =>
      expect([writer.connection.status, writer.connection.error?.message]).toEqual([
        'closed',
        expect.stringContaining('--max-payload'),
      ]),
    );
    writer.store.undo();
    await stored(await joined(server, {}, writer.store));
  });

  it('repairs a room that an old server let a writer ruin, and tells an old client of it until then', async () => {
    const cwd = lab.folder();
    const before = await lab.server([], { cwd, main: old.main });
    const writer = oldClient(before);
    writer.add(7);
    await stored(writer);
    writer.connection.disconnect();
    const { send, outcome } = await rawClient(before);
    send(0, 2, deepValue(1000));
    expect(await outcome()).toBe('stored');
    await before.stop('SIGTERM');

    const server = await lab.server([], { cwd });
    const { connection } = oldClient(server);
    await eventually(() => expect(connection.error?.message).toContain('the room is damaged'));
    expect(run(cwd, 'repair', 'room').status).toBe(0);
    await allCount(7, await joined(server));
  });
});
