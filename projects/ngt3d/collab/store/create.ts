import { Store } from './store';
import type { CRDTMessage, CreateGraphOptions, GraphStore, JournalEntry, Snapshot } from './types';

/** Makes a store. It works alone; `onSend` and `receive`, or `connectGraph`, join it to others. */
export function createGraph(options: CreateGraphOptions = {}): GraphStore {
  return new Store(options);
}

/**
 * Makes a store from a snapshot and the messages since. An entry of a state's journal that was not
 * acknowledged is pending again.
 */
export function createGraphFromServer(
  sessionId: string,
  snapshot: Snapshot,
  journal: readonly (CRDTMessage | JournalEntry)[],
  onSend?: (message: CRDTMessage) => void,
): GraphStore {
  const store = new Store({ sessionId, initialSnapshot: snapshot, onSend });
  for (const entry of journal) {
    if (!('msg' in entry)) store.receive(entry);
    else if (entry.ack) store.receive(entry.msg);
    else store.adopt(entry.msg);
  }
  return store;
}

/** The workings of a store, for the functions that build on it. */
export function internalsOf(store: GraphStore): Store {
  if (store instanceof Store) return store;
  throw new Error('ngt3d: That is no graph store. Pass what createGraph or injectGraphStore gave.');
}
