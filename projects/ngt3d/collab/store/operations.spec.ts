import {
  applyMessage,
  applyMessages,
  applyOperation,
  createEmptyGraph,
  createGraph,
  DType,
  generateUUID,
  isAdditiveOp,
  mergeValues,
  OperationValidator,
  parseOtype,
  VectorClockManager,
} from 'ngt3d/collab/store';
import { Euler, Quaternion, Vector3 } from 'three';
import { commit, graphOf, insert, move, op, pair, remove, sync, valueIn } from '../spec-support/stores';

const close = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 12));

describe('two people at once', () => {
  it.each([
    ['number.add', 1, 2, 4, 7],
    ['number.multiply', 3, 2, 4, 24],
    ['number.min', 5, 2, 4, 2],
    ['number.max', 1, 2, 4, 4],
    ['boolean.or', false, true, false, true],
    ['boolean.and', true, false, true, false],
    ['vector3.add', [1, 1, 1], [1, 0, 0], [0, 2, 0], [2, 3, 1]],
    ['vector3.multiply', [1, 2, 3], [2, 1, 0], [1, -3, -1], [2, -6, 0]],
    ['euler.add', [0, 1, 0], [0, 1, 0], [0, 0.5, 0], [0, 2.5, 0]],
    ['quaternion.multiply', [0, 0, 0, 1], [0, 1, 0, 0], [0, 1, 0, 0], [0, 0, 0, -1]],
    ['color.blend', '#000', '#ff0000', '#FF0000', '#c00000'],
    ['string.concat', 'a', 'b', 'b', 'abb'],
    ['array.push', [1], [2], [2], [1, [2], [2]]],
    ['array.union', [1], [1, { a: 2 }], [{ a: 2 }], [1, { a: 2 }]],
    ['array.remove', [1, [2], 3, 1], 1, [2], [3]],
    ['object.merge', { a: { x: 1 }, c: 0 }, { a: { y: 2 } }, { b: 3 }, { a: { y: 2 }, b: 3, c: 0 }],
  ])('both count with %s', (otype, start, first, second, expected) => {
    const [a, b] = pair([insert('cube', 'scene', { p: start })]);
    commit(a, op(otype, first));
    commit(b, op(otype, second));
    sync(a, b);
    expect([valueIn(a), valueIn(b)]).toEqual([expected, expected]);
  });

  it('agree on one set, which beats what it did not see', () => {
    const [a, b] = pair();
    commit(a, op('number.set', 10));
    commit(b, op('number.add', 2));
    sync(a, b);
    expect([valueIn(a), valueIn(b)]).toEqual([10, 10]);
    commit(a, op('number.set', 20), op('number.add', 1));
    commit(b, op('string.set', 'text'));
    sync(a, b);
    expect([
      [21, 21],
      ['text', 'text'],
    ]).toContainEqual([valueIn(a), valueIn(b)]);
  });

  it('merge a type that the app has registered, and skip a value that makes it throw', () => {
    DType.register<{ hits: number[] }>('score', { hits: [] }, (a, b) => ({
      hits: [...a.hits, ...b.hits].sort(),
    }));
    const [a, b] = pair();
    commit(a, op('score.merge', { hits: [3] }));
    commit(b, op('score.merge', { hits: [1] }));
    sync(a, b);
    expect(() => a.edit(op('score.merge', 5))).toThrow('Refused "score.merge"');
    expect([valueIn(a), valueIn(b)]).toEqual([{ hits: [1, 3] }, { hits: [1, 3] }]);
    expect([DType.getDefault('score'), DType.getDefault('quaternion')]).toEqual([{ hits: [] }, [0, 0, 0, 1]]);
    expect([DType.merge('score', undefined, { hits: [2] }), DType.merge('number', 1, 2)]).toEqual([
      { hits: [2] },
      2,
    ]);
    expect(() => DType.register('number', 0, Math.max)).toThrow('cannot name a data type');
  });
});

it('rotates as three.js does', () => {
  const [euler, vector] = [new Euler(0.3, -1.1, 2), new Vector3(1, 2, 3)];
  const [turn, other] = [new Quaternion().setFromEuler(euler), new Quaternion(0.6, 0, 0, 0.8)];
  const after = (start: unknown, otype: string, value: unknown) => {
    const [store] = pair([insert('cube', 'scene', { p: start })]);
    store.edit(op(otype, value));
    return valueIn(store);
  };
  const rotated = close(vector.clone().applyEuler(euler).toArray());
  expect(after([1, 2, 3], 'vector3.applyEuler', [0.3, -1.1, 2])).toEqual(rotated);
  expect(after([1, 2, 3], 'vector3.applyQuaternion', turn.toArray())).toEqual(rotated);
  expect(after(other.toArray(), 'quaternion.multiply', turn.toArray())).toEqual(
    close(other.multiply(turn).toArray()),
  );
});

