import { writeFileSync } from 'node:fs';
import type { Browser, CDPSession, Page } from '@playwright/test';
import type { StepName, Steps } from '../contenders/page/steps';

/** A step took longer than a contender is allowed. */
export class TimeLimit extends Error {}

export interface SessionOptions {
  readonly limitSeconds: number;
  /** The start of the paths of the CPU profiles to write, one for each timed step. */
  readonly profile?: string;
}

/** One fresh page of one contender, and the instruments on it. */
export class Session {
  private readonly failure: Promise<never>;

  private constructor(
    readonly page: Page,
    private readonly cdp: CDPSession,
    private readonly options: SessionOptions,
  ) {
    this.failure = new Promise((_, reject) => {
      page.on('pageerror', reject).on('crash', () => reject(new Error('The page crashed.')));
    });
    // It is heard by the next step, if none is under way.
    this.failure.catch(() => undefined);
  }

  static async open(browser: Browser, options: SessionOptions): Promise<Session> {
    const page = await browser.newPage({ viewport: { width: 400, height: 600 } });
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Performance.enable');
    return new Session(page, cdp, options);
  }

  async visit(url: string): Promise<void> {
    await this.page.goto(url);
    await this.limited(this.page.waitForFunction('!!window.bench'));
  }

  call<K extends keyof Steps>(
    name: K,
    ...args: Parameters<Steps[K]>
  ): Promise<Awaited<ReturnType<Steps[K]>>> {
    return this.evaluate(`bench.${name}(...${JSON.stringify(args)})`);
  }

  /** Runs an expression in the page, within the time limit. */
  evaluate<T>(expression: string): Promise<T> {
    return this.limited(this.page.evaluate<T>(expression));
  }

  /** Makes a change, and gives its time once the scene has been checked. */
  async step(name: StepName): Promise<number> {
    await this.call('prepare', name);
    const time = await this.time(name, () => this.call('perform'));
    if (name !== 'nothing') await this.call('check');
    return time;
  }

  /** The main thread's CPU time in milliseconds. */
  async time(name: string, action: () => Promise<unknown>): Promise<number> {
    const { profile } = this.options;
    if (profile) {
      await this.cdp.send('Profiler.enable');
      await this.cdp.send('Profiler.setSamplingInterval', { interval: 200 });
      await this.cdp.send('Profiler.start');
    }
    const start = await this.threadTime();
    await this.limited(action());
    const time = (await this.threadTime()) - start;
    if (profile) {
      writeFileSync(
        `${profile}-${name}.cpuprofile`,
        JSON.stringify((await this.cdp.send('Profiler.stop')).profile),
      );
    }
    return time;
  }

  /** The bytes in V8's heap after garbage collection. Typed arrays lie outside it, and `buffers` adds them. */
  async heap({ buffers = false } = {}): Promise<number> {
    for (let round = 0; round < 2; round++) await this.limited(this.cdp.send('HeapProfiler.collectGarbage'));
    const { usedSize, backingStorageSize } = await this.cdp.send('Runtime.getHeapUsage');
    return usedSize + (buffers ? backingStorageSize : 0);
  }

  private async threadTime(): Promise<number> {
    const { metrics } = await this.limited(this.cdp.send('Performance.getMetrics'));
    return (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN) * 1000;
  }

  private async limited<T>(work: Promise<T>): Promise<T> {
    const { limitSeconds } = this.options;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new TimeLimit(`A step took over ${limitSeconds} s. See --limit.`)),
        limitSeconds * 1000,
      );
    });
    try {
      return await Promise.race([work, late, this.failure]);
    } finally {
      clearTimeout(timer);
    }
  }
}
