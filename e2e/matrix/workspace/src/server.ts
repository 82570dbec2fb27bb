import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';

/** Sent with a page whose address has `?strict`. The nonce is that of index.html. */
const STRICT_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'nonce-matrix'",
  "style-src 'nonce-matrix'",
  'img-src data:',
  "require-trusted-types-for 'script'",
  'trusted-types angular',
].join('; ');

const engine = new AngularNodeAppEngine();

export const reqHandler = createNodeRequestHandler(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
  if (pathname.endsWith('.js')) {
    const script = await readFile(join(import.meta.dirname, '../browser', basename(pathname)));
    return void response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
  }
  if (searchParams.has('strict')) response.setHeader('content-security-policy', STRICT_POLICY);
  const page = await engine.handle(request);
  if (page) await writeResponseToNodeResponse(page, response);
  else response.writeHead(404).end();
});

if (isMainModule(import.meta.url)) {
  const server = createServer(reqHandler);
  server.listen(0, '127.0.0.1', () => {
    const { address, port } = server.address() as AddressInfo;
    console.log(`http://${address}:${port}/`);
  });
}
