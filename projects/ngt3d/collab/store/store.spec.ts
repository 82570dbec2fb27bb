import {
  buildSyncDigest,
  createGraph,
  createGraphFromServer,
  decode,
  encode,
  exportGraph,
  getPendingCount,
  getPresence,
  getUnackedMessages,
  hasPendingMessages,
  importGraph,
} from 'ngt3d/collab/store';
import { readFileSync } from 'node:fs';
import {
  commit,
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

const fixture = (name: string) =>
  JSON.parse(readFileSync(`${__dirname}/fixtures/format-1.${name}.json`, 'utf8'));

describe('the buffer', () => {
  it("shows at once, lies over the others' edits, and is one message", () => {
    const onSend = jest.fn();
    const [a, b] = pair([insert('cube', 'scene', { p: 1 })], { onSend });
    for (let step = 0; step < 60; step++) a.edit(op('number.add', 1));
    expect([valueIn(a), a.getState().edits.ops, onSend.mock.calls]).toEqual([61, [op('number.add', 60)], []]);
    a.receive(commit(b, op('number.set', 100)));
    const message = a.commit('Drag')!;
    expect(message).toMatchObject({
      sessionId: 'a',
      description: 'Drag',
      ops: [op('number.add', 60)],
      lamportTime: 3,
    });
    expect([onSend.mock.lastCall, viaJson(message), a.commit()]).toEqual([[message], message, null]);
    b.receive(message);
    expect([valueIn(a), valueIn(b)]).toEqual([160, 160]);
  });

  it('can be dropped, and leaves out an edit whose node has gone', () => {
    const [a, b] = pair();
    a.edit([op('number.set', 5), remove('cube')]);
    a.cancelEdits();
    expect(graphOf(a)).toEqual(graphOf(b));
    a.edit(op('number.set', 5));
    a.receive(commit(b, remove('cube')));
    expect([outline(a), a.commit(), a.getState().edits.ops]).toEqual(['scene', null, []]);
  });
});

describe('the state', () => {
  it('never changes once given, even if it is first read later, and keeps what is unchanged', () => {
    const [store] = pair([insert('cube', 'scene', { p: [1], q: [2] }), insert('other'), insert('gone')]);
    const [first, other, cube] = [store.getState(), store.getNode('other'), store.getNode('cube')!];
    const value = [5];
    const message = commit(store, op('array.set', value), remove('gone'));
    value.push(6);
    const second = store.getState();
    store.ack(message.id);
    commit(store, op('array.push', 7), insert('gone', 'cube'));
    expect([first, second, store.getState()].map(({ graph }) => graph.nodes['cube']['p'])).toEqual([
      [1],
      [5],
      [5, 7],
    ]);
    expect([Object.keys(first.graph.nodes).length, second.graph.nodes['gone']]).toEqual([4, undefined]);
    expect([first.journal, second.journal]).toEqual([[], [{ msg: message, ack: false }]]);
    expect(graphOf(store).nodes['other']).toBe(other);
    expect(store.getNode('cube')!['q']).toBe(cube['q']);
    expect(() => (valueIn(store) as number[]).push(1)).toThrow('not extensible');
  });

  it('tells subscribers, also when one throws or edits, until it is destroyed', () => {
    const [onError, onStateChange, onCube] = [jest.fn(), jest.fn(), jest.fn()];
    const [a, b] = pair([insert('cube'), insert('other')]);
    const store = createGraph({ initialSnapshot: a.getSnapshot(), onError, onStateChange });
    store.subscribeNode('cube', () => {
      throw new Error('clumsy');
    });
    store.subscribeNode('cube', onCube);
    store.subscribeNode('other', () => b.receive(commit(store, op('number.add', 1))));
    store.receive(commit(b, op('number.set', 1, { key: 'other' })));
    expect([valueIn(b), onCube.mock.calls, onError.mock.calls]).toEqual([
      1,
      [[store.getNode('cube')]],
      [[new Error('clumsy')]],
    ]);
    expect(onStateChange).toHaveBeenLastCalledWith(store.getState());
    store.destroy();
    store.receive(commit(b, remove('cube')));
    expect(onCube).toHaveBeenCalledTimes(1);
    expect(() => store.edit(insert('late'))).toThrow('is destroyed');
  });
});

describe('the tree', () => {
  it('breaks a cycle the same way everywhere, and keeps it so after the next edit', () => {
    for (const next of [move('c', 'scene', 0), remove('c')]) {
      const [a, b] = pair([insert('home'), insert('x'), insert('y', 'home'), insert('c')]);
      commit(a, move('x', 'y'));
      commit(b, move('y', 'x'));
      sync(a, b);
      expect([outline(a), outline(b)]).toEqual(['scene(home(y(x)) c)', 'scene(home(y(x)) c)']);
      b.receive(commit(a, next));
      a.receive(commit(b, remove('x')));
      expect(outline(a, 'home')).toBe('home(y)');
    }
  });

  it('puts the loser of a cycle under the root if its previous parent is gone', () => {
    const [a, b] = pair([insert('home'), insert('x'), insert('y', 'home')]);
    commit(a, move('x', 'y'));
    commit(b, move('y', 'x'), remove('home'));
    sync(a, b);
    expect([outline(a), outline(b)]).toEqual(['scene(y(x))', 'scene(y(x))']);
  });

  it('inserts between siblings whose orders tie, and keeps one of two nodes with a key', () => {
    const [a, b] = pair([insert('first')]);
    commit(a, insert('x'), insert('twin', 'scene', { by: 'a' }));
    commit(b, insert('y'), insert('twin', 'scene', { by: 'b' }));
    sync(a, b);
    b.receive(commit(a, insert('between', 'scene', {}, 2), insert('x', 'first')));
    expect([outline(b), graphOf(b)]).toEqual(['scene(first x between y twin)', graphOf(a)]);
  });

  it('lets a removal beat edits, which return on undo, and not on a new insert', () => {
    const [a, b] = pair([insert('shelf'), insert('cube', 'shelf')]);
    commit(a, remove('shelf'));
    commit(b, op('number.set', 7), insert('lid', 'cube'));
    sync(a, b);
    expect(outline(b)).toBe('scene');
    b.edit(insert('cube'));
    expect(b.getNode('cube')).toEqual({ key: 'cube', tag: 'Group', children: [] });
    b.cancelEdits();
    b.receive(a.undo()!);
    expect([outline(b), valueIn(b)]).toEqual(['scene(shelf(cube(lid)))', 7]);
  });

  it('holds a chain of 20,000 nodes', () => {
    const [store] = pair(
      Array.from({ length: 20_000 }, (_, at) => insert(`n${at}`, at ? `n${at - 1}` : 'scene')),
    );
    const copy = createGraph();
    importGraph(copy, JSON.stringify(exportGraph(store)));
    commit(copy, remove('n3'));
    expect([Object.keys(graphOf(store).nodes).length, outline(copy)]).toEqual([20_001, 'scene(n0(n1(n2)))']);
  });
});

describe('undo', () => {
  it("takes back only one's own work", () => {
    const [a, b] = pair([insert('cube', 'scene', { p: 1 })]);
    a.edit(op('number.set', 10));
    b.receive(a.commit('Resize')!);
    a.receive(commit(b, op('number.add', 2)));
    const undone = a.undo()!;
    b.receive(undone);
    expect([valueIn(b), undone.description, a.canUndo(), a.undo()]).toEqual([3, 'Undo: Resize', false, null]);
    b.receive(a.redo()!);
    expect([valueIn(b), a.canRedo()]).toEqual([12, false]);
  });

  it('takes one step, also when a peer has overwritten it', () => {
    const [a, b] = pair();
    commit(a, op('number.set', 1, { path: 'q' }));
    commit(a, op('number.set', 2));
    sync(a, b);
    a.receive(commit(b, op('number.set', 3)));
    a.undo();
    expect(a.getNode('cube')).toMatchObject({ p: 3, q: 1 });
  });
});

describe('messages', () => {
  it('may come in any order and twice, and an early one shows nothing', () => {
    const [a, b] = pair();
    const [first, ...later] = [1, 2, 4].map((value) => commit(a, op('number.add', value)));
    const last = commit(a, op('number.add', 8));
    for (const message of [first, last, last]) b.receive(message);
    expect(valueIn(b)).toBe(1);
    for (const message of [...later.reverse(), first]) b.receive(decode(encode(message)));
    expect([valueIn(b), b.getState().journal.length, hasPendingMessages(b.getState())]).toEqual([
      15,
      4,
      false,
    ]);
  });

  it('answer a digest, also when only a deletion is missing', () => {
    const [a, b] = pair();
    b.receive(commit(a, op('number.set', 1)));
    a.undo();
    const digest = buildSyncDigest(b.getState());
    expect([decode(encode(digest)), buildSyncDigest(a.getState())]).toEqual([digest, digest]);
    b.receive(a.diff(digest));
    expect(valueIn(b)).toBeUndefined();
    for (const bytes of [new Uint8Array([1, 2, 3]), encode(digest).subarray(0, -1)])
      expect(() => decode(bytes)).toThrow('no message');
  });

  it('stay in the journal until they are acknowledged and compacted', () => {
    const [store] = pair();
    const [one, two, three] = [1, 2, 4].map((value) => commit(store, op('number.add', value)));
    [one, three].forEach(({ id }) => store.ack(id));
    expect([getUnackedMessages(store.getState()), getPendingCount(store.getState())]).toEqual([[two], 1]);
    store.compactToWatermark(one.lamportTime);
    const { snapshot, journal } = viaJson(store.getState());
    expect([snapshot.graph.nodes['cube']['p'], snapshot.journalIndex, journal.length]).toEqual([1, 2, 2]);
    const restored = createGraphFromServer('a', snapshot, journal);
    expect([valueIn(restored), getUnackedMessages(restored.getState())]).toEqual([7, [two]]);
    expect(valueIn(createGraphFromServer('c', snapshot, [three, two]))).toBe(7);

    expect([!!store.undo(), !!store.undo(), !!store.undo(), valueIn(store)]).toEqual([true, true, false, 1]);
    for (const { id } of getUnackedMessages(store.getState())) store.ack(id);
    store.compact();
    expect([store.getState().journal, store.canRedo(), store.getState().snapshot.graph]).toEqual([
      [],
      false,
      graphOf(store),
    ]);
  });
});

describe('JSON', () => {
  it('reads a snapshot and an export of format 1', () => {
    const [loaded, imported] = [createGraph({ initialSnapshot: fixture('snapshot') }), createGraph()];
    importGraph(imported, fixture('graph'));
    expect([exportGraph(loaded), exportGraph(imported)]).toEqual([fixture('graph'), fixture('graph')]);
    expect(loaded.getNode('cube')).toMatchObject({
      position: [3, 2, 3],
      note: 'Hello, world',
      labels: ['red'],
    });
  });

  it('replaces the scene in one step, or adds to it', () => {
    const [store] = pair([insert('cube'), op('number.set', 1, { key: 'scene' })]);
    const before = exportGraph(store);
    importGraph(store, fixture('graph'));
    expect(exportGraph(store)).toEqual(fixture('graph'));
    store.undo();
    expect(exportGraph(store)).toEqual(before);
    importGraph(store, before, { into: 'cube' });
    expect(outline(store)).toMatch(/^scene\(cube\(\w{12}\)\)$/);
  });

  it.each([
    ['{"nodes"', 'it is not JSON'],
    [[], 'it is an array of 0'],
    ['```json\n{}\n```', /^ngt3d: Cannot import the graph: it is not JSON .*\)\.$/],
    [{ format: 2, nodes: {} }, 'has format 2'],
    [{ format: '2', nodes: { scene: {} } }, 'its "format" is "2", not a whole number'],
    [{ nodes: { scene: {} }, texts: ['note'] }, 'its "texts" are an array of 1'],
    [{ nodes: { scene: { children: ['a'] } } }, 'names the node "a", and has none'],
    [{ nodes: { scene: { children: ['a'] }, a: { tag: 'Group', children: ['a'] } } }, 'in its tree twice'],
    [{ nodes: { scene: {}, a: { tag: 'Group' } } }, "is nobody's child"],
    [{ nodes: { scene: { children: ['a'] }, a: { tag: 'Group', $x: 1 } } }, 'starts with $'],
    [{ nodes: { scene: { children: ['a'] }, a: {} } }, `in the node "a", the new node's tag must be`],
    [{ nodes: { scene: {} }, texts: { scene: ['note'] } }, 'in the node "scene", the value must be a string'],
  ])('refuses %j, and changes nothing', (json, reason) => {
    const [store] = pair();
    store.edit(op('number.set', 1));
    const before = store.getState();
    expect(() => importGraph(store, json)).toThrow(reason);
    expect(store.getState()).toBe(before);
    expect(outline(store)).toBe('scene(cube)');
  });

  it('refuses to add to a node that is not there, and leaves the buffer uncommitted', () => {
    const [store] = pair();
    store.edit(op('number.set', 1));
    expect(() => importGraph(store, fixture('graph'), { into: 'gone' })).toThrow(
      'no node "gone" to add it to',
    );
    expect(store.getState().edits.ops).toEqual([op('number.set', 1)]);
  });

  it('exports an earlier graph without the texts that began later', () => {
    const [store, copy] = pair();
    const earlier = graphOf(store);
    commit(store, op('text.init', 'Hello'));
    importGraph(copy, exportGraph(earlier));
    expect(graphOf(copy)).toEqual(earlier);
  });
});

