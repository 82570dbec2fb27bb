import { expect, type Page } from '@playwright/test';
import { Picture, type Rgb } from '../../support/pixels';

/** Each holds for a cube's faces however they are lit, and for nothing else in the starter. */
export const isRed = ([r, g, b]: Rgb) => r > 2 * g + 20 && r > b + 30;
export const isBlue = ([r, g, b]: Rgb) => b > r + 70 && b > g + 40;
export const isGreen = ([r, g, b]: Rgb) => g > r + 25 && g > b + 10;
export const isGold = ([r, g, b]: Rgb) => r > g && g > b + 50;

/** The floor where the sun does not reach it. */
export const isShade = (color: Rgb) =>
  Math.max(...color) < 210 && Math.min(...color) > 120 && spread(color) < 40;

function spread(color: Rgb) {
  return Math.max(...color) - Math.min(...color);
}

export function canvasPicture(page: Page) {
  return Picture.of(page.locator('ngt-canvas').first());
}

/** Waits until the page shows the starter's three cubes. */
export async function expectCubes(page: Page) {
  const smallestCube = async () => {
    const picture = await canvasPicture(page);
    return Math.min(...[isRed, isBlue, isGreen].map((test) => picture.find(test).share));
  };
  await expect.poll(smallestCube).toBeGreaterThan(0.01);
}
