import type { Locator } from '@playwright/test';
import { PNG } from 'pngjs';

export type Rgb = [r: number, g: number, b: number];

/** What an element shows on screen. */
export class Picture {
  private constructor(private readonly png: PNG) {}

  static async of(element: Locator) {
    return new Picture(PNG.sync.read(await element.screenshot()));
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
