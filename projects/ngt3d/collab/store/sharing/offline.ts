import { del, getAll, put, transact } from 'lib0/indexeddb';
import type { Store } from '../store';
import type { CRDTMessage } from '../types';

/** The object store that y-indexeddb leaves to its users. It holds the messages that are pending. */
const PENDING = 'custom';

export interface OfflineCopy {
  /** Forgets that a message is pending. */
  settle(id: string): void;
}

/** Loads what an earlier visit left in IndexedDB, and keeps the document there until `ended`. */
export async function keepOffline(
  store: Store,
  name: string,
  ended: AbortSignal,
  report: (error: unknown) => void,
): Promise<OfflineCopy | undefined> {
  if (typeof indexedDB === 'undefined') throw new Error('there is no IndexedDB here');
  const { IndexeddbPersistence } = await import('y-indexeddb');
  if (ended.aborted) return undefined;
  const persistence = new IndexeddbPersistence(name, store.doc);
  // Also while it loads, or this room's graph would merge into the store's next room.
  ended.addEventListener('abort', () => void persistence.destroy());
  // If the database does not open, `whenSynced` never settles, but a read fails.
  await Promise.all([persistence.get(''), persistence.whenSynced]);
  if (ended.aborted) return undefined;
  const database = persistence.db as IDBDatabase;
  // A full disk aborts a transaction, and the event bubbles up to here.
  database.addEventListener('abort', (event) => report((event.target as IDBTransaction).error));
  const table = (): IDBObjectStore => transact(database, [PENDING])[0];
  const keep = (message: CRDTMessage): void =>
    void put(table(), JSON.stringify(message), message.id).catch(report);

  const earlier = ((await getAll(table())) as string[]).map((text) => JSON.parse(text) as CRDTMessage);
  if (ended.aborted) return undefined;
  for (const { msg } of store.journal.pending.values()) keep(msg);
  for (const message of earlier.sort((a, b) => a.timestamp - b.timestamp)) store.adopt(message);
  ended.addEventListener('abort', store.subscribeMessages(keep));
  store.notify();
  return {
    settle: (id) => void del(table(), id).catch(report),
  };
}
