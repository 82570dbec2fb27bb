import {
  connectGraph,
  type ConnectOptions,
  createGraph,
  getPendingCount,
  type GraphStore,
} from 'ngt3d/collab/store';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { Lab } from './processes';

/** What one test starts. */
export const lab = new Lab();
const stores: GraphStore[] = [];

afterEach(async () => {
  for (const store of stores.splice(0)) store.destroy();
  await lab.clear();
});

/** Waits until the expectations in `check` hold. */
export async function eventually(check: () => unknown) {
  for (const end = Date.now() + 25_000; ; await sleep(10)) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export function client(
  { url }: { url: string },
  options: Partial<ConnectOptions> = {},
  store = createGraph(),
  connect = connectGraph,
) {
  stores.push(store);
  return {
    store,
    connection: connect(store, { url, room: 'room', WebSocket, ...options }),
    pending: () => getPendingCount(store.getState()),
    count: () => store.getNode('scene')!['count'] ?? 0,
    /** Commits a step of a counter, so that a lost or a doubled one shows. */
    add: (value = 1) => (
      store.edit({ otype: 'number.add', key: 'scene', path: 'count', value }),
      store.commit()!
    ),
  };
}

/** A client that has all that the room had. */
export async function joined(...args: Parameters<typeof client>) {
  const made = client(...args);
  await eventually(() => expect(made.connection.status).toBe('connected'));
  return made;
}

export const stored = (...clients: ReturnType<typeof client>[]) =>
  eventually(() => expect(clients.map(({ pending }) => pending())).toEqual(clients.map(() => 0)));

export const allCount = (count: number, ...clients: ReturnType<typeof client>[]) =>
  eventually(() => expect(clients.map((it) => it.count())).toEqual(clients.map(() => count)));

/** The figures of `/metrics`, by their names and labels. */
export async function metrics({ port }: { port: number }) {
  const text = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  return Object.fromEntries(
    [...text.matchAll(/^ngt3d_sync_(\S+) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]),
  );
}

/** Commits nodes of about a kilobyte each. */
export function fill(store: GraphStore, count: number, prefix = 'n') {
  const note = 'x'.repeat(950);
  for (let index = 0; index < count; index++)
    store.edit({ otype: 'node.insert', key: 'scene', value: { key: prefix + index, tag: 'Group', note } });
  return store.commit()!;
}

export const sizeOf = ({ store }: { store: GraphStore }) => store.getNode('scene')!.children.length;

export const health = async ({ port }: { port: number }) => {
  const response = await fetch(`http://127.0.0.1:${port}/health`);
  return { code: response.status, ...((await response.json()) as object) };
};