it('shares presence, at most 30 times a second, and forgets who leaves', async () => {
  jest.useFakeTimers();
  const [a, b] = pair([insert('cube', 'scene', { p: 1 })]);
  const [theirs, ours] = [getPresence(a), getPresence(b)];
  const send = jest.fn(ours.receive);
  theirs.subscribeMessages(send);
  theirs.update({ name: 'Left', selection: ['cube'] });
  const { selection } = ours.getPeers()[0];
  for (let step = 0; step < 100; step++) a.edit(op('number.add', 1));
  await jest.advanceTimersByTimeAsync(100);
  expect(ours.getPeers()).toMatchObject([{ sessionId: 'a', name: 'Left', edits: [op('number.add', 100)] }]);
  expect([send.mock.calls.length, ours.getLiveNode('cube')!['p'], valueIn(b)]).toEqual([3, 101, 1]);
  expect(ours.getPeers()[0].selection).toBe(selection);
  a.cancelEdits();
  await jest.advanceTimersByTimeAsync(100);
  commit(a, op('number.add', 1));
  await jest.advanceTimersByTimeAsync(100);
  expect(send).toHaveBeenCalledTimes(4);
  expect(ours.getLiveNode('cube')).toBe(b.getNode('cube'));
  expect(() => theirs.update({ color: 'url(x)' })).toThrow('"color" must be a colour');
  a.destroy();
  expect(ours.getPeers()).toEqual([]);
  b.destroy();
  expect(jest.getTimerCount()).toBe(0);
  jest.useRealTimers();
});
