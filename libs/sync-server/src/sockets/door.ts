import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { isLoopback } from '../options.js';
import type { Rooms } from '../rooms/rooms.js';
import type { Services } from '../services.js';
import { CLOSE } from '../wire/protocol.js';
import { Session } from './session.js';

/** Lets sockets in, and gives each a session. */
export class Door {
  readonly sockets: WebSocketServer;
  private sessions = 0;

  constructor(
    private readonly rooms: Rooms,
    private readonly services: Services,
  ) {
    this.sockets = new WebSocketServer({ noServer: true, maxPayload: services.settings.maxPayload });
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const { settings, metrics } = this.services;
    const address = request.socket.remoteAddress ?? 'unknown';
    const { origin } = request.headers;
    // A browser always names the origin. Any other client could name whichever it liked.
    if (origin !== undefined && !this.allows(origin)) {
      metrics.refused('origin');
      settings.log(
        `refused ${address}: the origin ${JSON.stringify(origin.slice(0, 200))} is not allowed; see --origin`,
      );
      stream.on('error', () => undefined);
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
      return;
    }
    this.sockets.handleUpgrade(request, stream, head, (socket) => {
      if (this.sessions < settings.maxSockets) {
        metrics.sockets.set(++this.sessions);
        socket.on('close', () => metrics.sockets.set(--this.sessions));
        new Session(socket, stream, address, this.rooms, this.services);
        return;
      }
      // A page cannot read the status of a refused upgrade, but it can read why a socket was closed.
      const reason = `the server has its ${settings.maxSockets} sockets (--max-sockets)`;
      metrics.refused('sockets');
      settings.log(`refused ${address}: ${reason}`);
      socket.on('error', () => undefined).close(CLOSE.later, reason);
      setTimeout(() => socket.terminate(), 1000).unref();
    });
  }

  private allows(origin: string): boolean {
    const { origins } = this.services.settings;
    if (origins) return origins.includes('*') || origins.includes(origin);
    return URL.canParse(origin) && isLoopback(new URL(origin).hostname);
  }
}
