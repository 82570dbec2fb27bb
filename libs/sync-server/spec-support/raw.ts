// A client that sends whatever it is given.
import { createEncoder, toUint8Array, writeVarString, writeVarUint, writeVarUint8Array } from 'lib0/encoding';
import { once } from 'node:events';
import WebSocket from 'ws';
import * as Y from 'yjs';

type Field = number | string | Uint8Array;

/** A message of Hocuspocus's protocol: the room, then numbers, strings and bytes. */
export function frame(name: string, ...parts: Field[]) {
  const encoder = createEncoder();
  for (const part of [name, ...parts]) {
    if (typeof part === 'number') writeVarUint(encoder, part);
    else if (typeof part === 'string') writeVarString(encoder, part);
    else writeVarUint8Array(encoder, part);
  }
  return toUint8Array(encoder);
}

/** Those without the room. */
export const fields = (...parts: Field[]) => frame('', ...parts).subarray(1);

/** A socket that has shown a token. */
export async function rawClient({ url }: { url: string }, room = 'room', token = '', ...version: string[]) {
  const socket = new WebSocket(url).on('error', () => undefined);
  const heard: string[] = [];
  const closed = new Promise<string>((resolve) =>
    socket.on('close', (code, reason) => resolve(`${code} ${reason}`)),
  );
  socket.on('message', (data) => heard.push(String(data).slice(0, 200)));
  await once(socket, 'open');
  const send = (...parts: Field[]) => socket.send(frame(room, ...parts));
  send(2, 0, token, ...version);
  await Promise.race([once(socket, 'message'), closed]);
  let receipts = 0;
  /** What came of all that was sent: `stored`, or the code and the reason of the close. */
  const outcome = () => {
    const request = `ack:${++receipts}.`;
    send(5, request);
    return new Promise<string>((resolve) => {
      const listen = (data: unknown) =>
        String(data).endsWith(request) && (socket.off('message', listen), resolve('stored'));
      socket.on('message', listen);
      void closed.then(resolve);
    });
  };
  return { socket, heard, closed, send, outcome };
}

export function updateOf(write: (doc: Y.Doc) => void, base?: Uint8Array) {
  const doc = new Y.Doc({ gc: false });
  if (base) Y.applyUpdate(doc, base);
  const before = Y.encodeStateVector(doc);
  write(doc);
  return Y.encodeStateAsUpdate(doc, before);
}

/** An update whose one value is an array with this many levels. Yjs could not write it. */
export function deepValue(levels: number) {
  const flat = Buffer.from(updateOf((doc) => doc.getMap('nodes').set('deep', [])));
  return Buffer.concat([
    flat.subarray(0, -3),
    Buffer.alloc(2 * (levels - 1), Uint8Array.of(117, 1)),
    flat.subarray(-3),
  ]);
}

/** Maps inside each other, with the top one deleted. */
export function deepMaps(levels: number) {
  let client = 0;
  const nest = Buffer.from(
    updateOf((doc) => {
      client = doc.clientID;
      let map = doc.getMap('nest');
      for (let level = 0; level < levels; level++) map = map.set('in', new Y.Map());
    }),
  );
  return Buffer.concat([nest.subarray(0, -1), fields(1, client, 1, 0, 1)]);
}
