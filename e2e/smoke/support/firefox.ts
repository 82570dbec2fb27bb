// Playwright drives only a Firefox of its own making. Any other speaks WebDriver BiDi.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { type Driver, type Surroundings, WINDOW } from './driver';
import { start } from './process';

/** What would ask other hosts for something, before the remote agent has applied its own such list. */
const QUIET = {
  'app.normandy.enabled': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.update.enabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

export async function startFirefox(program: string, surroundings: Surroundings): Promise<Driver> {
  const { home, env, proxyPort, onEnd } = surroundings;
  const profile = join(home, 'profile');
  writeProfile(profile, proxyPort);
  const args = ['--no-remote', '--profile', profile, '--remote-debugging-port', '0', 'about:blank'];
  // Without this variable, a release ignores `services.settings.server`.
  const firefox = start(program, args, { env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' }, onEnd });
  const address = await firefox.until((output) => /(ws:\/\/127\.0\.0\.1:\d+)\s/.exec(output)?.[1]);

  const send = await connect(`${address}/session`);
  await send('session.new', { capabilities: {} });
  const [{ context }] = (await send('browsingContext.getTree', {})).contexts;
  await send('browsingContext.setViewport', { context, viewport: WINDOW });
  return {
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(expression) {
      const answer = await send('script.evaluate', { expression, target: { context }, awaitPromise: true });
      if (answer.type === 'exception') throw new Error(answer.exceptionDetails.text);
      return answer.result.value;
    },
    screenshot: async () =>
      Buffer.from((await send('browsingContext.captureScreenshot', { context })).data, 'base64'),
    perform: (actions) => send('input.performActions', { context, actions }),
  };
}

function writeProfile(folder: string, proxyPort: number) {
  const preferences = {
    ...QUIET,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'ui.prefersReducedMotion': 1,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  mkdirSync(folder);
  writeFileSync(join(folder, 'user.js'), lines.join(''));
}

/** Gives a function that sends a command and waits for its result. */
async function connect(address: string) {
  const socket = new WebSocket(address);
  await once(socket, 'open');
  const waiting = new Map<number, (answer: any) => void>();
  socket.on('message', (data) => {
    const answer = JSON.parse(`${data}`);
    waiting.get(answer.id)?.(answer);
  });
  // `close` follows.
  socket.on('error', () => undefined);
  socket.on('close', () => waiting.forEach((settle) => settle({ message: 'Firefox has gone.' })));
  return async (method: string, params: object) => {
    if (socket.readyState !== WebSocket.OPEN) throw new Error(`${method}: Firefox has gone.`);
    const id = waiting.size;
    socket.send(JSON.stringify({ id, method, params }));
    const { type, result, message } = await new Promise<any>((resolve) => waiting.set(id, resolve));
    if (type !== 'success') throw new Error(`${method}: ${message}`);
    return result;
  };
}
