import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Health } from './health.js';
import { Metrics } from './metrics.js';
import { settingsOf, type SyncServerOptions } from './options.js';
import type { Relay } from './relay.js';
import { Rooms } from './rooms/rooms.js';
import { answer } from './routes.js';
import type { Services } from './services.js';
import { Door } from './sockets/door.js';
import { openLog, reasonOf } from './storage/log.js';
import { CLOSE } from './wire/protocol.js';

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
  const database = await openLog(settings.db, settings.log);
  let relay: Relay | undefined;
  try {
    if (settings.redis)
      relay = new (await import('./relay.js')).Relay(settings.redis, database, settings.log);
    await relay?.open();
    return await listen({ settings, database, relay, health: new Health(database), metrics: new Metrics() });
  } catch (error) {
    relay?.close();
    await database.close();
    throw error;
  }
}

async function listen(services: Services): Promise<SyncServer> {
  const { settings, database, relay } = services;
  const { host, log } = settings;
  const rooms = new Rooms(services);
  const door = new Door(rooms, services);
  const http = createServer(
    (request, response) => void answer(request, response, services).catch(() => response.destroy()),
  );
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
  log(`listening on ${url}, storing in ${database.name}`);
  const rereading = setInterval(() => void rooms.reread(), settings.rereadInterval);

  const shutDown = async (): Promise<void> => {
    clearInterval(rereading);
    http.close();
    for (const socket of door.sockets.clients) socket.close(CLOSE.goingAway, 'the server is shutting down');
    const isBusy = (): boolean => door.sockets.clients.size + rooms.size > 0;
    for (const end = Date.now() + GRACE; isBusy() && Date.now() < end;) await sleep(10);
    for (const socket of door.sockets.clients) socket.terminate();
    http.closeAllConnections();
    relay?.close();
    await database.close();
    log('stopped');
  };
  let closing: Promise<void> | undefined;
  return { url, port, close: () => (closing ??= shutDown()) };
}
