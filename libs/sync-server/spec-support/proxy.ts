import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

type Direction = 'up' | 'down';

/** A bad link to a port on loopback. */
export class Proxy {
  /** Bytes a second, in each direction. */
  rate = Infinity;
  /** A connection is cut once it has carried this many bytes in one direction. */
  cutAfter = Infinity;
  readonly carried = { up: 0, down: 0 };
  /** When each connection came. */
  readonly attempts: number[] = [];
  port = 0;
  private swallowed: readonly Direction[] = [];
  private readonly links = new Set<{ lost: Set<Direction>; cut(): void }>();
  private readonly server = createServer({ noDelay: true }, (near) => this.link(near));

  constructor(private readonly target: number) {}

  get url(): string {
    return `ws://127.0.0.1:${this.port}`;
  }

  async listen(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const { address, port } = this.server.address() as AddressInfo;
    if (address !== '127.0.0.1') throw new Error(`The proxy is not on loopback, but on ${address}.`);
    this.port = port;
    return this;
  }

  /** Passes on nothing, not even that a side has closed. A connection that has met this never recovers. */
  swallow(directions: readonly Direction[] = ['up', 'down']): void {
    this.swallowed = directions;
    for (const { lost } of this.links) for (const direction of directions) lost.add(direction);
  }

  mend(): void {
    this.swallowed = [];
  }

  cut(): void {
    for (const link of this.links) link.cut();
  }

  close(): void {
    this.cut();
    this.server.close();
  }

  private link(near: Socket): void {
    this.attempts.push(performance.now());
    const far = connect({ host: '127.0.0.1', port: this.target, noDelay: true });
    const link = {
      lost: new Set(this.swallowed),
      cut: () => (near.destroy(), far.destroy(), this.links.delete(link)),
    };
    this.links.add(link);
    const pass = async (from: Socket, to: Socket, direction: Direction) => {
      let total = 0;
      for await (const chunk of from.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        const step = Math.ceil(Math.min(this.rate / 100, 16_384));
        for (let at = 0; at < chunk.length && !to.destroyed && !link.lost.has(direction); at += step) {
          const bytes = chunk.subarray(at, at + step);
          if ((total += bytes.length) > this.cutAfter) return link.cut();
          this.carried[direction] += bytes.length;
          await new Promise((written) => to.write(bytes, written));
          if (this.rate < Infinity) await sleep((1000 * bytes.length) / this.rate);
        }
      }
      return undefined;
    };
    for (const [from, to, direction] of [
      [near, far, 'up'],
      [far, near, 'down'],
    ] as const) {
      from.on('error', () => undefined);
      void pass(from, to, direction)
        .catch(() => undefined)
        .then(() => link.lost.has(direction) || to.end());
    }
  }
}
