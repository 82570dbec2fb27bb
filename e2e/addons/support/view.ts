import { expect, type Page } from '@playwright/test';
import { appTest } from '../../support/app-test';
import { Picture, type Rgb } from '../../support/pixels';
import { RENDERER, siteOn } from './products';

declare global {
  /** The page's own: see `app/probe.ts` and `app/main.ts`. */
  const probe: any, store: any;
}

export const [WIDTH, HEIGHT] = [400, 300];

/** Pixels to a world unit at z = 0, for the default camera. */
export const UNIT = HEIGHT / (10 * Math.tan((37.5 * Math.PI) / 180));

/** What the libraries under soba say about the way in which it calls them. */
export const THEIR_NOTICES =
  /is already non-indexed|Converting geometry to non-indexed|"maxLeafTris" option has been deprecated/;

const HUES = ['black', 'blue', 'green', 'cyan', 'red', 'magenta', 'yellow', 'white'] as const;
export type Hue = (typeof HUES)[number];
export type Point = [x: number, y: number];

/** The nearest corner of the colour cube. */
export function hueOf([r, g, b]: Rgb) {
  return HUES[4 * Number(r > 127) + 2 * Number(g > 127) + Number(b > 127)];
}

/** The pixel at which the default camera shows a point of the plane z = 0. */
export function pixelAt(x: number, y: number): Point {
  return [WIDTH / 2 + x * UNIT, HEIGHT / 2 - y * UNIT];
}

/** One scene of the app. Points are in world units on the plane z = 0. */
export class View {
  constructor(readonly page: Page) {}

  async open(path: string) {
    await this.page.goto(`/${path}`);
    await this.page.waitForFunction(() => 'store' in window && store.snapshot.gl.info.render.frame > 2);
  }

  /** Switches the scene to its second state, or back. */
  change() {
    return this.page.evaluate(() => probe.changed.update((changed: boolean) => !changed));
  }

  remove() {
    return this.page.evaluate(() => probe.shown.set(false));
  }

  picture() {
    return Picture.of(this.page.locator('app-root'));
  }

  async colorAt(x: number, y: number) {
    const [left, top] = pixelAt(x, y);
    return (await this.picture()).at(left / WIDTH, top / HEIGHT);
  }

  /** Waits until each point has its hue. */
  async shows(...wanted: [hue: Hue, ...Point][]) {
    const hues = async () => {
      const picture = await this.picture();
      return wanted.map(([, x, y]) => {
        const [left, top] = pixelAt(x, y);
        return [hueOf(picture.at(left / WIDTH, top / HEIGHT)), x, y];
      });
    };
    await expect.poll(hues).toEqual(wanted);
  }

  /** How many square units have the hue. */
  async area(hue: Hue) {
    const { share } = (await this.picture()).find((color) => hueOf(color) === hue);
    return (share * WIDTH * HEIGHT) / UNIT ** 2;
  }

  /** Polls a function that runs in the page. */
  expect<T>(read: () => T) {
    return expect.poll(() => this.page.evaluate(read));
  }

  logs(...values: unknown[]) {
    return this.expect(() => probe.logged).toEqual(values);
  }

  click(x: number, y: number) {
    return this.page.mouse.click(...pixelAt(x, y));
  }

  async drag(from: Point, to: Point) {
    const { mouse } = this.page;
    await mouse.move(...pixelAt(...from), { steps: 2 });
    await mouse.down();
    await mouse.move(...pixelAt(...to), { steps: 5 });
    await mouse.up();
  }
}

export const test = appTest(siteOn(RENDERER)).extend<{ view: View }>({
  viewport: { width: WIDTH, height: HEIGHT },
  view: async ({ page, problems }, use) => {
    const view = new View(page);
    await use(view);
    // Every scene must also leave without an error, and take its objects along.
    await view.remove();
    // angular-three leaves those of a destroyed component outlet behind.
    if (RENDERER === 'ngt3d')
      await view.expect(() => store.snapshot.scene.children.map((child: any) => child.type)).toEqual([]);
    problems.splice(0, Infinity, ...problems.filter((problem) => !THEIR_NOTICES.test(problem)));
  },
});
