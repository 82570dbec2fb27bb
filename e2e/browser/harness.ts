import { expect, type Page } from '@playwright/test';
import { appTest } from '../support/app-test';
import { Picture } from '../support/pixels';

export const WIDTH = 400;
export const HEIGHT = 300;
/** With this, a world unit is 50 pixels and the origin is in the middle. */
export const FLAT_VIEW = 'flat orthographic [camera]="{ zoom: 50 }"';

interface Options {
  canvas?: string;
  /** CSS for the box around the canvas. */
  box?: string;
  /** Runs in the page, before the app starts: to `share` members and `define` components. */
  prepare?: () => void;
}

/** Drives the harness app, which compiles each test's own template. */
export class Harness {
  constructor(
    readonly page: Page,
    private readonly kits: readonly string[],
    private readonly typed: boolean = test.info().project.metadata['typed'],
  ) {}

  /** Starts an app with this template. */
  async open(template: string, prepare?: () => void) {
    await this.page.goto(this.typed ? '/?typed' : '/');
    for (const kit of this.kits) await this.page.evaluate((name) => loadKit(name), kit);
    if (prepare) await this.page.evaluate(prepare);
    await this.page.evaluate((page) => start(page), template);
    await this.frames(3);
  }

  /** Shows a scene in a canvas at the top left of the page. The canvas's state is `created` there. */
  async show(scene: string, { canvas = FLAT_VIEW, box = '', prepare }: Options = {}) {
    await this.open(
      `<div id="box" style="width: ${WIDTH}px; height: ${HEIGHT}px; ${box}">
        <ngt-canvas ${canvas} (created)="expose($event)"><ng-template canvasContent>${scene}</ng-template></ngt-canvas>
      </div>`,
      prepare,
    );
  }

  frames(count: number) {
    return this.page.evaluate((wanted) => nextFrames(wanted), count);
  }

  /** Sets a shared signal, and waits until the change has been drawn. */
  async set(name: string, value: unknown) {
    await this.page.evaluate(([key, next]) => state[key as string].set(next), [name, value]);
    await this.frames(3);
  }

  /** What the page has passed to `log` since the last call. */
  takeEvents() {
    return this.page.evaluate(() => events.splice(0));
  }

  picture(selector = '#box') {
    return Picture.of(this.page.locator(selector));
  }

  async expectColor(across: number, down: number, hex: number, selector?: string) {
    const wanted = [hex >> 16, (hex >> 8) & 0xff, hex & 0xff];
    await expect(async () => {
      const found = (await this.picture(selector)).at(across, down);
      expect(
        Math.max(...found.map((channel, index) => Math.abs(channel - wanted[index]))),
        `${found}`,
      ).toBeLessThanOrEqual(3);
    }).toPass({ timeout: 45_000 });
  }

  move(x: number, y = 0) {
    return this.page.mouse.move(...pixelOf(x, y));
  }

  click(x: number, y = 0) {
    return this.page.mouse.click(...pixelOf(x, y));
  }
}

/** Where a point of the world is on the page, under `FLAT_VIEW`. */
export function pixelOf(x: number, y = 0): [number, number] {
  return [WIDTH / 2 + x * 50, HEIGHT / 2 - y * 50];
}

/** A square of one unit, with these attributes and this colour. */
export function square(attributes = '', color = 'color="red"') {
  return `<ngt-mesh ${attributes}><ngt-plane-geometry /><ngt-mesh-basic-material ${color} /></ngt-mesh>`;
}

export const test = appTest('tmp/harness').extend<{ app: Harness; kits: string[] }>({
  /** The files of `e2e/harness/kits` that a spec needs: `test.use({ kits: ['batch'] })`. */
  kits: [[], { option: true }],
  app: ({ page, kits }, use) => use(new Harness(page, kits)),
});

/** What the harness app puts on `window`, for the functions that run there. */
declare global {
  const angular: any, ngt: any, THREE: any, signal: any, state: any, created: any, events: any[];
  function define(selector: string, definition: object): any;
  function loadKit(name: string): Promise<void>;
  function share(members: object): void;
  function start(template: string): Promise<void>;
  function withoutProvider(): void;
  function nextFrames(count: number): Promise<void>;
}
