// `SEED=7 RUNS=400 npm run test:unit collab/store/random` searches longer.
import {
  applyOperation,
  createGraph,
  type CRDTMessage,
  decode,
  DType,
  encode,
  type GraphStore,
  type Operation,
} from 'ngt3d/collab/store';
import { commit, dice, graphOf, insert, move, remove, sync, viaJson } from '../spec-support/stores';

// Ties are broken by Yjs's client ids, so those must repeat too.
let mockNextId = () => 0;
jest.mock('lib0/random', () => ({ ...jest.requireActual('lib0/random'), uint32: () => mockNextId() }));

const SEED = Number(process.env['SEED'] ?? 1);
const RUNS = Number(process.env['RUNS'] ?? 25);
const STEPS = 200;
const KEYS = [...'abcdefgh'];

DType.register<number[]>('tally', [], (a, b) => [...a, ...b].slice(-4));

function propertyEdits({ below, pick }: ReturnType<typeof dice>): Record<string, () => unknown> {
  const number = () => below(7) - 3;
  const vector = () => [number(), number(), number()];
  const turn = () =>
    pick([
      [0, 0, 0.6, 0.8],
      [0.6, 0, 0, 0.8],
      [0, 1, 0, 0],
    ]);
  const word = () => pick(['x', 'yz', 'é', 'hello ']);
  const flag = () => below(2) === 0;
  const color = () => pick(['#ff0000', '#0f0', '#123456']);
  const record = () => ({ [word()]: number() });
  const kinds = {
    number: [number, 'set add multiply min max'],
    string: [word, 'set concat'],
    boolean: [flag, 'set or and'],
    vector3: [vector, 'set add multiply applyEuler'],
    euler: [vector, 'set add'],
    quaternion: [turn, 'set multiply'],
    color: [color, 'set blend'],
    array: [vector, 'set union'],
    object: [record, 'set merge'],
    tally: [vector, 'set merge'],
    text: [word, 'init insert delete replace'],
  } as const;
  return {
    ...Object.fromEntries(
      Object.entries(kinds).flatMap(([dtype, [make, verbs]]) =>
        verbs.split(' ').map((verb) => [`${dtype}.${verb}`, make]),
      ),
    ),
    'vector3.applyQuaternion': turn,
    'array.push': number,
    'array.setItem': number,
    'array.remove': number,
    'property.remove': () => undefined,
  };
}

/** An operation that suits the store's graph. */
function randomEdit(store: GraphStore, chance: ReturnType<typeof dice>): Operation | undefined {
  const { below, pick } = chance;
  const present = KEYS.filter((key) => store.getNode(key));
  const [key, parent] = [pick(present), pick(['scene', ...present])];
  const kind = below(10);
  if (!key || kind < 2) return insert(pick(KEYS), parent, { number: below(3) }, below(4));
  if (kind < 4) {
    for (let above: string | undefined = parent; above; above = store.getParent(above))
      if (above === key) return;
    return move(key, parent, below(4));
  }
  if (kind === 4 && below(3) === 0) return remove(key);
  const edits = propertyEdits(chance);
  const otype = kind < 7 ? pick(['text.insert', 'text.delete', 'text.replace']) : pick(Object.keys(edits));
  const target = {
    key: pick([key, 'scene']),
    path: otype === 'property.remove' ? 'number' : otype.split('.')[0],
  };
  if (otype === 'array.setItem')
    return { otype, ...target, index: below(4), value: edits[otype](), initial: [7, 8, 9] };
  if (kind === 9 && below(2) === 0)
    return {
      otype: pick(['vector3.set', 'vector3.add']),
      key,
      path: 'position',
      value: edits['vector3.set'](),
    };
  if (!/^text\.(?!init)/.test(otype)) return { otype, ...target, value: edits[otype]() };
  const text = store.getNode(target.key)!['text'] as string | undefined;
  if (text === undefined) return { otype: 'text.init', ...target, value: 'first' };
  const position = below(text.length + 1);
  return {
    otype,
    ...target,
    position,
    length: below(Math.min(4, text.length - position + 1)),
    value: edits[otype](),
  };
}

function expectSoundTree(store: GraphStore) {
  const { nodes } = graphOf(store);
  const children = Object.values(nodes).flatMap((node) => node.children);
  if (['scene', ...children].sort().join() !== Object.keys(nodes).sort().join())
    throw new Error(JSON.stringify(nodes));
  for (const key of KEYS)
    if (store.getNode(key) !== nodes[key]) throw new Error(`getNode differs for ${key}`);
}

