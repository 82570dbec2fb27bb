// WebKitGTK comes with a driver for classic WebDriver, which starts the engine in a small browser.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { type Driver, type Surroundings, WINDOW } from './driver';
import { start } from './process';
import { listen } from './surroundings';

export async function startWebKit(program: string, surroundings: Surroundings): Promise<Driver> {
  const { home, proxyPort, onEnd } = surroundings;
  reduceMotion(home);
  const port = await freePort();
  const driver = start(program, ['--host=127.0.0.1', `--port=${port}`], surroundings);
  const send = (path: string, body?: object, method = body ? 'POST' : 'GET') =>
    command(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
  await driver.until(() => send('status').catch(() => undefined));

  const proxy = `127.0.0.1:${proxyPort}`;
  const alwaysMatch = {
    proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
    timeouts: { script: 180_000 },
  };
  const session = `session/${(await send('session', { capabilities: { alwaysMatch } })).sessionId}`;
  onEnd(() => send(session, undefined, 'DELETE'));
  await send(`${session}/window/rect`, WINDOW);
  return {
    open: (url) => send(`${session}/url`, { url }),
    evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
    perform: (actions) => send(`${session}/actions`, { actions }),
  };
}

async function command(url: string, request: RequestInit) {
  const response = await fetch(url, request);
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error}. ${value.message}`);
  return value;
}

/** The engine takes this preference from GTK. */
function reduceMotion(home: string) {
  const folder = join(home, '.config/gtk-3.0');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'settings.ini'), '[Settings]\ngtk-enable-animations=false\n');
}

/** The driver cannot choose one and tell which. */
async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}
