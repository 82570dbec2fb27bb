import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page, type Request } from '@playwright/test';
import { PNG } from 'pngjs';
import { appTest } from '../../support/app-test';
import { isNear, type Rgb } from '../../support/pixels';
import { serve } from '../../support/serve';
import { siteOn } from './products';
import { shownDom } from './shown-dom';
import { installSteppedTime } from './stepped-time';
import { HEIGHT, type Hue, hueOf, pixelAt, type Point, THEIR_NOTICES, View, WIDTH } from './view';

export type Aspect = 'picture' | 'dom' | 'log';
export type Spot = [hue: Hue, ...Point];

const STEP_MS = 100;
/** How often a state is looked at before it counts as different. Workers answer when they will. */
const LOOKS = 12;

/** What soba asks its CDNs for is answered from the app's own files. */
const STAND_INS: [RegExp, object][] = [
  [/^https:.*\.json$/, { json: { 0: 'green' } }],
  [/^https:.*\/green(\.png)?$/, { path: join(siteOn('ngt3d'), 'green.png') }],
  [/^https:.*\.hdr$/, { path: join(siteOn('ngt3d'), 'blue.hdr') }],
];

function pixelOf({ data }: PNG, index: number): Rgb {
  return [data[index * 4], data[index * 4 + 1], data[index * 4 + 2]];
}

function countPixels({ width, height }: PNG, test: (index: number) => boolean) {
  let count = 0;
  for (let index = 0; index < width * height; index++) if (test(index)) count++;
  return count;
}

export function differingPixels(a: PNG, b: PNG) {
  return countPixels(a, (index) => !isNear(pixelOf(a, index), pixelOf(b, index)));
}

/** A page in which no time passes by itself. */
class Twin extends View {
  private readonly requests = new Set<Request>();

  constructor(
    page: Page,
    private readonly origin: string,
  ) {
    super(page);
    page.on('request', (request) => this.requests.add(request));
    page.on('requestfinished', (request) => this.requests.delete(request));
    page.on('requestfailed', (request) => this.requests.delete(request));
  }

  override async open(path: string) {
    for (const [url, answer] of STAND_INS) await this.page.route(url, (route) => route.fulfill(answer));
    await this.page.addInitScript(installSteppedTime);
    await this.page.goto(`${this.origin}/${path}`);
    await this.page.waitForFunction(() => 'store' in window, null, { polling: 20 });
  }

  /** Runs a frame, once change detection has run and the files that it asked for have come. */
  async step() {
    const rest = () => this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 5)));
    do await rest();
    while (this.requests.size > 0);
    await this.page.evaluate((milliseconds) => stepTime(milliseconds), STEP_MS);
  }

  async resize(width: number, height: number) {
    await this.page.setViewportSize({ width, height });
    await this.page.waitForFunction((wanted) => store.snapshot.size.width === wanted, width, { polling: 20 });
  }

  async look() {
    const file = await this.page.screenshot({ caret: 'initial' });
    const [dom, log] = [await this.page.evaluate(shownDom), await this.page.evaluate(() => probe.logged)];
    return { file, picture: PNG.sync.read(file), dom, log };
  }
}

/** One scene on angular-three and on ngt3d, frame for frame. */
export class Twins {
  constructor(
    readonly theirs: Twin,
    readonly ours: Twin,
  ) {}

  async both(action: (twin: Twin) => Promise<unknown>) {
    await Promise.all([action(this.theirs), action(this.ours)]);
  }

  async step(frames: number) {
    for (let frame = 0; frame < frames; frame++) await this.both((twin) => twin.step());
  }

  /**
   * Runs frames until the two differ in just the aspects of `differs`, and ngt3d's picture shows `shows`:
   * those spots, or by default anything but black. Two blank pictures would agree on anything.
   */
  async compare(state: string, { differs = [], shows }: { differs?: Aspect[]; shows?: Spot[] } = {}) {
    const wanted = { state, differs, shows: shows ?? true };
    for (let looks = 1; ; looks++) {
      await this.step(3);
      const [theirs, ours] = await Promise.all([this.theirs.look(), this.ours.look()]);
      const pixels = differingPixels(theirs.picture, ours.picture);
      const found = {
        state,
        differs: [
          ...(pixels > 0 ? ['picture'] : []),
          ...(['dom', 'log'] as const).filter(
            (key) => JSON.stringify(theirs[key]) !== JSON.stringify(ours[key]),
          ),
        ],
        shows: shows ? shows.map(([, ...point]) => spotIn(ours.picture, point)) : isLit(ours.picture),
      };
      if (JSON.stringify(found) === JSON.stringify(wanted)) return ours;
      if (looks < LOOKS) continue;
      writeFileSync(test.info().outputPath('angular-three.png'), theirs.file);
      writeFileSync(test.info().outputPath('ngt3d.png'), ours.file);
      for (const key of ['dom', 'log'] as const)
        if (!differs.includes(key)) expect(ours[key], state).toEqual(theirs[key]);
      expect(found, `${pixels} pixels differ`).toEqual(wanted);
    }
  }
}

function spotIn(picture: PNG, point: Point): Spot {
  const [left, top] = pixelAt(...point).map(Math.floor);
  return [hueOf(pixelOf(picture, top * picture.width + left)), ...point];
}

function isLit(picture: PNG) {
  return countPixels(picture, (index) => !isNear(pixelOf(picture, index), [0, 0, 0])) > 0;
}

export const test = appTest(siteOn('ngt3d')).extend<{ twins: Twins }, { theirOrigin: string }>({
  viewport: { width: WIDTH, height: HEIGHT },
  theirOrigin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve(siteOn('angular-three'));
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],
  twins: async ({ page, context, origin, theirOrigin, problems }, use) => {
    const other = await context.newPage();
    const theirProblems: string[] = [];
    other.on('console', (message) => theirProblems.push(message.text()));
    other.on('pageerror', (error) => theirProblems.push(`uncaught: ${error.message}`));
    await other.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await use(new Twins(new Twin(other, theirOrigin), new Twin(page, origin)));
    // What an add-on complains of on angular-three as well is no difference.
    const gist = (problem: string) => problem.split('\n')[0].replace(/0x[\da-f]+|\{.*/g, '');
    const isShared = (problem: string) =>
      THEIR_NOTICES.test(problem) || theirProblems.map(gist).includes(gist(problem));
    for (const text of new Set(problems.filter(isShared).map(gist)))
      test.info().annotations.push({ type: 'on both', description: text });
    problems.splice(0, Infinity, ...problems.filter((problem) => !isShared(problem)));
  },
});
