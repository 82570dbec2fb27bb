import type { Locator } from '@playwright/test';
import { PNG } from 'pngjs';

export type Rgb = [r: number, g: number, b: number];

/** What an element shows on screen. */
export class Picture {
  private constructor(private readonly png: PNG) {}

  static async of(element: Locator) {
    // The element's own `screenshot` waits for several frames, and without a GPU those are slow.
    const clip = await element.evaluate(async (node) => {
      node.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      await new Promise(requestAnimationFrame);
      const { x, y, right, bottom } = node.getBoundingClientRect();
      const [left, top] = [Math.floor(x + 0.001), Math.floor(y + 0.001)];
      const [width, height] = [Math.ceil(right - 0.001) - left, Math.ceil(bottom - 0.001) - top];
      const fits = left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
      return fits && width > 0 && height > 0 ? { x: left, y: top, width, height } : null;
    });
    return new Picture(
      PNG.sync.read(await (clip ? element.page().screenshot({ clip }) : element.screenshot())),
    );
  }

  /** The part of a screenshot that lies in a box. */
  static within(screenshot: Buffer, box: { x: number; y: number; width: number; height: number }) {
    const whole = PNG.sync.read(screenshot);
    const [left, top] = [box.x, box.y].map((edge) => Math.max(0, Math.ceil(edge)));
    const width = Math.min(whole.width, Math.floor(box.x + box.width)) - left;
    const height = Math.min(whole.height, Math.floor(box.y + box.height)) - top;
    const part = new PNG({ width, height });
    PNG.bitblt(whole, part, left, top, width, height);
    return new Picture(part);
  }

  /** The colour at fractions of the width and height. */
  at(across: number, down: number): Rgb {
    const { width, height } = this.png;
    return this.pixel(Math.floor(down * height) * width + Math.floor(across * width));
  }

  /** The share of the pixels that pass `test`, and their centre in fractions of the width and height. */
  find(test: (color: Rgb) => boolean) {
    const { width, height } = this.png;
    let [count, x, y] = [0, 0, 0];
    for (let index = 0; index < width * height; index++) {
      if (!test(this.pixel(index))) continue;
      count++;
      x += index % width;
      y += Math.floor(index / width);
    }
    return { share: count / (width * height), across: x / count / width, down: y / count / height };
  }

  /** The share of the pixels that differ from those of another picture of the same size. */
  differenceFrom(other: Picture) {
    let index = 0;
    return this.find((color) => !isNear(color, other.pixel(index++))).share;
  }

  private pixel(index: number): Rgb {
    const { data } = this.png;
    return [data[index * 4], data[index * 4 + 1], data[index * 4 + 2]];
  }
}

export function isNear(a: Rgb, b: Rgb, tolerance = 3) {
  return a.every((channel, index) => Math.abs(channel - b[index]) <= tolerance);
}
