import { readFileSync } from 'node:fs';
import {
  applyOperation,
  createGraph,
  getPresence,
  type GraphStore,
  type Operation,
} from 'ngt3d/collab/store';
import {
  commit,
  dice,
  graphOf,
  insert,
  move,
  op,
  outline,
  pair,
  remove,
  sync,
  valueIn,
  viaJson,
} from '../spec-support/stores';

const item = (path: string, index: number, value: unknown, initial?: unknown[]) =>
  op('array.setItem', value, { path, index, initial });
const place = (key: string, x: number, otype = 'vector3.set'): Operation => ({
  otype,
  key,
  path: 'position',
  value: [x, 0, 0],
});
const reloaded = (store: GraphStore) => createGraph({ initialSnapshot: viaJson(store.getSnapshot()) });

it('reads a stored graph with concurrent items, and a pose that gave way', () => {
  const initialSnapshot = JSON.parse(readFileSync(`${__dirname}/fixtures/format-1.marks.json`, 'utf8'));
  expect(graphOf(createGraph({ initialSnapshot })).nodes).toMatchObject({
    scene: { scale: [2, 1, 3], children: ['x'] },
    x: { position: [10, 0, 0], children: ['w'] },
    w: { position: [-9, 0, 0] },
  });
});

describe('one item of an array', () => {
  it('merges with the other items, and with a drag, and is undone alone', () => {
    const [a, b] = pair([insert('cube', 'scene', { position: [1, 2, 3], args: [4] })]);
    commit(a, item('position', 0, 10), item('args', 0, 40), item('scale', 0, 2));
    commit(b, item('position', 1, 20), item('args', 2, 60, [1, 1]), item('scale', 2, 3));
    commit(b, op('vector3.add', [0, 0, 1], { path: 'position' }));
    sync(a, b);
    for (const store of [a, b, reloaded(a)])
      expect(store.getNode('cube')).toMatchObject({
        position: [10, 20, 4],
        args: [40, 1, 60],
        scale: [2, 1, 3],
      });
    b.receive(a.undo()!);
    expect(b.getNode('cube')).toMatchObject({ position: [1, 20, 4], args: [4, 1, 60], scale: [1, 1, 3] });
  });

  it('keeps the latest value of each item, whoever sets which and whenever they meet', () => {
    for (let seed = 0; seed < 40; seed++) {
      const { below } = dice(seed);
      const stores = pair([insert('cube', 'scene', below(2) ? { p: [0, 0] } : {})]);
      const expected = [0, 0, 0, 0];
      for (let step = 1; step < 30; step++) {
        const index = step < 5 ? step - 1 : below(4);
        stores[index % 2].edit(item('p', index, (expected[index] = step), [0, 0, 0, 0]));
        if (below(2)) stores[below(2)].commit();
        if (below(4) === 0) sync(...stores);
      }
      for (const store of stores) store.commit();
      sync(...stores);
      expect([seed, ...stores.map(valueIn)]).toEqual([seed, expected, expected]);
    }
  });

  it.each<[string, object, Operation, unknown[] | undefined, unknown[]]>([
    ['scale', {}, item('scale', 0, 5), undefined, [1, 1, 7]],
    ['scale', { scale: 2 }, item('scale', 0, 5), undefined, [2, 2, 7]],
    ['position', {}, place('cube', 5), undefined, [0, 0, 7]],
    ['position', {}, place('cube', 5, 'vector3.add'), undefined, [0, 0, 7]],
    ['args', { args: [4] }, item('args', 1, 5), [1, 1, 1], [4, 1, 7]],
  ])('does not keep what a peer undoes, in %s of a node made with %j', (path, props, edit, initial, left) => {
    const [a, b] = pair([insert('cube', 'scene', props)]);
    b.receive(commit(a, edit));
    a.receive(commit(b, item(path, 2, 7, initial)));
    b.receive(a.undo()!);
    expect([a, b, reloaded(a)].map((store) => store.getNode('cube')![path])).toEqual([left, left, left]);
    b.undo();
    expect(b.getNode('cube')).toEqual({ key: 'cube', tag: 'Group', children: [], ...props });
  });

  it('is one operation for each axis of a gesture, and keeps its place among the others', () => {
    const [a, b] = pair();
    for (let value = 0; value <= 9; value++)
      a.edit([item('position', 0, value), item('position', 1, -value)]);
    expect(a.getState().edits.ops).toEqual([item('position', 0, 9), item('position', 1, -9)]);
    a.edit([
      op('vector3.add', [1, 1, 1], { path: 'position' }),
      item('position', 1, 3),
      item('position', 0, 2),
    ]);
    a.receive(commit(b, insert('other')));
    expect(a.getNode('cube')!['position']).toEqual([2, 3, 1]);
  });

  it('loses to a set of the whole array that did not see it', () => {
    const [a, b] = pair([insert('cube', 'scene', { p: [1, 2] })]);
    commit(a, item('p', 0, 9));
    commit(b, op('array.set', [5, 6]));
    sync(a, b);
    expect([valueIn(a), valueIn(b)]).toEqual([
      [5, 6],
      [5, 6],
    ]);
  });

  it('is one operation for a whole gesture, shows to peers meanwhile, and does not pile up', () => {
    const [a, b] = pair([insert('cube', 'scene', { scale: 2 })]);
    for (let value = 0; value <= 9; value++) a.edit(item('scale', 1, value));
    getPresence(a).subscribeMessages(getPresence(b).receive);
    expect([a.getState().edits.ops.length, getPresence(b).getLiveNode('cube')!['scale']]).toEqual([
      1,
      [2, 9, 2],
    ]);
    for (let value = 0; value < 200; value++) commit(a, item('scale', value % 2, value));
    expect(reloaded(a).getSnapshot().update.length).toBeLessThan(200 * 45);
    for (const store of [a, b]) store.destroy();
  });

  it.each<[Operation, string]>([
    [item('p', 0, 1), '"p" holds "text", not an array'],
    [item('args', 2, 1), '"args" has 0 items; give "initial"'],
    [op('array.setItem', 1), '"index" must be a whole number'],
    [item('args', 65_536, 1), '"index" must be below 65536'],
    [item('args', 0, undefined), 'it needs a value'],
    [item('args', 0, NaN), 'not finite'],
    [item('args', 0, 1, 5 as never), '"initial" must be an array'],
  ])('refuses %j', (edit, reason) => {
    const [store] = pair([insert('cube', 'scene', { p: 'text' })]);
    expect(() => store.edit(edit)).toThrow(reason);
    if (/holds "|has 0/.test(reason)) expect(applyOperation(graphOf(store), edit)).toEqual(graphOf(store));
  });
});

describe('the pose that comes with a move', () => {
  const KEYS = [...'wxyz'];
  const scene = () => pair(KEYS.map((key, index) => insert(key, 'scene', { position: [10 ** index, 0, 0] })));
  const worldX = (store: GraphStore, key: string | undefined): number =>
    key ? ((store.getNode(key)!['position'] as number[])?.[0] ?? 0) + worldX(store, store.getParent(key)) : 0;
  const worlds = (store: GraphStore) => KEYS.map((key) => worldX(store, key));

  /** The operations that give a node another parent, and keep its place in the world. */
  function reparent(store: GraphStore, key: string, parent: string, isRelative = false) {
    const [from, to] = [worldX(store, store.getParent(key)), worldX(store, parent)];
    return [
      move(key, parent),
      isRelative ? place(key, from - to, 'vector3.add') : place(key, worldX(store, key) - to),
    ];
  }

  it('leaves every object where it was, whichever moves give way', () => {
    let givenWay = 0;
    for (let seed = 0; seed < 150; seed++) {
      const { below, pick } = dice(seed);
      const stores = scene();
      const heard = stores.map((store) => {
        const nodes = new Map(KEYS.map((key) => [key, store.getNode(key)]));
        for (const key of KEYS) store.subscribeNode(key, (node) => nodes.set(key, node));
        return nodes;
      });
      for (let round = 0; round < 4; round++) {
        const wanted = stores.map((store) => {
          const [key, parent] = [pick(KEYS), pick([...KEYS, 'scene'])];
          for (let above: string | undefined = parent; above; above = store.getParent(above))
            if (above === key) return;
          if (parent === store.getParent(key)) return;
          const ops = reparent(store, key, parent, below(2) === 0);
          commit(store, ...(below(2) ? ops : ops.reverse()));
          return { key, parent };
        });
        sync(...stores);
        givenWay += wanted.filter((it) => it && stores[0].getParent(it.key) !== it.parent).length;
        for (const store of [...stores, reloaded(stores[0])])
          expect([seed, ...worlds(store)]).toEqual([seed, 1, 10, 100, 1000]);
        stores.forEach((store, index) => expect([...heard[index].values()]).toEqual(KEYS.map(store.getNode)));
      }
    }
    expect(givenWay).toBeGreaterThan(25);
  });

  it('counts again when the cycle is undone, and leaves later drags their effect', () => {
    const [a, b] = scene();
    commit(a, ...reparent(a, 'w', 'x'));
    commit(b, ...reparent(b, 'x', 'w'));
    sync(a, b);
    expect([outline(a, 'x'), worlds(a)]).toEqual(['x(w)', [1, 10, 100, 1000]]);
    a.receive(commit(b, place('x', 5, 'vector3.add')));
    expect(worlds(a)).toEqual([6, 15, 100, 1000]);
    a.undo();
    expect([outline(a), worlds(a)]).toEqual(['scene(w(x) y z)', [1, 15, 100, 1000]]);
  });

  it('stays as long as the node has the parent that it was meant for', () => {
    const [a, b] = scene();
    b.receive(commit(a, ...reparent(a, 'w', 'x')));
    b.receive(commit(a, move('w', 'x', 0)));
    a.receive(commit(b, move('w', 'x', 0)));
    b.receive(a.undo()!);
    for (const store of [a, b])
      expect([outline(store, 'x'), worlds(store)]).toEqual(['x(w)', [1, 10, 100, 1000]]);
  });

  it("counts together with a peer's drag if it is relative, and only once if both made that move", () => {
    const [a, b] = scene();
    commit(a, ...reparent(a, 'w', 'x', true), ...reparent(a, 'y', 'z', true));
    commit(b, place('w', 5, 'vector3.add'));
    commit(b, ...reparent(b, 'y', 'z', true));
    sync(a, b);
    expect([worlds(a), worlds(b)]).toEqual(Array(2).fill([6, 10, 100, 1000]));
  });

  it('gives way in the buffer too', () => {
    const [a, b] = scene();
    a.edit(reparent(a, 'w', 'x').reverse());
    a.receive(commit(b, ...reparent(b, 'x', 'w')));
    expect([outline(a), worlds(a), a.commit()]).toEqual(['scene(w(x) y z)', [1, 10, 100, 1000], null]);
  });
});

describe('a drag on a node that a peer deletes and restores', () => {
  it('leaves nothing on screen that is not saved', () => {
    const [a, b] = pair([insert('cube', 'scene', { p: 1 }), insert('other')]);
    a.edit([op('number.add', 5), op('number.set', 2, { key: 'other' })]);
    a.receive(commit(b, remove('cube')));
    a.receive(b.undo()!);
    expect([valueIn(a), a.getState().edits.ops]).toEqual([1, [op('number.set', 2, { key: 'other' })]]);
  });

  it('counts if it was committed meanwhile', () => {
    for (let round = 0; round < 12; round++) {
      const [a, b] = pair([insert('cube', 'scene', { p: 1 })]);
      b.receive(commit(a, op('number.add', 10)));
      commit(a, op('number.add', 100));
      commit(b, remove('cube'));
      b.undo();
      sync(a, b);
      expect([valueIn(a), valueIn(b)]).toEqual([111, 111]);
      commit(b, remove('cube'), insert('cube', 'scene', { p: 1 }));
      expect(valueIn(b)).toBe(1);
    }
  });
});
