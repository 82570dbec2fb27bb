import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';

/** A file too large to hold: its two ends, with `fill` repeated between them. */
export interface HugeFile {
  size: number;
  head: Buffer;
  tail?: Buffer;
  fill?: string;
}

/**
 * The first segment of a path. `plain` ignores Range, and `chunked` also gives no length; `hidden` keeps
 * Content-Range from other origins, and `closed` allows them nothing; `capped` sends 100 bytes at most; `slow` waits
 * halfway for `proceed()`; `cut` breaks off there; `signed` refuses HEAD; `private` wants a token; `page` sends HTML.
 * `gzip` stores files compressed and cuts ranges from that, `gzip-plain` also ignores Range, `negotiated` compresses
 * for those who accept it and hides Content-Range, and `rangeless` answers a Range with 501.
 */
export type Mode =
  | 'range'
  | 'plain'
  | 'chunked'
  | 'hidden'
  | 'closed'
  | 'capped'
  | 'slow'
  | 'cut'
  | 'signed'
  | 'private'
  | 'page'
  | 'gzip'
  | 'gzip-plain'
  | 'negotiated'
  | 'rangeless'
  | '403';

export interface Asked {
  method: string;
  name: string;
  range?: string;
  sent: number;
  closed: boolean;
}

const CHUNK = 64 * 1024;
const TYPES: Record<string, string> = { svg: 'image/svg+xml', table: 'text/csv; charset=utf-8' };

function slice({ size, head, tail = Buffer.alloc(0), fill = '\0' }: HugeFile, start: number, end: number) {
  const turn = (((start - head.length) % fill.length) + fill.length) % fill.length;
  const bytes = Buffer.alloc(end - start, fill.slice(turn) + fill.slice(0, turn));
  if (start < head.length) head.copy(bytes, 0, start);
  const tailAt = size - tail.length;
  if (end > tailAt) tail.copy(bytes, Math.max(0, tailAt - start), Math.max(0, start - tailAt));
  return bytes;
}

/** A real HTTP server on a free loopback port, which behaves as each URL says and notes what it was asked. */
export async function startFileServer() {
  const files = new Map<string, HugeFile>();
  const asked: Asked[] = [];
  const waiting: (() => void)[] = [];

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const [, mode, ...path] = decodeURIComponent(request.url!.split('?')[0]).split('/');
    const entry: Asked = {
      method: request.method!,
      name: path.join('/'),
      range: request.headers.range,
      sent: 0,
      closed: false,
    };
    asked.push(entry);
    response.on('close', () => (entry.closed = true));
    response.setHeader('cache-control', 'no-store');
    if (mode !== 'closed') response.setHeader('access-control-allow-origin', '*');
    if (mode !== 'hidden' && mode !== 'negotiated')
      response.setHeader('access-control-expose-headers', 'content-range');
    if (entry.method === 'OPTIONS')
      return response.writeHead(204, { 'access-control-allow-headers': 'range, authorization' }).end();
    const refused =
      mode === '403' ||
      (mode === 'signed' && entry.method === 'HEAD') ||
      (mode === 'private' && !request.headers.authorization);
    if (refused) return response.writeHead(403).end();
    if (mode === 'page')
      return response.writeHead(200, { 'content-type': 'text/html' }).end('<!DOCTYPE html><p>Hello');
    if (mode === 'rangeless' && entry.range) return response.writeHead(501).end();
    let file = files.get(entry.name);
    if (!file) return response.writeHead(404).end();
    const accepted = !entry.range && request.headers['accept-encoding']?.includes('gzip');
    if (mode.startsWith('gzip') || (mode === 'negotiated' && accepted)) {
      const head = gzipSync(slice(file, 0, file.size));
      file = { head, size: head.length };
      response.setHeader('content-encoding', 'gzip');
    }

    let [start, end] = [0, file.size];
    const range =
      mode.endsWith('plain') || mode === 'chunked' ? null : /^bytes=(\d*)-(\d*)$/.exec(entry.range ?? '');
    if (range) {
      start = range[1] ? Number(range[1]) : Math.max(0, end - Number(range[2]));
      if (range[1] && range[2]) end = Math.min(end, Number(range[2]) + 1);
      if (mode === 'capped') end = Math.min(end, start + 100);
      if (start >= end) return response.writeHead(416, { 'content-range': `bytes */${file.size}` }).end();
      response.setHeader('content-range', `bytes ${start}-${end - 1}/${file.size}`);
    }
    if (mode !== 'chunked') response.setHeader('content-length', end - start);
    response.writeHead(range ? 206 : 200, {
      'content-type': TYPES[entry.name.split('.').at(-1)!] ?? 'application/octet-stream',
    });

    const send = async (from: number, to: number) => {
      for (let at = from; at < to && !entry.closed && entry.method !== 'HEAD'; at += CHUNK) {
        const bytes = slice(file, at, Math.min(to, at + CHUNK));
        entry.sent += bytes.length;
        await new Promise((resolve) => response.write(bytes, () => setTimeout(resolve)));
      }
    };
    const middle = Math.floor((start + end) / 2);
    await send(start, middle);
    if (mode === 'cut') return setTimeout(() => response.destroy(), 20);
    if (mode === 'slow') await new Promise<void>((resolve) => waiting.push(resolve));
    await send(middle, end);
    return response.end();
  }

  const server = createServer(answer);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { address, port } = server.address() as AddressInfo;
  if (address !== '127.0.0.1') throw new Error(`The test server listens on ${address}.`);
  const origin = `http://${address}:${port}`;
  return {
    origin,
    asked,
    /** Gives the URL of a file, and serves `content` there if that is given. */
    url(name: string, content?: string | Uint8Array | HugeFile, mode: Mode = 'range') {
      if (typeof content === 'object' && 'head' in content) files.set(name, content);
      else if (content !== undefined)
        files.set(name, { head: Buffer.from(content), size: Buffer.byteLength(content) });
      return `${origin}/${mode}/${encodeURI(name)}`;
    },
    proceed: () => waiting.splice(0).forEach((resolve) => resolve()),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export type FileServer = Awaited<ReturnType<typeof startFileServer>>;
