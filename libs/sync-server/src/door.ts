import type { Hocuspocus } from '@hocuspocus/server';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { checkFrame, Refusal } from './frames.js';
import { isLoopback, type Settings } from './options.js';
import { reasonOf } from './storage/log.js';

export const CLOSE = { goingAway: 1001, failed: 1011, unreadable: 4400, tooFast: 4429 };

const BURST_SECONDS = 10;

/** What the hooks know of a client. */
export interface Visitor {
  readonly address: string;
  readonly socket: WebSocket;
}

/** Lets sockets in, and passes on to Hocuspocus the messages that are sound and within the limits. */
export class Door {
  readonly sockets: WebSocketServer;

  constructor(
    private readonly hocuspocus: Hocuspocus<Visitor>,
    private readonly settings: Settings,
  ) {
    this.sockets = new WebSocketServer({ noServer: true, maxPayload: settings.maxPayload });
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const address = request.socket.remoteAddress ?? 'unknown';
    const { origin } = request.headers;
    // A browser always names the origin. Any other client could name whichever it liked.
    if (origin === undefined || this.allows(origin)) {
      this.sockets.handleUpgrade(request, stream, head, (socket) => this.serve({ address, socket }));
      return;
    }
    this.settings.log(
      `refused ${address}: the origin ${JSON.stringify(origin.slice(0, 200))} is not allowed; see --origin`,
    );
    stream.on('error', () => undefined);
    stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
  }

  private allows(origin: string): boolean {
    const { origins } = this.settings;
    if (origins) return origins.includes('*') || origins.includes(origin);
    return URL.canParse(origin) && isLoopback(new URL(origin).hostname);
  }

  private serve(visitor: Visitor): void {
    const { address, socket } = visitor;
    const { log, maxRate, maxPayload } = this.settings;
    const client = this.hocuspocus.handleConnection(socket, new Request('http://localhost/'), visitor);
    const withinRate = limiter(maxRate, maxRate * BURST_SECONDS);
    let room: string | undefined;
    const refuse = (code: number, reason: string): void => {
      log(`refused ${address}${room ? ` in room ${room}` : ''}: ${reason}`);
      socket.close(code, reason);
    };
    socket.on('message', (data: Buffer) => {
      if (socket.readyState !== socket.OPEN) return;
      if (!withinRate()) return refuse(CLOSE.tooFast, `more than ${maxRate} messages a second`);
      try {
        const named = checkFrame(data);
        if (named !== (room ??= named)) throw new Refusal('a socket serves one room');
      } catch (error) {
        return refuse(
          CLOSE.unreadable,
          error instanceof Refusal ? error.message : 'the server could not read a message',
        );
      }
      client.handleMessage(data);
    });
    socket.on('error', (error: NodeJS.ErrnoException) => {
      const isTooLarge = error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH';
      log(
        `refused ${address}: ${isTooLarge ? `a message of over ${maxPayload} bytes; see --max-payload` : reasonOf(error)}`,
      );
    });
    socket.on('close', (code, reason) => client.handleClose({ code, reason: reason.toString() }));
  }
}

/** A bucket of `burst` tokens that fills at `rate` a second. The result takes one, if there is one. */
function limiter(rate: number, burst: number): () => boolean {
  let [tokens, time] = [burst, performance.now()];
  return () => {
    const now = performance.now();
    tokens = Math.min(burst, tokens + ((now - time) / 1000) * rate) - 1;
    time = now;
    return tokens >= 0;
  };
}
