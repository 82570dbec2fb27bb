// Servers and databases for tests: each on loopback, in a temporary folder, and ended by its own id.
import { type ChildProcess, execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findProgram } from './programs.mjs';
import { Proxy } from './proxy';

export const MAIN = resolve('libs/sync-server/dist/main.js');
export const HAS_REDIS = !!findProgram('redis-server');
export const HAS_POSTGRES = !!findProgram('initdb');

const NOBODY = 65534;

export interface Running {
  readonly pid: number;
  /** All that it has printed. */
  output(): string;
  /** Ends it, and gives its exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface Service extends Running {
  readonly url: string;
  readonly port: number;
}

/** Starts things, and clears all of them away. */
export class Lab {
  private readonly running: Running[] = [];
  private readonly proxies: Proxy[] = [];
  private readonly folders: string[] = [];

  folder(): string {
    this.folders.unshift(mkdtempSync(join(tmpdir(), 'ngt3d-sync-')));
    return this.folders[0];
  }

  /** Runs `ngt3d-sync`, on a free port and with a new database unless the arguments name them. */
  async server(args: string[] = [], { main = MAIN, cwd = this.folder() } = {}): Promise<Service> {
    const running = await this.run(process.execPath, [main, '--port', '0', ...args], /listening on .*\n/, {
      cwd,
    });
    const [url, host, port] = /ws:\/\/(\S*):(\d+)/.exec(running.output()) ?? [];
    if (!url || host !== '127.0.0.1') throw new Error(`It is not on loopback: ${running.output()}`);
    return { ...running, url, port: Number(port) };
  }

  async redis(given?: number): Promise<Service> {
    const port = given ?? (await freePort());
    const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', this.folder()];
    const running = await this.run(findProgram('redis-server') as string, args, /Ready to accept/);
    return { ...running, port, url: `redis://127.0.0.1:${port}` };
  }

  /** `start` runs it again on the same data. */
  async postgres(): Promise<Service & { start(): Promise<Running> }> {
    const [port, cwd] = [await freePort(), this.folder()];
    // Postgres refuses to run as root.
    const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    if (user.uid) chownSync(cwd, NOBODY, NOBODY);
    const options = { cwd, ...user, env: { ...process.env, LC_ALL: 'C' } };
    execFileSync(
      findProgram('initdb') as string,
      ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'],
      options,
    );
    const args = ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', ''];
    const start = (): Promise<Running> =>
      this.run(
        findProgram('postgres') as string,
        args,
        /IPv4 address "127.0.0.1"[^]*ready to accept/,
        options,
        'SIGQUIT',
      );
    return { ...(await start()), start, port, url: `postgres://test@127.0.0.1:${port}/postgres` };
  }

  async proxy(target: { port: number }): Promise<Proxy> {
    const proxy = await new Proxy(target.port).listen();
    this.proxies.push(proxy);
    return proxy;
  }

  async clear(): Promise<void> {
    for (const proxy of this.proxies.splice(0)) proxy.close();
    await Promise.all(this.running.splice(0).map((running) => running.stop()));
    for (const folder of this.folders.splice(0)) rmSync(folder, { recursive: true, force: true });
  }

  private async run(
    program: string,
    args: string[],
    ready: RegExp,
    options: SpawnOptions = {},
    usualSignal: NodeJS.Signals = 'SIGKILL',
  ): Promise<Running> {
    const child: ChildProcess = spawn(program, args, options);
    const closed = once(child, 'close');
    let output = '';
    const running: Running = {
      pid: child.pid as number,
      output: () => output,
      stop: async (signal = usualSignal) => (child.kill(signal), (await closed)[0] as number | null),
    };
    this.running.push(running);
    await new Promise<void>((started, failed) => {
      const take = (chunk: Buffer): unknown => ready.test((output += chunk)) && started();
      child.stdout?.on('data', take);
      child.stderr?.on('data', take);
      closed.then(() => failed(new Error(output.trim())), failed);
    });
    return running;
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await new Promise((closed) => probe.close(closed));
  return port;
}
