// What the canvas of `workspace/src/page` shows.
import { expect, type Page } from '@playwright/test';
import { Picture, type Rgb } from '../../support/pixels';

export const RED: Rgb = [255, 0, 0];
export const GREEN: Rgb = [0, 255, 0];
export const BLUE: Rgb = [0, 0, 255];
export const BLACK: Rgb = [0, 0, 0];
export const WHITE: Rgb = [255, 255, 255];

export async function colorAt(page: Page, across: number, down: number) {
  return (await Picture.of(page.locator('ngt-canvas'))).at(across, down);
}

export function expectSquare(page: Page, color: Rgb) {
  return expect.poll(() => colorAt(page, 1 / 8, 1 / 4)).toEqual(color);
}

export function expectStrip(page: Page, colors: Rgb[]) {
  const cells = async () => {
    const picture = await Picture.of(page.locator('ngt-canvas'));
    return [1, 3, 5, 7].map((eighths) => picture.at(eighths / 8, 3 / 4));
  };
  return expect.poll(cells).toEqual(colors);
}

export function clickSquare(page: Page) {
  return page.locator('ngt-canvas').click({ position: { x: 50, y: 50 } });
}

/** Waits for the scene, and sees that a click reaches it. */
export async function expectLiveScene(page: Page) {
  await expectSquare(page, RED);
  await clickSquare(page);
  await expectSquare(page, GREEN);
}

/** Waits until the canvas has drawn this many more frames. */
export async function drawFrames(page: Page, count: number) {
  const frame = () => page.evaluate<number>('canvasState.gl.info.render.frame');
  const start = await frame();
  await expect.poll(frame).toBeGreaterThanOrEqual(start + count);
}

/** Sees that a click turns one of the instances green and outlines it, and not the other. */
export async function expectLiveInstances(page: Page) {
  const colors = async () => [await colorAt(page, 5 / 8, 0.075), await colorAt(page, 7 / 8, 0.075)];
  await expect.poll(colors).toEqual([RED, RED]);
  await page.locator('ngt-canvas').click({ position: { x: 350, y: 15 } });
  await expect.poll(colors).toEqual([RED, GREEN]);
  expect(await colorAt(page, 362 / 400, 0.075)).toEqual(BLUE);
}
