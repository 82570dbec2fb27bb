import { expect, type Locator, type Page } from '@playwright/test';
import { isNear, Picture, type Rgb } from '../support/pixels';
import type { ColorTest } from './colors';

const FOCUS_RING: Rgb = [0x0b, 0x57, 0xd0];

/** A place on a canvas, in fractions of its width and height. */
export interface Spot {
  across: number;
  down: number;
}

/** A canvas of the gallery, as a visitor sees it and points at it. */
export class View {
  readonly canvas: Locator;

  constructor(page: Page, index = 0) {
    this.canvas = page.locator('canvas').nth(index);
  }

  picture() {
    return Picture.of(this.canvas);
  }

  async find(color: ColorTest) {
    return (await this.picture()).find(color);
  }

  /** Waits until a colour covers more than `share` of the canvas, and gives its extent and centre. */
  async shows(color: ColorTest, share = 0.001) {
    let found = { share: 0, across: NaN, down: NaN };
    await expect.poll(async () => (found = await this.find(color)).share).toBeGreaterThan(share);
    return found;
  }

  async lacks(color: ColorTest) {
    await expect.poll(async () => (await this.find(color)).share).toBe(0);
  }

  /** Waits until a colour is centred on a spot. */
  async showsAt(color: ColorTest, spot: Spot, tolerance = 0.02) {
    const miss = async () => {
      const { across, down } = await this.find(color);
      return Math.hypot(across - spot.across, down - spot.down);
    };
    await expect.poll(miss).toBeLessThan(tolerance);
  }

  /** Waits until the focus ring is centred on a spot. */
  async ringsAround(spot: Spot) {
    await this.showsAt((color) => isNear(color, FOCUS_RING, 0), spot);
  }

  /** Waits until more than `share` of the pixels differ from an earlier picture. */
  async changesFrom(earlier: Picture, share = 0.01) {
    await expect.poll(async () => (await this.picture()).differenceFrom(earlier)).toBeGreaterThan(share);
  }

  async returnsTo(earlier: Picture) {
    await expect.poll(async () => (await this.picture()).differenceFrom(earlier)).toBe(0);
  }

  /** Waits until the picture stays the same over several frames, and gives it. */
  async still() {
    let picture = await this.picture();
    const change = async () => {
      const earlier = picture;
      await this.canvas.evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      });
      picture = await this.picture();
      return picture.differenceFrom(earlier);
    };
    await expect.poll(change).toBe(0);
    return picture;
  }

  async hover(spot: Spot) {
    await this.canvas.hover({ position: await this.pixelsTo(spot) });
  }

  async click(spot: Spot) {
    await this.canvas.click({ position: await this.pixelsTo(spot) });
  }

  async drag(from: Spot, to: Spot) {
    const { mouse } = this.canvas.page();
    await this.hover(from);
    await mouse.down();
    await this.hover(to);
    await mouse.up();
  }

  private async pixelsTo({ across, down }: Spot) {
    const { width, height } = (await this.canvas.boundingBox())!;
    return { x: across * width, y: down * height };
  }
}
