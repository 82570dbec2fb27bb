import { isIPv4 } from 'node:net';

/** What a client may do in a room; null refuses it. */
export type Access = 'write' | 'read' | null;

/** Decides on each connection. If it throws, the client is turned away and tries again later. */
export type Auth = (token: string, room: string) => Access | Promise<Access>;

/** The options of `createSyncServer`. */
export interface SyncServerOptions {
  /** Default `127.0.0.1`. Any host that is not loopback needs `auth`. */
  readonly host?: string;
  /** Default 4455; 0 picks a free one. */
  readonly port?: number;
  /** A SQLite file, or a `postgres://` URL. Default `ngt3d-sync.db`. */
  readonly db?: string;
  /** A `redis://` URL, through which servers that share a database relay edits and presence. */
  readonly redis?: string;
  /** Without it, everyone may write. */
  readonly auth?: Auth;
  /** The origins whose pages may connect, or `*`. By default, pages on loopback. */
  readonly origins?: readonly string[];
  /** The largest WebSocket message, in bytes. Default 16 MiB. A store sends a larger edit in parts. */
  readonly maxPayload?: number;
  /** The messages per second that one client may send, after a burst of ten seconds' worth. Default 500. */
  readonly maxRate?: number;
  /** The size beyond which a room takes no more, in bytes. Default 128 MiB. */
  readonly maxRoomSize?: number;
  /** How many sockets may be open at once. Default 10,000. */
  readonly maxSockets?: number;
  /** How many bytes may wait for a client, besides its largest transfer, before it is dropped. Default 16 MiB. */
  readonly maxBuffer?: number;
  /** How long a client may be silent, or take to have its token accepted, in milliseconds. Default 60,000. */
  readonly timeout?: number;
  /** How often open rooms look in the database for what was not relayed, in milliseconds. Default 2000. */
  readonly rereadInterval?: number;
  /** Gets each line of the log. By default they go to the console, after the time. */
  readonly log?: (line: string) => void;
}

export type Settings = Required<Omit<SyncServerOptions, 'redis' | 'auth' | 'origins'>> &
  Pick<SyncServerOptions, 'redis' | 'auth' | 'origins'>;

export const DEFAULTS = {
  host: '127.0.0.1',
  port: 4455,
  db: 'ngt3d-sync.db',
  maxPayload: 16 * 1024 * 1024,
  maxRate: 500,
  maxRoomSize: 128 * 1024 * 1024,
  maxSockets: 10_000,
  maxBuffer: 16 * 1024 * 1024,
  timeout: 60_000,
  rereadInterval: 2000,
};

export function isLoopback(host: string): boolean {
  return isIPv4(host) ? host.startsWith('127.') : ['localhost', '::1', '[::1]'].includes(host);
}

export function settingsOf(options: SyncServerOptions): Settings {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const log = (line: string): void => console.log(`${new Date().toISOString()} ${line}`);
  const settings: Settings = { ...DEFAULTS, log, ...given };
  const { host, db, redis, auth, origins } = settings;
  if (!isLoopback(host) && !auth) {
    throw new Error(`Others can reach the host "${host}", so it needs --auth, a module that checks tokens.`);
  }
  if (auth !== undefined && typeof auth !== 'function')
    throw new Error('auth must be a function of a token and a room.');
  if (!db) throw new Error('--db must be a file or a postgres:// URL.');
  if (redis !== undefined && !/^rediss?:\/\//.test(redis))
    throw new Error('--redis must be a redis:// or rediss:// URL.');
  checkRange('--port', settings.port, 0, 65535);
  checkRange('--max-payload', settings.maxPayload, 1024, 2 ** 30);
  checkRange('--max-rate', settings.maxRate, 1, 1e6);
  // Postgres sends a row as one string of hexadecimal digits, and V8's strings end at 512 Mi characters.
  checkRange('--max-room-size', settings.maxRoomSize, 1024, 224 * 1024 * 1024);
  checkRange('--max-sockets', settings.maxSockets, 1, 1e7);
  checkRange('--max-buffer', settings.maxBuffer, 128 * 1024, 2 ** 30);
  checkRange('--timeout', settings.timeout, 100, 2 ** 30);
  checkRange('--reread-interval', settings.rereadInterval, 10, 2 ** 30);
  return { ...settings, origins: origins?.map(originOf) };
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new Error(`${name} must be a whole number from ${least} to ${most}.`);
  }
}

function originOf(given: string): string {
  if (given === '*') return given;
  const url = /^[a-z][\w+.-]*:\/\/[^/*]/i.test(given) && URL.canParse(given) ? new URL(given) : undefined;
  if (!url) throw new Error(`--origin must look like https://app.example, or be *; it is "${given}".`);
  return `${url.protocol}//${url.host}`;
}
