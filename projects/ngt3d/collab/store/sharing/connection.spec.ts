import { connectGraph, type ConnectOptions, createGraph, getPendingCount } from 'ngt3d/collab/store';
import { commit, insert, outline } from '../../spec-support/stores';
import * as offline from './offline';

/** Stands in for IndexedDB, which jsdom lacks. */
function fakeCopy() {
  const copy = { settle: jest.fn() };
  return { ...copy, open: jest.spyOn(offline, 'keepOffline').mockResolvedValue(copy) };
}

function connectAlone(store = createGraph()) {
  const connection = connectGraph(store, { room: 'sketch', offline: true });
  const opened = new Promise<void>((resolve) =>
    connection.subscribe(({ status }) => status !== 'connecting' && resolve()),
  );
  return { store, connection, opened, pending: () => getPendingCount(store.getState()) };
}

describe('connectGraph with offline and no url', () => {
  it('is local once the copy is loaded, opens no socket, and leaves no commit pending', async () => {
    const [copy, socket] = [fakeCopy(), jest.spyOn(globalThis, 'WebSocket')];
    const { store, connection, opened, pending } = connectAlone();
    const early = commit(store, insert('early'));
    expect([connection.status, pending()]).toEqual(['connecting', 1]);
    await opened;
    expect([connection.status, connection.error, pending()]).toEqual(['local', null, 0]);
    const late = commit(store, insert('late'));
    expect([pending(), copy.settle.mock.calls]).toEqual([0, [[early.id], [late.id]]]);
    // Under any other name, what earlier versions kept would not be found.
    expect(copy.open.mock.calls.map(([, name]) => name)).toEqual(['ngt3d local sketch']);
    expect(socket).not.toHaveBeenCalled();
  });

  it('closes the copy and acknowledges no more after disconnect', async () => {
    const copy = fakeCopy();
    const { store, connection, opened, pending } = connectAlone();
    await opened;
    expect(() => connectAlone(store)).toThrow('connected already');
    connection.disconnect();
    commit(store, insert('cube'));
    expect([connection.status, pending(), copy.open.mock.calls[0][2].aborted]).toEqual(['closed', 1, true]);
  });

  it('works on without IndexedDB, and says that edits will not survive', async () => {
    const { store, connection, opened } = connectAlone();
    await opened;
    commit(store, insert('cube'));
    expect([connection.status, connection.error?.message, outline(store)]).toEqual([
      'local',
      'ngt3d: Edits may not survive a reload: there is no IndexedDB here.',
      'scene(cube)',
    ]);
  });
});

it.each<[ConnectOptions, string]>([
  [{ room: 'sketch' }, 'needs the url of a sync server, or offline: true'],
  [{ room: 'sketch', url: '', offline: true }, 'begins with ws:// or wss://'],
  [{ room: '/sketch', offline: true }, 'begins with a letter, a digit or _'],
  [{ room: 'constructor', offline: true }, 'no member of Object'],
])('refuses to connect with %j', (options, reason) => {
  expect(() => connectGraph(createGraph(), options)).toThrow(reason);
});
