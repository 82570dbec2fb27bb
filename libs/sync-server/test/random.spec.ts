// `SEED=7 RUNS=400 npm run test:unit sync-server/test/random` searches longer.
import { createGraph, type GraphStore } from 'ngt3d/collab/store';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { dice } from '../../../projects/ngt3d/collab/spec-support/stores';
import { client, eventually, fill, joined, lab, metrics, stored } from '../spec-support/clients';
import { run } from '../spec-support/databases';
import { mischief } from '../spec-support/mischief';
import { rawClient } from '../spec-support/raw';

// Ties are broken by Yjs's client ids, so those must repeat too.
let mockNextId = () => 0;
jest.mock('lib0/random', () => ({ ...jest.requireActual('lib0/random'), uint32: () => mockNextId() }));

const SEED = Number(process.env['SEED'] ?? 1);
const RUNS = Number(process.env['RUNS'] ?? 20);
const PATIENCE = 60_000 + RUNS * 5000;

const textOf = (store: GraphStore) => JSON.stringify(store.getState().graph);
const quiet = () => createGraph({ onError: () => undefined });

function diceFor(seed: number) {
  const ids = dice(-seed);
  mockNextId = () => 3 + ids.below(2 ** 32 - 3);
  return dice(seed);
}

it(
  "keeps the others' edits through a restart, whatever one client sends",
  async () => {
    jest.spyOn(console, 'log').mockImplementation();
    const db = ['--db', join(lab.folder(), 'sync.db')];
    const server = await lab.server(db);
    const [rooms, outcomes] = [new Map<string, string>(), new Set<string>()];
    const storedEdits = async () => (await metrics(server))['store_seconds_count'];
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      const [chance, room, aimed] = [diceFor(seed), `seed-${seed}`, seed % 2 === 0];
      const [a, b] = [await joined(server, { room }, quiet()), await joined(server, { room }, quiet())];
      const troubles: string[] = [];
      for (const { connection } of [a, b]) connection.subscribe(({ status }) => troubles.push(status));
      const keys: string[] = [];
      const work = async ({ store, add }: typeof a) => {
        const key = `n${keys.length}`;
        keys.push(key);
        store.edit({ otype: 'node.insert', key: '.', value: { key, tag: 'Group' } });
        store.edit({ otype: 'text.init', key, path: 'text', value: 'Hello' });
        const text = store.getNode('n0')?.['text'];
        if (typeof text === 'string')
          store.edit({ otype: 'text.insert', key: 'n0', path: 'text', position: 0, value: '+' });
        add();
        await stored(a, b);
      };
      let raw = await rawClient(server, room);
      for (let step = 0; step < 15; step++) {
        // A writer may also write in the name of an edit that is on its way, so none is.
        await eventually(() =>
          expect([room, a.store.getState().vectorClock]).toEqual([room, b.store.getState().vectorClock]),
        );
        if (step % 3 === 0) await work(chance.pick([a, b]));
        const before = await storedEdits();
        raw.socket.send(mischief(chance, room, Buffer.from(a.store.getSnapshot().update, 'base64'), aimed));
        const outcome = await raw.outcome();
        const isStored = (await storedEdits()) > before;
        outcomes.add(isStored ? 'stored' : outcome === 'stored' ? 'ignored' : outcome);
        expect([room, isStored && outcome]).toEqual([room, isStored && 'stored']);
        if (outcome !== 'stored')
          raw = await rawClient(server, room, '', chance.pick(['4.8.0', 'ngt3d/2 60000']));
      }
      raw.socket.close();
      const late = await joined(server, { room }, quiet());
      await work(a);
      await work(b);
      await eventually(() =>
        expect([room, textOf(b.store), textOf(late.store)]).toEqual([room, textOf(a.store), textOf(a.store)]),
      );
      // A writer may delete what it can name.
      const kept = aimed ? keys.slice(-2) : keys;
      expect([
        room,
        kept.filter((key) => !/Hello$/.test(`${a.store.getNode(key)?.['text']}`)),
        troubles,
      ]).toEqual([room, [], []]);
      if (!aimed) expect([room, a.count()]).toEqual([room, keys.length]);
      rooms.set(room, textOf(a.store));
      // Every other pair of rooms is left open, and so unmerged.
      if (seed % 4 < 2 || seed < SEED + RUNS - 40) for (const { store } of [a, b, late]) store.destroy();
    }
    await server.stop('SIGKILL');
    expect(server.output().match(/.*(damaged|cannot merge|could not apply|Error).*/g)).toBeNull();
    expect(run('.', 'check', ...db).said).toMatch(/^(.*: readable, [^.]*\.\n)*\d+ rooms?, 0 damaged.$/);
    const restarted = await lab.server(db);
    for (const [room, expected] of rooms)
      expect([room, textOf((await joined(restarted, { room }, quiet())).store)]).toEqual([room, expected]);
    if (RUNS < 20) return;
    for (const kind of ['stored', 'ignored', 'could not read', 'levels', 'two places', 'lacks'])
      expect([...outcomes].join()).toContain(kind);
  },
  PATIENCE,
);

it(
  'gives all clients one graph and exact sums, however their links are cut',
  async () => {
    const db = ['--db', join(lab.folder(), 'sync.db'), '--reread-interval', '20'];
    const servers = [await lab.server(db), await lab.server(db)];
    for (let seed = SEED; seed < SEED + RUNS / 5; seed++) {
      const [{ below, pick }, room] = [diceFor(seed), `seed-${seed}`];
      const proxies = await Promise.all([0, 0, 1].map((index) => lab.proxy(servers[index])));
      const clients = proxies.map((proxy) => ({
        ...client(proxy, { room, maxRetryDelay: 10 }),
        proxy,
        done: [] as number[],
      }));
      for (let step = 0; step < 50; step++) {
        const { store, add, proxy, done } = pick(clients);
        const action = below(10);
        if (action < 5) {
          const [key, value] = [pick(store.getNode('.')!.children), below(1000)];
          if (key)
            store.edit(
              pick([
                { otype: 'node.remove', key },
                { otype: 'text.init', key, path: 'text', value: 'é😀'.repeat(below(9000)) },
              ]),
            );
          done.push((add(value), value));
        } else if (action < 7) done.push((fill(store, 1 + below(80), `${step}.`), 0));
        else if (action === 7 && store.undo()) done.pop();
        else if (action === 8) proxy.cut();
        else proxy.cutAfter = 80_000 + below(100_000);
        await sleep(below(8));
      }
      await stored(...clients);
      const fresh = await joined(servers[1], { room });
      const sum = clients.flatMap(({ done }) => done).reduce((a, b) => a + b, 0);
      await eventually(() =>
        expect([
          room,
          ...clients.map(({ store, count }) => [textOf(store) === textOf(fresh.store), count()]),
        ]).toEqual([room, ...Array(3).fill([true, sum])]),
      );
      for (const { store } of [...clients, fresh]) store.destroy();
    }
  },
  PATIENCE,
);
