import { effect, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createGraph,
  getPresence,
  injectDrag,
  injectGraph,
  injectGraphActions,
  injectGraphStatus,
  injectGraphStore,
  injectNode,
  injectNodeProperty,
  injectPresence,
  injectUndoRedoShortcuts,
  provideGraph,
} from 'ngt3d/collab';
import { commit, insert, op, pair, remove, valueIn } from '../spec-support/stores';
import { message, MESSAGE, SIGNAL, SYNC } from '../store/wire/protocol';

function setUp<T extends object>(inject: () => T) {
  const [peer] = pair([insert('cube', 'scene', { p: [0, 0, 0] }), insert('other', 'scene', { p: 1 })]);
  const onError = jest.fn();
  TestBed.configureTestingModule({
    providers: provideGraph(() => ({ initialSnapshot: peer.getSnapshot(), onError })),
  });
  return TestBed.runInInjectionContext(() => ({ ...inject(), peer, onError, store: injectGraphStore() }));
}

it('fires each signal only when its own value changes', () => {
  const key = signal('cube');
  const fired: string[] = [];
  const { store, peer, property, actions } = setUp(() => {
    const signals = {
      graph: injectGraph(),
      node: injectNode(key),
      property: injectNodeProperty(key, 'p'),
      late: injectNode('late'),
    };
    for (const [name, read] of Object.entries(signals)) effect(() => (read(), fired.push(name)));
    return { ...signals, actions: injectGraphActions() };
  });
  const firedBy = (action: () => unknown) => (
    TestBed.tick(),
    (fired.length = 0),
    action(),
    TestBed.tick(),
    fired.sort().join(' ')
  );
  expect(firedBy(() => actions.receive(commit(peer, op('number.add', 1, { key: 'other' }))))).toBe('graph');
  expect(firedBy(() => actions.edit(op('string.set', 'Cube', { path: 'name' })))).toBe('graph node');
  expect(firedBy(() => store.ack(actions.commit()!.id))).toBe('');
  expect(firedBy(() => actions.edit(op('vector3.set', [0, 0, 0])))).toBe('');
  expect(firedBy(() => actions.edit(op('vector3.add', [1, 0, 0])))).toBe('graph node property');
  expect(firedBy(() => actions.edit(insert('late')))).toBe('graph late');
  expect([firedBy(() => key.set('other')), property()]).toEqual(['node property', 2]);
});

it('gives the pending count, the history, errors and peers as signals, and destroys the store with its injector', () => {
  const { store, status, presence, peer, onError } = setUp(() => ({
    status: injectGraphStatus(),
    presence: injectPresence(),
  }));
  const read = () => [
    status.status(),
    status.pendingCount(),
    status.canUndo(),
    status.canRedo(),
    status.readOnly(),
  ];
  expect(read()).toEqual(['local', 0, false, false, false]);
  store.ack(commit(store, remove('cube')).id);
  store.undo();
  expect(read()).toEqual(['local', 1, false, true, false]);
  store.receive('noise' as never);
  expect([[status.error()]]).toEqual(onError.mock.calls);

  getPresence(peer).subscribeMessages(getPresence(store).receive);
  presence.update({ name: 'Me' });
  expect([presence.peers(), presence.self()]).toMatchObject([[{ sessionId: 'a' }], { name: 'Me' }]);
  peer.destroy();
  TestBed.resetTestingModule();
  expect(() => store.edit(remove('cube'))).toThrow('is destroyed');
});