const used = new Set<string>();

function play(seed: number) {
  const chance = dice(seed);
  const { below, pick } = chance;
  mockNextId = () => below(2 ** 32);
  const network: { to: number; message: CRDTMessage }[] = [];
  const clients = [0, 1, 2, 3].map((index) => {
    const onSend = (message: CRDTMessage) => {
      // One in ten is lost, and one in ten comes twice.
      for (const to of [0, 1, 2, 3].filter((other) => other !== index)) {
        for (let copies = pick([0, 1, 1, 1, 1, 1, 1, 1, 1, 2]); copies > 0; copies--)
          network.push({ to, message });
      }
    };
    // What each commit adds to the counter, which is never set: the sum must be exact.
    return {
      store: createGraph({ sessionId: 'same', onSend }),
      buffered: 0,
      done: [] as number[],
      undone: [] as number[],
    };
  });
  let sum = 0;
  const close = (client: (typeof clients)[number]) => {
    const shown = JSON.stringify(graphOf(client.store));
    if (client.store.commit()) [client.done, client.undone] = [[...client.done, client.buffered], []];
    expect(JSON.stringify(graphOf(client.store))).toBe(shown);
    sum += client.buffered;
    client.buffered = 0;
  };

  for (let step = 0; step < STEPS; step++) {
    const client = pick(clients);
    const { store } = client;
    const before = graphOf(store);
    const action = below(20);
    if (action < 7) {
      const edit = randomEdit(store, chance);
      if (!edit) continue;
      store.edit(edit);
      used.add(edit.otype);
      // Sums in another order may differ in their last bit.
      const rounded = (graph: unknown) =>
        JSON.parse(JSON.stringify(graph, (_, it) => (typeof it === 'number' ? +it.toFixed(6) : it)));
      expect(rounded(graphOf(store))).toEqual(rounded(applyOperation(before, edit)));
    } else if (action < 9) {
      const value = below(1000);
      store.edit({ otype: 'number.add', key: '.', path: 'counter', value });
      client.buffered += value;
    } else if (action < 13) {
      close(client);
    } else if (action === 13) {
      close(client);
      expect(!!store.undo()).toBe(client.done.length > 0);
      for (const added of client.done.splice(-1))
        [sum, client.undone] = [sum - added, [...client.undone, added]];
    } else if (action === 14) {
      expect(!!store.redo()).toBe(client.undone.length > 0);
      for (const added of client.undone.splice(-1))
        [sum, client.done] = [sum + added, [...client.done, added]];
    } else if (action === 15 && below(3) === 0) {
      store.cancelEdits();
      client.buffered = 0;
    } else if (action === 16 && below(6) === 0) {
      for (const { msg } of store.getState().journal) if (below(4) > 0) store.ack(msg.id);
      store.compact();
      [client.done, client.undone] = [[], []];
    } else if (action === 17) {
      sync(store, pick(clients).store);
    } else {
      for (let count = below(12); count > 0 && network.length > 0; count--) {
        const [{ to, message }] = network.splice(below(network.length), 1);
        clients[to].store.receive(below(2) ? viaJson(message) : decode(encode(message)));
      }
    }
    expectSoundTree(store);
  }

  clients.forEach(close);
  const stores = clients.map(({ store }) => store);
  sync(...stores);
  const expected = JSON.stringify(
    graphOf(createGraph({ initialSnapshot: viaJson(stores[0].getSnapshot()) })),
  );
  for (const store of stores) {
    expect(JSON.stringify(graphOf(store))).toBe(expected);
    const { snapshot, journal } = viaJson(store.getState());
    const rebuilt = createGraph({ initialSnapshot: snapshot });
    for (const { msg } of journal) rebuilt.receive(msg);
    expect(JSON.stringify(graphOf(rebuilt))).toBe(expected);
  }
  expect(stores[0].getNode('scene')!['counter'] ?? 0).toBe(sum);
  commit(stores[1], insert('last', 'scene', {}, 1));
}

it('gives four clients equal graphs and exact sums, whatever is lost, repeated, reordered or undone', () => {
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    try {
      play(seed);
    } catch (error) {
      (error as Error).message = `With SEED=${seed}: ${(error as Error).message}`;
      throw error;
    }
  }
  const all = [...Object.keys(propertyEdits(dice(0))), 'node.insert', 'node.move', 'node.remove'];
  if (RUNS >= 25) expect([...used].sort()).toEqual(all.sort());
}, 600_000);
