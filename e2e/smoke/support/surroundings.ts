import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo, Server } from 'node:net';
import { scratchFolder } from '../../package/support/files';
import { type Surroundings, WINDOW } from './driver';
import { start } from './process';

/** Gives a browser a home, a display and a proxy of its own, so that it sees neither the user's nor the network. */
export async function surround(onEnd: Surroundings['onEnd']): Promise<Surroundings> {
  const home = scratchFolder();
  onEnd(home.remove);
  const env = {
    PATH: process.env['PATH'],
    HOME: home.path,
    XDG_RUNTIME_DIR: home.path,
    LANG: 'C.UTF-8',
    LIBGL_ALWAYS_SOFTWARE: '1',
    // Else each browser would start a message bus that outlives it.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  };
  // Neither browser offers WebGL without a display.
  const screen = `${WINDOW.width + 200}x${WINDOW.height + 200}x24`;
  const xvfb = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen], { env, onEnd });
  const display = await xvfb.until((output) => /^(\d+)\n/m.exec(output)?.[1]);

  const proxy = createServer((_, response) => response.writeHead(403, { connection: 'close' }).end());
  onEnd(() => proxy.close());
  return { home: home.path, env: { ...env, DISPLAY: `:${display}` }, proxyPort: await listen(proxy), onEnd };
}

/** Has a server listen on a free loopback port, and gives that. */
export async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}
