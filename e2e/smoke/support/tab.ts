import { expect } from '@playwright/test';
import { isDeepStrictEqual } from 'node:util';
import type { ColorTest } from '../../gallery/colors';
import type { Spot } from '../../gallery/view';
import { Picture } from '../../support/pixels';
import type { Driver } from './driver';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const MIDDLE: Spot = { across: 0.5, down: 0.5 };

/** Runs in the page. The first element that matches and holds the text, brought into view. */
function locate(selector: string, text: string) {
  const element = [...document.querySelectorAll(selector)].find((one) => one.textContent!.includes(text));
  element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const box = element?.getBoundingClientRect();
  return box?.width && element!.checkVisibility({ visibilityProperty: true })
    ? { box, text: element!.textContent!.trim() }
    : null;
}

/** A page in Firefox or WebKit, as a visitor sees it and points at it. Whatever looks, waits. */
export class Tab {
  private isOpen = false;

  constructor(
    private readonly driver: Driver,
    private readonly origin: string,
  ) {}

  async open(path: string) {
    await this.driver.open(this.origin + path);
    this.isOpen = true;
  }

  /** Runs a function in the page. Its arguments and its result travel as JSON. */
  async evaluate<A extends unknown[], R>(run: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    const call = `(${run})(...${JSON.stringify(args)})`;
    return JSON.parse(await this.driver.evaluate(`(async () => JSON.stringify([await ${call}]))()`))[0];
  }

  /** What the page has logged or thrown since the last call. */
  async takeProblems(): Promise<string[]> {
    return this.isOpen ? this.evaluate(() => (window as any).takeProblems()) : [];
  }

  /** For `expect`'s matchers: the text of the first element that matches, and that holds `text`. */
  expectText(selector: string, text = '') {
    return expect.poll(async () => (await this.evaluate(locate, selector, text))?.text);
  }

  /** What the first canvas shows. */
  async picture() {
    const box = await this.boxOf('canvas');
    return Picture.within(await this.driver.screenshot(), box);
  }

  /** Waits until a colour covers more than `share` of the canvas, and gives its extent and centre. */
  async shows(color: ColorTest, share = 0.001) {
    let found = { share: 0, across: NaN, down: NaN };
    await expect.poll(async () => (found = (await this.picture()).find(color)).share).toBeGreaterThan(share);
    return found;
  }

  async lacks(color: ColorTest) {
    await expect.poll(async () => (await this.picture()).find(color).share).toBe(0);
  }

  /** Waits until more than `share` of the pixels differ from an earlier picture. */
  async changesFrom(earlier: Picture, share = 0.01) {
    await expect.poll(async () => (await this.picture()).differenceFrom(earlier)).toBeGreaterThan(share);
  }

  async hover(spot: Spot) {
    await this.useMouse(moveTo(await this.boxOf('canvas'), spot));
  }

  async click(spot: Spot) {
    await this.useMouse(moveTo(await this.boxOf('canvas'), spot), DOWN, UP);
  }

  async drag(from: Spot, to: Spot) {
    const box = await this.boxOf('canvas');
    await this.useMouse(moveTo(box, from), DOWN, moveTo(box, to), UP);
  }

  /** Clicks the first element that matches, and that holds `text`. */
  async press(selector: string, text = '') {
    await this.useMouse(moveTo(await this.boxOf(selector, text), MIDDLE), DOWN, UP);
  }

  /** Waits until the element is there, and stays in one place over several frames. */
  private async boxOf(selector: string, text = '') {
    const look = async () => (await this.evaluate(locate, selector, text))?.box;
    let box: Box | undefined;
    const isAtRest = async () => {
      box = await look();
      await this.drawn();
      return !!box && isDeepStrictEqual(box, await look());
    };
    await expect.poll(isAtRest, `the page shows ${selector} ${text}`).toBe(true);
    return box!;
  }

  /** Waits until a change that the page has made is drawn. */
  private drawn() {
    return this.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
  }

  private useMouse(...actions: object[]) {
    return this.driver.perform([
      { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions },
    ]);
  }
}

const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };

function moveTo({ x, y, width, height }: Box, { across, down }: Spot) {
  return {
    type: 'pointerMove',
    x: Math.round(x + across * width),
    y: Math.round(y + down * height),
    duration: 0,
  };
}
