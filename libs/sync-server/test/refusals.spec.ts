import { createGraph, getPresence } from 'ngt3d/collab/store';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import * as Y from 'yjs';
import { allCount, client, eventually, joined, lab, stored } from '../spec-support/clients';
import { Lab, type Service } from '../spec-support/processes';
import { deepMaps, deepValue, fields, frame, rawClient as rawClientOf, updateOf } from '../spec-support/raw';

const shared = new Lab();
let server: Service;
let room = '';
let rooms = 0;

beforeAll(async () => {
  const auth = join(shared.folder(), 'auth.mjs');
  writeFileSync(
    auth,
    `let calls = 0;
    export default async (token, room) => {
      if (token === 'flaky' && calls++ === 0) throw new Error('cannot look up ' + token);
      return room === 'private' ? null : new Map([['pen', 'write'], ['flaky', 'write'], ['eye', 'read'], ['odd', true]]).get(token);
    };`,
  );
  server = await shared.server(['--auth', auth, '--max-payload', '100000', '--max-rate', '50']);
});
afterAll(() => shared.clear());

/** Runs a test in a room with two bystanders, and checks that it has left them and the stored room alone. */
function inRoom(
  name: string,
  test: (bystander: Awaited<ReturnType<typeof joined>>) => Promise<number | void>,
) {
  it(`${name}, and the room carries on`, async () => {
    room = `room-${++rooms}`;
    const [a, b] = [
      await joined(server, { room, token: 'pen' }),
      await joined(server, { room, token: 'pen' }),
    ];
    const statuses: string[] = [];
    for (const { connection } of [a, b]) connection.subscribe(({ status }) => statuses.push(status));
    a.add();
    await stored(a);
    const added = (await test(a)) ?? 0;
    b.add();
    await allCount(2 + added, a, b, await joined(server, { room, token: 'eye' }));
    expect(statuses).toEqual([]);
  });
}

const rawClient = (token: string) => rawClientOf(server, room, token);

const addHundred = () =>
  updateOf((doc) => doc.getMap('ops').set('z.0', ['scene', 'count', 0, 0, 1, 'number.add', 100]));

inRoom('refuses a wrong token', async () => {
  for (const options of [{ token: 'wrong' }, {}, { token: 'odd' }, { token: 'pen', room: 'private' }]) {
    const stranger = client(server, { room, ...options });
    stranger.add(100);
    await eventually(() => expect(stranger.connection.status).toBe('closed'));
    expect(stranger.connection.error?.message).toMatch(/Left the room ".*": the server refused the token/);
    expect([stranger.count(), stranger.pending()]).toEqual([100, 1]);
  }
  expect(server.output()).not.toContain('wrong');
});

inRoom('lets a client try again when the auth hook fails, with a fresh token', async () => {
  const token = jest.fn(async () => 'flaky');
  await joined(server, { room, token });
  expect(token).toHaveBeenCalledTimes(2);
  await eventually(() => expect(server.output()).toContain('the auth hook threw: cannot look up <token>'));
  expect(server.output()).not.toContain('flaky');
});

inRoom('refuses a read-only writer', async (bystander) => {
  const reader = client(server, { room, token: 'eye' });
  reader.add(100);
  await eventually(() =>
    expect(reader.connection.error?.message).toContain('read-only, and refused 1 earlier'),
  );
  expect([reader.connection.readOnly, reader.pending(), reader.store.canUndo()]).toEqual([true, 1, false]);
  expect(() => reader.add()).toThrow(/read-only for you/);
  expect(() => reader.store.undo()).toThrow(/read-only for you/);
  await eventually(() => expect(getPresence(bystander.store).getPeers()).toHaveLength(2));

  const { send, heard, socket } = await rawClient('eye');
  send(0, 2, addHundred());
  send(0, 1, addHundred());
  send(5, 'ack:1');
  await eventually(() => expect(heard.join()).toContain('refused:1'));
  socket.close();
});

inRoom('refuses an oversized message, but takes as large an edit in parts', async (bystander) => {
  const { send, closed } = await rawClient('pen');
  send(
    0,
    2,
    updateOf((doc) => doc.getMap('nodes').set('novel', 'x'.repeat(100_000))),
  );
  expect(await closed).toMatch(/^1009/);

  const writer = await joined(server, { room, token: 'pen' });
  writer.store.edit({ otype: 'string.set', key: 'scene', path: 'novel', value: 'x'.repeat(300_000) });
  writer.add(100);
  writer.add(10);
  await stored(writer);
  await eventually(() => expect(bystander.store.getNode('scene')!['novel']).toHaveLength(300_000));
  return 110;
});

inRoom('refuses what is nested too deep, or would hold Yjs up', async ({ store }) => {
  const base = Buffer.from(store.getSnapshot().update, 'base64');
  const rivals = Array.from({ length: 5001 }, (_, index) =>
    fields(1, index, 0, 0x28, 1, 'nodes', 'one', 1, 126),
  );
  const ownKey = Buffer.from(
    updateOf((doc) => doc.getMap('nodes').set('a', { __prot0__: new Uint8Array(1) })),
  );
  ownKey.write('o', ownKey.indexOf('0__'));
  const [theirs] = Y.decodeUpdate(base).structs.map(({ id }) => id.client);
  const cases: [Uint8Array, string][] = [
    [deepValue(5000), '4400 an edit holds a value of more than 100 levels'],
    [deepValue(101), '4400 an edit holds a value of more than 100 levels'],
    [deepMaps(3000), '4400 an edit holds more than 100 levels of shared types'],
    [deepMaps(101), '4400 an edit holds more than 100 levels of shared types'],
    [deepMaps(100), 'stored'],
    [ownKey, '4400 an edit holds the key __proto__'],
    [updateOf((doc) => doc.getMap('nest').set('a', new Y.Doc())), '4400 an edit holds a subdocument'],
    [
      Buffer.concat([fields(5001), ...rivals, Uint8Array.of(0)]),
      '4400 an edit puts more than 5000 items in one place',
    ],
    // An item between the format and an entry, and the deletion of all that the bystander will ever write.
    [
      Buffer.concat([Uint8Array.of(1, 1, 7, 0, 0xc8), fields(theirs, 1, theirs, 0, 1, 126, 0)]),
      '4400 an edit puts an item in two places',
    ],
    [fields(0, 1, theirs, 1, 3, 1e9), '4409 an edit builds on one that the room lacks'],
  ];
  const roomy = await lab.server();
  await stored(await joined(roomy, {}, createGraph({ initialSnapshot: store.getSnapshot() })));
  for (const [update, expected] of cases) {
    const { send, outcome, socket } = await (update.length < 100_000 ? rawClient('pen') : rawClientOf(roomy));
    send(0, 2, update);
    expect(await outcome()).toBe(expected);
    socket.close();
  }
});

