import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from './services.js';

/** Answers plain HTTP. */
export async function answer(
  { method, url = '' }: IncomingMessage,
  response: ServerResponse,
  { health, relay, metrics }: Services,
): Promise<void> {
  const send = (code: number, type: string, text: string): void =>
    void response.writeHead(code, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(text);
  const path = method === 'GET' || method === 'HEAD' ? url.split('?')[0] : undefined;
  if (path !== '/health' && path !== '/metrics')
    return send(404, 'text/plain', 'This is ngt3d-sync. It has WebSockets, /health and /metrics.\n');
  const isUp = await health.isUp();
  if (path === '/metrics') {
    metrics.up.set({ service: 'database' }, Number(isUp));
    if (relay) metrics.up.set({ service: 'redis' }, Number(relay.isUp));
    const { type, text } = await metrics.report();
    return send(200, type, text);
  }
  const [database, redis] = [isUp ? 'up' : 'down', relay && (relay.isUp ? 'up' : 'down')];
  const status = !isUp ? 'down' : redis === 'down' ? 'degraded' : 'ok';
  send(isUp ? 200 : 503, 'application/json', `${JSON.stringify({ status, database, redis })}\n`);
}
