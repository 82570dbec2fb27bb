import { Hocuspocus } from '@hocuspocus/server';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLOSE, Door, type Visitor } from './door.js';
import { hooks } from './hooks.js';
import { type Settings, settingsOf, type SyncServerOptions } from './options.js';
import type { Relay } from './relay.js';
import { Rooms } from './rooms.js';
import { openLog, reasonOf, type UpdateLog } from './storage/log.js';

/** A server that is listening. */
export interface SyncServer {
  /** What clients connect to, as `ws://127.0.0.1:4455`. */
  readonly url: string;
  readonly port: number;
  /** Sends the clients away, finishes the writes in hand, and closes the database. */
  close(): Promise<void>;
}

/** How long a shutdown waits for clients and rooms. Nothing acknowledged depends on it. */
const GRACE = 5000;

/** Opens the database, and starts to listen. */
export async function createSyncServer(options: SyncServerOptions = {}): Promise<SyncServer> {
  const settings = settingsOf(options);
  const updates = await openLog(settings.db, settings.log);
  let relay: Relay | undefined;
  try {
    if (settings.redis) relay = await (await import('./relay.js')).openRelay(settings.redis, settings.log);
    return await listen(settings, updates, relay);
  } catch (error) {
    relay?.close();
    await updates.close();
    throw error;
  }
}

async function listen(settings: Settings, updates: UpdateLog, relay: Relay | undefined): Promise<SyncServer> {
  const { host, log } = settings;
  const rooms = new Rooms(updates, log);
  const hocuspocus = new Hocuspocus<Visitor>({
    extensions: [hooks(rooms, settings), ...(relay ? [relay.extension] : [])],
  });
  const door = new Door(hocuspocus, settings);
  const http = createServer((request, response) => void answer(request, response, updates, relay));
  http.on('upgrade', (request, stream, head) => door.upgrade(request, stream, head));
  try {
    await once(http.listen({ host: host.replace(/^\[|\]$/g, ''), port: settings.port }), 'listening');
  } catch (cause) {
    const isTaken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const reason = isTaken ? 'it is in use; choose another with --port' : reasonOf(cause);
    throw new Error(`Cannot listen on port ${settings.port} of ${host}: ${reason}.`, { cause });
  }
  const { address, port, family } = http.address() as AddressInfo;
  const url = `ws://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  log(`listening on ${url}, storing in ${updates.name}`);
  const stopRereading = keepRereading(hocuspocus, rooms, settings);

  const shutDown = async (): Promise<void> => {
    stopRereading();
    http.close();
    for (const socket of door.sockets.clients) socket.close(CLOSE.goingAway, 'the server is shutting down');
    const isBusy = (): boolean => door.sockets.clients.size + hocuspocus.getDocumentsCount() > 0;
    for (const end = Date.now() + GRACE; isBusy() && Date.now() < end;) await sleep(10);
    for (const socket of door.sockets.clients) socket.terminate();
    http.closeAllConnections();
    relay?.close();
    await updates.close();
    log('stopped');
  };
  let closing: Promise<void> | undefined;
  return { url, port, close: () => (closing ??= shutDown()) };
}

/** A server that dies between storing an edit and relaying it leaves the edit only in the database. */
function keepRereading(
  hocuspocus: Hocuspocus<Visitor>,
  rooms: Rooms,
  { rereadInterval, log }: Settings,
): () => void {
  let isReading = false;
  let hasFailed = false;
  const timer = setInterval(async () => {
    if (isReading) return;
    isReading = true;
    try {
      for (const room of hocuspocus.documents.values()) await rooms.catchUp(room);
      hasFailed = false;
    } catch (error) {
      if (!hasFailed) log(`cannot read the database: ${reasonOf(error)}`);
      hasFailed = true;
    }
    isReading = false;
  }, rereadInterval);
  return () => clearInterval(timer);
}

async function answer(
  { method, url = '' }: IncomingMessage,
  response: ServerResponse,
  updates: UpdateLog,
  relay: Relay | undefined,
): Promise<void> {
  if (url.split('?')[0] !== '/health' || (method !== 'GET' && method !== 'HEAD')) {
    response
      .writeHead(404, { 'Content-Type': 'text/plain' })
      .end('This is ngt3d-sync. It has WebSockets, and /health.\n');
    return;
  }
  const database = await updates.check().then(
    () => 'up',
    () => 'down',
  );
  const redis = relay && (relay.isUp ? 'up' : 'down');
  const status = database === 'down' ? 'down' : redis === 'down' ? 'degraded' : 'ok';
  response.writeHead(status === 'down' ? 503 : 200, {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-store',
  });
  response.end(`${JSON.stringify({ status, database, redis })}\n`);
}
