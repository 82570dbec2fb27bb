import { createEncoder, toUint8Array, writeVarString, writeVarUint, writeVarUint8Array } from 'lib0/encoding';
import { createGraph, getPresence } from 'ngt3d/collab/store';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import * as Y from 'yjs';
import { allCount, client, eventually, joined, lab, stored } from '../spec-support/clients';
import { Lab, type Service } from '../spec-support/processes';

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

/** A message of Hocuspocus's protocol: the room, then numbers, strings and bytes. */
function frame(name: string, ...parts: (number | string | Uint8Array)[]) {
  const encoder = createEncoder();
  for (const part of [name, ...parts]) {
    if (typeof part === 'number') writeVarUint(encoder, part);
    else if (typeof part === 'string') writeVarString(encoder, part);
    else writeVarUint8Array(encoder, part);
  }
  return toUint8Array(encoder);
}

/** A socket that has shown a token, and sends whatever it is given. */
async function rawClient(token: string) {
  const socket = new WebSocket(server.url);
  const heard: string[] = [];
  socket.on('message', (data) => heard.push(String(data)));
  await once(socket, 'open');
  socket.send(frame(room, 2, 0, token));
  await once(socket, 'message');
  return {
    socket,
    heard,
    send: (...parts: (number | string | Uint8Array)[]) => socket.send(frame(room, ...parts)),
  };
}

function updateOf(write: (doc: Y.Doc) => void) {
  const doc = new Y.Doc();
  write(doc);
  return Y.encodeStateAsUpdate(doc);
}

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

inRoom('refuses an oversized message for good', async () => {
  const writer = await joined(server, { room, token: 'pen' });
  writer.store.edit({ otype: 'string.set', key: 'scene', path: 'novel', value: 'x'.repeat(100_000) });
  writer.add(100);
  await eventually(() => expect(writer.connection.status).toBe('closed'));
  expect([writer.connection.error?.message, writer.pending()]).toEqual([
    expect.stringContaining('--max-payload'),
    1,
  ]);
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
