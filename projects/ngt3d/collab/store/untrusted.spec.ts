// The peer here writes to the Yjs document directly, as a faulty or newer client might.
import { fromBase64, toBase64 } from 'lib0/buffer';
import { buildSyncDigest, createGraph, getPresence, type GraphStore } from 'ngt3d/collab/store';
import { Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { commit, graphOf, insert, move, op, outline, pair, sync, valueIn } from '../spec-support/stores';

function watched() {
  const errors: string[] = [];
  const [store, other] = pair([insert('cube', 'scene', { p: 1 })], {
    onError: ({ message }) => errors.push(message),
  });
  return { store, other, errors };
}

function written(store: GraphStore, write: (doc: Y.Doc) => void) {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, fromBase64(store.getSnapshot().update));
  write(doc);
  return { ...store.diff(buildSyncDigest(store.getState())), update: toBase64(Y.encodeStateAsUpdate(doc)) };
}

it.each([
  [
    'a value of more than 100 levels',
    (doc: Y.Doc) =>
      doc.getMap('ops').set(
        'z.0',
        Array(500)
          .fill(0)
          .reduce((inner) => [inner]),
      ),
  ],
  [
    'more than 100 levels of shared types',
    (doc: Y.Doc) =>
      Array(3000)
        .fill(0)
        .reduce((map) => map.set('in', new Y.Map()), doc.getMap('nest')),
  ],
])('takes nothing of a message with %s', (reason, write) => {
  const { store, errors } = watched();
  const { update } = store.getSnapshot();
  store.receive(written(store, write));
  expect([store.getSnapshot().update, errors]).toEqual([update, [expect.stringContaining(reason)]]);
});

const entry = (otype: unknown, value: unknown, path: unknown = 'p', gen: unknown = 9) => [
  'cube',
  path,
  gen,
  1,
  0,
  otype,
  value,
];

it.each([
  ['nodes', 'bad', 5],
  ['nodes', 'bad', () => new Y.Map()],
  ['nodes', 'bad', ['Group', 'scene', 7, {}]],
  ['nodes', 'bad', ['Group', 'scene', 'a0', { children: ['cube'] }]],
  ['nodes', 'bad', ['Group', 'scene', 'a0', { size: NaN }]],
  ['nodes', '__proto__', ['Group', 'scene', 'a0', {}]],
  ['nodes', 'scene', ['Group', 'cube', 'a0', {}]],
  ['ops', 'z.0', null],
  ['ops', 'z.0', entry('number.set', 'seven')],
  ['ops', 'z.0', entry('number.explode', 1)],
  ['ops', 'z.0', entry('text.insert', 'x')],
  ['ops', 'z.0', entry('array.set', [new Uint8Array(1)])],
  ['ops', 'z.0', entry('number.set', 1, '__proto__')],
  ['ops', 'z.0', entry('string.set', 'Mesh', 'tag')],
  ['ops', 'z.0', entry('number.set', 1, 'p', NaN)],
  ['ops', 'z.0', entry('array.set', ['scene'], '$parent')],
  ['ops', 'nodes', entry('text.init', '')],
])('skips and reports a malformed entry, and applies the rest: %#', (table, key, value) => {
  const { store, errors } = watched();
  const message = written(store, (doc) => {
    doc.getMap(table).set(key, typeof value === 'function' ? value() : value);
    doc.getMap('nodes').set('good', ['Group', 'cube', 'a0', {}]);
  });
  store.receive(message);
  commit(store, op('number.add', 1));
  expect([outline(store), valueIn(store), errors]).toEqual([
    'scene(cube(good))',
    2,
    [expect.stringContaining(`"${key}"`)],
  ]);
  expect(graphOf(createGraph({ initialSnapshot: store.getSnapshot(), onError: () => undefined }))).toEqual(
    graphOf(store),
  );
});

it('lets no prototype in through a key named __proto__', () => {
  const { store, errors } = watched();
  const props = JSON.parse('{"__proto__":{"polluted":1}}');
  store.receive(written(store, (doc) => doc.getMap('nodes').set('bad', ['Group', 'scene', 'a0', props])));
  expect([outline(store), errors.length, 'polluted' in {}]).toEqual(['scene(cube)', 1, false]);
});

it('can still edit after orders, parents and counts that no honest client writes', () => {
  const { store, other, errors } = watched();
  store.receive(
    written(store, (doc) => {
      const nodes = doc.getMap('nodes');
      ['', 'a00', '~~'].forEach((order, index) => nodes.set(`odd${index}`, ['Group', 'scene', order, {}]));
      nodes.set('self', ['Group', 'self', 'a1', {}]);
      doc.getMap('ops').set('z.0', entry('number.set', 1e308, 'p', Number.MAX_VALUE));
      doc.getMap('ops').set('z.1', ['cube', 'p', Number.MAX_VALUE, 1, 1, 'number.multiply', 1e308]);
    }),
  );
  expect([outline(store), valueIn(store)]).toEqual(['scene(odd0 cube odd1 self odd2)', 1e308]);
  commit(
    store,
    insert('second', 'scene', {}, 1),
    insert('last'),
    move('cube', 'scene', 0),
    op('number.set', 3),
  );
  sync(store, other);
  expect([outline(other), valueIn(other), errors]).toEqual([
    'scene(cube odd0 second odd1 self odd2 last)',
    3,
    [],
  ]);
});

it('skips what is no message, and a damaged one wholly', () => {
  const { store, other, errors } = watched();
  const message = commit(other, op('number.add', 1));
  const cut = toBase64(fromBase64(message.update).slice(0, -1));
  for (const bad of [
    null,
    'text',
    { ...message, clock: 5 },
    { ...message, update: 'CQkJCQ==' },
    { ...message, update: cut },
  ]) {
    store.receive(bad as never);
  }
  expect([valueIn(store), errors.length, errors[4]]).toEqual([
    1,
    5,
    'ngt3d: Skipped a message from "b". Its update is damaged.',
  ]);
  store.receive(message);
  expect(valueIn(store)).toBe(2);
});

it('refuses a newer format, in a snapshot and in a message', () => {
  const { store, errors } = watched();
  const message = written(store, (doc) => doc.getMap('meta').set('format', 2));
  expect(() => createGraph({ initialSnapshot: { ...store.getSnapshot(), update: message.update } })).toThrow(
    'has format 2',
  );
  expect(() => createGraph({ initialSnapshot: { ...store.getSnapshot(), update: 'CQkJCQ==' } })).toThrow(
    'is damaged',
  );
  store.receive(message);
  commit(store, op('number.add', 1));
  expect(errors).toEqual([expect.stringContaining('The graph has format 2, and this version reads 1')]);
});

it("keeps what is valid of a peer's presence", () => {
  const { store, errors } = watched();
  const awareness = new Awareness(new Y.Doc());
  awareness.setLocalState({
    name: 'Odd',
    color: 5,
    selection: 'all',
    camera: {},
    edits: [op('number.add', 2), move('cube', 'scene'), 7],
  });
  const presence = getPresence(store);
  presence.receive(toBase64(encodeAwarenessUpdate(awareness, [awareness.clientID])));
  presence.receive('CQkJCQ==');
  expect(presence.getPeers()).toEqual([
    { id: awareness.clientID, sessionId: '', name: 'Odd', selection: [], edits: [op('number.add', 2)] },
  ]);
  expect([presence.getLiveNode('cube')!['p'], errors.length]).toEqual([3, 2]);
  awareness.destroy();
  store.destroy();
});