describe('an invalid operation', () => {
  const circular: any = {};
  circular.self = circular;

  it.each([
    [null, 'must be a plain object'],
    [op('number.divide', 1), '"number.divide" is no operation type'],
    [op('number.set', NaN), 'NaN, which is not finite'],
    [op('vector3.set', [1, 2]), 'must be an array of 3 finite numbers'],
    [op('vector3.set', new Vector3()), 'an instance of a class, which is not JSON'],
    [op('color.set', 'reddish'), 'a colour such as'],
    [op('array.set', [1, undefined]), 'undefined, which is not JSON'],
    [op('array.push', () => 1), 'a function, which is not JSON'],
    [op('object.set', circular), 'more than 64 levels'],
    [op('object.merge', JSON.parse('{"a":{"__proto__":1}}')), 'the key __proto__'],
    [op('string.set', '\ud83d'), 'half of a surrogate pair'],
    [op('number.set', 1, { path: 'a.__proto__.b' }), 'through __proto__'],
    [op('number.set', 1, { path: '$parent' }), 'starts with $'],
    [op('array.set', [], { path: 'children' }), 'part of the tree'],
    [op('number.set', 1, { key: '__proto__' }), 'other than __proto__'],
    [op('text.delete', undefined, { position: -1, length: 1 }), '"position" must be a whole number'],
    [insert('new', 'scene', { tag: undefined }), "the new node's tag"],
    [insert('new', 'scene', { size: Infinity }), '"size" holds Infinity'],
    [insert('scene'), 'the root cannot be inserted'],
    [move('.', 'cube'), 'the root cannot be moved'],
    [remove(''), 'the root cannot be removed'],
  ])('is refused by its form: %#', (bad: any, reason) => {
    expect(new OperationValidator().validate(bad)).toEqual({
      valid: false,
      errors: [expect.stringContaining(reason)],
    });
    expect(() => pair()[0].edit(bad)).toThrow(reason);
  });

  it.each([
    [op('number.set', 1, { key: 'ghost' }), 'there is no such node'],
    [op('vector3.add', [1, 1, 1]), '"p" holds 1e+308, not an array of 3'],
    [op('number.multiply', 10), 'the result would not be a finite number'],
    [op('text.insert', 'x', { position: 0 }), 'begin with text.init'],
    [move('cube', 'inner'), 'would make a cycle'],
    [move('cube', 'ghost'), 'there is no node "ghost"'],
  ])('is refused by the graph, with the rest of its batch: %#', (bad, reason) => {
    const [store] = pair([insert('cube', 'scene', { p: 1e308 }), insert('inner', 'cube')]);
    store.edit(insert('kept'));
    const before = store.getState();
    expect(new OperationValidator().validate(bad).valid).toBe(true);
    expect(() => store.edit([insert('dropped'), bad])).toThrow(reason);
    expect([store.getState().edits, graphOf(store)]).toEqual([before.edits, before.graph]);
    expect([store.getNode('dropped'), store.commit()!.ops.length]).toEqual([undefined, 1]);
  });
});

it('takes names that objects inherit as ordinary keys and paths, and a dotted path as one property', () => {
  const store = createGraph();
  expect(graphOf(store).nodes['constructor']).toBeUndefined();
  commit(
    store,
    insert('constructor'),
    op('number.add', 2, { key: 'constructor', path: 'toString' }),
    op('number.set', 1, { key: '', path: 'a.b' }),
  );
  expect(graphOf(store).nodes).toEqual({
    scene: { key: 'scene', tag: 'Scene', children: ['constructor'], 'a.b': 1 },
    constructor: { key: 'constructor', tag: 'Group', children: [], toString: 2 },
  });
});

it('previews operations and messages on a plain graph, and leaves it as it was', () => {
  const store = createGraph();
  const messages = [commit(store, insert('cube'), insert('other')), commit(store, op('number.add', 2))];
  const empty = createEmptyGraph();
  const first = applyMessage(empty, messages[0]);
  const second = applyOperation(first, op('number.add', 2));
  expect([second, applyMessages(empty, messages)]).toEqual([graphOf(store), graphOf(store)]);
  expect([empty, first.nodes['cube']['p']]).toEqual([graphOf(createGraph()), undefined]);
  expect(second.nodes['other']).toBe(first.nodes['other']);
});

it('has helpers for operation types, ids and vector clocks', () => {
  expect(parseOtype('vector3.add')).toEqual({ dtype: 'vector3', verb: 'add' });
  expect(() => parseOtype('add')).toThrow('is no operation type');
  expect([op('vector3.add'), op('vector3.set'), op('array.push')].map(isAdditiveOp)).toEqual([
    true,
    false,
    false,
  ]);
  expect([mergeValues('number.multiply', 2, 3), mergeValues('number.set', 2, 3)]).toEqual([6, 3]);
  expect(new Set(Array.from({ length: 1000 }, generateUUID).filter((id) => /^\w{12}$/.test(id))).size).toBe(
    1000,
  );
  const clocks = new VectorClockManager();
  const [a, b] = [clocks.increment(clocks.create('a'), 'a'), clocks.increment(clocks.create(), 'b')];
  const both = VectorClockManager.merge(a, b);
  expect(both).toEqual({ a: 1, b: 1 });
  expect([
    clocks.compare(both, a),
    clocks.compare(a, both),
    clocks.compare(a, b),
    clocks.compare(a, a),
  ]).toEqual([1, -1, 0, 0]);
});