it('makes a drag one commit, which outlasts the removal of its node', () => {
  const { store, drag, turn, peer } = setUp(() => ({
    drag: injectDrag(signal('cube'), 'p', 'Move'),
    turn: injectDrag('cube', 'q'),
  }));
  drag.onDrag([9, 9, 9]);
  drag.onDragStart();
  drag.onDrag([1, 0, 0]);
  drag.onDrag({ x: 1, y: 2, z: 0 });
  drag.onDragEnd();
  expect(store.getState().journal).toMatchObject([
    { msg: { description: 'Move', ops: [op('vector3.add', [2, 2, 0])] } },
  ]);
  turn.onDragStart();
  turn.onDrag([0, 1, 0, 0]);
  expect(store.getState().edits.ops).toMatchObject([{ otype: 'quaternion.multiply' }]);
  turn.onDragCancel();
  drag.onDragStart();
  drag.onDrag([1, 0, 0]);
  store.receive(commit(peer, remove('cube')));
  drag.onDrag([1, 0, 0]);
  drag.onDragEnd();
  expect(store.getState().journal).toHaveLength(2);
});

it('ends a drag with its node, so that it does not go on when a peer restores that', () => {
  const { store, drag, peer } = setUp(() => ({ drag: injectDrag('cube', 'p') }));
  drag.onDragStart();
  drag.onDrag([1, 0, 0]);
  store.receive(commit(peer, remove('cube')));
  store.receive(peer.undo()!);
  drag.onDrag([1, 0, 0]);
  expect([valueIn(store), store.getState().edits.ops]).toEqual([[0, 0, 0], []]);
});

it('tells how far the room is, until the connection ends', async () => {
  const socket = { readyState: 1, send: jest.fn(), close: jest.fn() } as unknown as WebSocket;
  const { link } = setUp(() => ({ link: injectGraphStatus() }));
  link.connect({ url: 'ws://127.0.0.1:1', room: 'a', WebSocket: jest.fn(() => socket) });
  await new Promise((resolve) => setTimeout(resolve));
  const slice = message('a', MESSAGE.sync, SYNC.update, new Uint8Array(20_000));
  for (const data of [message('', SIGNAL.coming, 100_000), slice])
    socket.onmessage!({ data } as MessageEvent);
  expect([link.status(), link.progress()]).toEqual([
    'connecting',
    { direction: 'download', loaded: slice.length, total: 100_000 },
  ]);
  link.disconnect();
  expect(link.progress()).toBeNull();
});

it('undoes and redoes by keyboard, but not in a text field', () => {
  const { store } = setUp(() => (injectUndoRedoShortcuts(), {}));
  const form = document.body.appendChild(document.createElement('div'));
  form.innerHTML = '<input><textarea></textarea><p contenteditable><b></b></p><input type="range">';
  const press = (init: KeyboardEventInit, selector = 'body') => {
    document
      .querySelector(selector)!
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'z', bubbles: true, ...init }));
    return valueIn(store);
  };
  [1, 2, 3].forEach((value) => commit(store, op('number.set', value)));
  expect([
    press({}),
    press({ ctrlKey: true, altKey: true }),
    press({ ctrlKey: true, key: 'y', code: 'KeyZ' }),
  ]).toEqual([3, 3, 3]);
  expect(['input', 'textarea', 'b', '[type=range]'].map((field) => press({ ctrlKey: true }, field))).toEqual([
    3, 3, 3, 2,
  ]);
  expect([
    press({ metaKey: true, key: 'я', code: 'KeyZ' }),
    press({ ctrlKey: true, shiftKey: true, key: 'Z' }),
  ]).toEqual([1, 2]);
  form.remove();
});

it('does not connect during server rendering, and says when there is no graph', () => {
  expect(() => TestBed.runInInjectionContext(injectGraph)).toThrow('Add provideGraph()');
  const connect = { url: 'ws://127.0.0.1:1', room: 'a' };
  TestBed.resetTestingModule().configureTestingModule({
    providers: [
      provideGraph({ connect, initialSnapshot: createGraph().getSnapshot() }),
      { provide: PLATFORM_ID, useValue: 'server' },
    ],
  });
  expect(TestBed.runInInjectionContext(injectGraphStatus).status()).toBe('local');
});

it('keeps its connection when the options of the next one are refused', () => {
  const link = setUp(injectGraphStatus);
  link.connect({ room: 'sketch', offline: true });
  expect(() => link.connect({ room: '/sketch', offline: true })).toThrow("A room's name");
  expect(link.status()).toBe('connecting');
});
