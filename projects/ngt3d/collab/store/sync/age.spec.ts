import {
  buildSyncDigest,
  createGraph,
  type CRDTMessage,
  type GraphStore,
  VectorClockManager,
} from 'ngt3d/collab/store';
import { commit, graphOf, insert, op, pair, valueIn } from '../../spec-support/stores';

/** A store that each of so many others has written to once. */
function aged(visitors: number) {
  const [store] = pair();
  const initialSnapshot = store.getSnapshot();
  for (let index = 0; index < visitors; index++)
    store.receive(commit(createGraph({ initialSnapshot }), op('number.set', index, { path: `of${index}` })));
  return store;
}
const copyOf = (store: GraphStore) => createGraph({ initialSnapshot: store.getSnapshot() });

it('makes a commit no more than twice as large after 300 visitors, and still knows them all', () => {
  const stores = [0, 300].map((visitors) => copyOf(aged(visitors)));
  const states = stores.map((store) => store.getState());
  const [young, old] = stores.map((store) => JSON.stringify(commit(store, op('number.add', 1))).length);
  expect(old).toBeLessThan(2 * young);
  const counts = [...states, stores[1].getState()].map(
    (state) => Object.keys(buildSyncDigest(state).vectorClock).length,
  );
  expect(counts).toEqual([1, 301, 302]);
});

it('holds a message back for an early visitor whose edit it replaces, and for the latest writers', () => {
  const [store] = pair();
  const initialSnapshot = store.getSnapshot();
  const visits = Array.from({ length: 30 }, (_, index) =>
    commit(createGraph({ initialSnapshot }), op('number.set', index, { path: `of${index}` })),
  );
  visits.forEach(store.receive);
  const message = commit(store, op('number.set', -1, { path: 'of0' }));
  for (const missing of [visits[0], visits[29]]) {
    const other = createGraph({ initialSnapshot });
    [message, ...visits.filter((visit) => visit !== missing)].forEach(other.receive);
    expect(other.getNode('cube')!['of0']).not.toBe(-1);
    other.receive(missing);
    expect(graphOf(other)).toEqual(graphOf(store));
  }
});

it('orders the clocks of a few writers', () => {
  const [a, b] = pair();
  const first = commit(a, insert('one'));
  b.receive(first);
  expect(VectorClockManager.compare(commit(b, insert('two')).clock, first.clock)).toBe(1);
});

it.each([
  ['many', 10_001, ''],
  ['large', 33, 'x'.repeat(1024 * 1024)],
])(
  'drops the oldest of too %s early messages, says so once, and catches up by a digest',
  (_, count, description) => {
    const onError = jest.fn();
    const [a, b] = pair(undefined, { onError });
    const [first, second, third] = [1, 2, 3].map(() => commit(a, op('number.add', 1)));
    const never = (id: number): CRDTMessage => ({
      ...first,
      id: `${id}`,
      description,
      clock: { cnobody: 1 },
    });
    b.receive(third);
    for (let id = 0; id < count; id++) b.receive(never(id));
    [second, first].forEach(b.receive);
    expect([valueIn(b), onError.mock.calls]).toEqual([
      2,
      [[expect.objectContaining({ message: expect.stringContaining('Dropped messages') })]],
    ]);
    b.receive(a.diff(buildSyncDigest(b.getState())));
    expect(valueIn(b)).toBe(3);
  },
);