inRoom('counts the levels of shared types over all edits', async () => {
  const { send, outcome } = await rawClient('pen');
  const nest = new Y.Doc();
  nest.on('update', (update) => send(0, 2, update));
  let map = nest.getMap('nest');
  for (let level = 0; level < 100; level++) map = map.set('in', new Y.Map());
  expect(await outcome()).toBe('stored');
  map.set('in', new Y.Map());
  expect(await outcome()).toContain('more than 100 levels');
});

inRoom('refuses garbage, a bad room name and a newer format', async () => {
  const unreadable = 'the server could not read a message';
  const cases: [Uint8Array | string, string][] = [
    [new Uint8Array([255, 255, 255, 255]), unreadable],
    [new Uint8Array(), unreadable],
    ['hello', unreadable],
    [frame(room, 99), unreadable],
    [frame(room, 0, 7, addHundred()), unreadable],
    [frame(room, 0, 2, new Uint8Array([9, 9, 9, 9])), unreadable],
    [frame(room, 0, 2, addHundred().slice(0, -1)), unreadable],
    [frame(room, 0, 2, addHundred()).slice(0, -3), unreadable],
    [frame(room, 1, new Uint8Array([1, 1, 1, 1, 123])), unreadable],
    [frame(room, 1, fields(1, 1, 1, '['.repeat(101) + ']'.repeat(101))), 'presence is limited'],
    [frame(room, 6, 'to all'), unreadable],
    [frame('../up', 2, 0, 'pen'), "a room's name is"],
    [frame('x'.repeat(129), 2, 0, 'pen'), "a room's name is"],
    [frame('constructor', 2, 0, 'pen'), "a room's name is"],
    [frame('second', 2, 0, 'pen'), 'a socket serves one room'],
    [
      frame(
        room,
        0,
        2,
        updateOf((doc) => doc.getMap('meta').set('format', 2)),
      ),
      'graphs of format 1',
    ],
  ];
  for (const [bytes, reason] of cases) {
    const { socket } = await rawClient('pen');
    socket.send(bytes);
    expect((await once(socket, 'close')).map(String)).toEqual(['4400', expect.stringContaining(reason)]);
  }
});

inRoom('refuses to overwrite the format', async ({ store }) => {
  const { socket, send } = await rawClient('pen');
  const overwrite = (doc: Y.Doc) => {
    Y.applyUpdate(doc, Buffer.from(store.getSnapshot().update, 'base64'));
    doc.getMap('meta').set('format', 2);
  };
  send(0, 2, updateOf(overwrite));
  expect((await once(socket, 'close')).map(String)).toEqual([
    '4400',
    expect.stringContaining('graphs of format 1'),
  ]);
});

inRoom('passes on a malformed entry, which each client skips', async (bystander) => {
  const errors: string[] = [];
  const onError = (error: Error) => errors.push(error.message);
  const warn = jest.spyOn(console, 'warn').mockImplementation(onError);
  await joined(server, { room, token: 'pen' }, createGraph({ onError }));
  const { send, socket } = await rawClient('pen');
  send(
    0,
    2,
    updateOf((doc) => doc.getMap('nodes').set('bad', 7)),
  );
  await eventually(() => expect(errors).toEqual(Array(3).fill('ngt3d: Skipped the node "bad": it is 7.')));
  expect([warn.mock.calls.length, bystander.store.getNode('bad')]).toEqual([2, undefined]);
  socket.close();
});

inRoom('cuts off a client that sends too fast, which loses nothing', async () => {
  const writer = await joined(server, { room, token: 'pen' });
  for (let count = 0; count < 600; count++) writer.add();
  await stored(writer);
  expect(server.output()).toContain('more than 50 messages a second');
  return 600;
});

it('lets in only the pages of allowed origins', async () => {
  const verdict = (url: string, origin: string) =>
    new Promise((resolve) => {
      const socket = new WebSocket(url, { origin });
      socket
        .on('open', () => (socket.close(), resolve('open')))
        .on('error', ({ message }) => resolve(message.slice(-3)));
    });
  const origins = [
    'http://localhost:4200',
    'http://127.0.0.1:80',
    'https://app.example',
    'http://localhost.example',
    'http://127.0.0.1.example',
    'null',
  ];
  const named = await lab.server(['--origin', 'https://APP.example/']);
  expect(await Promise.all(origins.map((origin) => verdict(server.url, origin)))).toEqual([
    'open',
    'open',
    '403',
    '403',
    '403',
    '403',
  ]);
  expect(await Promise.all(origins.map((origin) => verdict(named.url, origin)))).toEqual([
    '403',
    '403',
    'open',
    '403',
    '403',
    '403',
  ]);
});
