import {
  buildSyncDigest,
  createGraph,
  type CreateGraphOptions,
  type GraphStore,
  type Operation,
} from 'ngt3d/collab/store';

export const viaJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export const insert = (key: string, parent = 'scene', props = {}, index?: number): Operation => ({
  otype: 'node.insert',
  key: parent,
  value: { key, tag: 'Group', ...props },
  index,
});
export const move = (key: string, parent: string, index?: number): Operation => ({
  otype: 'node.move',
  key,
  value: parent,
  index,
});
export const remove = (key: string): Operation => ({ otype: 'node.remove', key });

/** An operation on the property `p` of the node `cube`. */
export const op = (otype: string, value?: unknown, more = {}): Operation => ({
  otype,
  key: 'cube',
  path: 'p',
  value,
  ...more,
});
export const valueIn = (store: GraphStore) => store.getNode('cube')?.['p'];
export const graphOf = (store: GraphStore) => store.getState().graph;

export function commit(store: GraphStore, ...ops: Operation[]) {
  store.edit(ops);
  return store.commit()!;
}

/** Gives every store what the others have. */
export function sync(...stores: GraphStore[]) {
  for (const from of stores) {
    for (const to of stores)
      if (from !== to) to.receive(viaJson(from.diff(viaJson(buildSyncDigest(to.getState())))));
  }
}

/** Two stores that begin with the same nodes, and with nothing to undo. */
export function pair(ops = [insert('cube')], options: CreateGraphOptions = {}) {
  const seed = createGraph();
  commit(seed, ...ops);
  return ['a', 'b'].map((sessionId) =>
    createGraph({ sessionId, initialSnapshot: viaJson(seed.getSnapshot()), ...options }),
  );
}

/** The tree as text: `scene(a(b) c)`. */
export function outline(store: GraphStore, key = 'scene'): string {
  const { children } = store.getNode(key)!;
  return children.length ? `${key}(${children.map((child) => outline(store, child)).join(' ')})` : key;
}

/** A repeatable source of chance. */
export function dice(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: <T>(items: readonly T[]) => items[below(items.length)] };
}
