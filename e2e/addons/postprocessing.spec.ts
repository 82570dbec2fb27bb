import { expect } from '@playwright/test';
import { test } from './support/view';

const isGrey = ([r, g, b]: number[]) => r > 60 && Math.abs(r - g) < 3 && Math.abs(r - b) < 3;

test('bloom glows around an object, and follows its options', async ({ view }) => {
  await view.open('postprocessing/bloom');
  await expect.poll(async () => (await view.colorAt(1.3, 0))[0]).toBeGreaterThan(60);
  await view.change();
  await expect.poll(() => view.colorAt(1.3, 0)).toEqual([0, 0, 0]);
});

test('brightness lifts the black', async ({ view }) => {
  await view.open('postprocessing/brightness');
  await expect.poll(async () => isGrey(await view.colorAt(3, 0))).toBe(true);
});

test('chromatic aberration shifts the red', async ({ view }) => {
  await view.open('postprocessing/aberration');
  await view.shows(['red', -2, 0], ['black', 0.5, 0]);
});

test('an effect that is removed stops', async ({ view }) => {
  await view.open('postprocessing/average');
  await expect.poll(async () => isGrey(await view.colorAt(0, 0))).toBe(true);
  await view.change();
  await expect.poll(() => view.colorAt(0, 0)).toEqual([255, 0, 0]);
});

test('an effect that is added later runs in its place in the template', async ({ view }) => {
  await view.open('postprocessing/order');
  const sepia = await view.colorAt(0, 0);
  await view.change();
  await expect.poll(() => view.colorAt(0, 0)).not.toEqual(sepia);
  const [red, , blue] = await view.colorAt(0, 0);
  expect(red).toBeGreaterThan(blue + 10);
});

test('hue turns red to green, as far as its opacity says', async ({ view }) => {
  await view.open('postprocessing/hue');
  await view.shows(['green', 0, 0]);
  await view.change();
  await view.shows(['red', 0, 0]);
});

test('noise covers the black', async ({ view }) => {
  await view.open('postprocessing/noise');
  await expect.poll(() => view.area('white')).toBeGreaterThan(5);
});

test('an outline surrounds what is selected', async ({ view }) => {
  await view.open('postprocessing/outline');
  const blueness = async () => (await view.picture()).find(([, , blue]) => blue > 127).share;
  await expect.poll(blueness).toBeGreaterThan(0.001);
  await view.change();
  await expect.poll(blueness).toBe(0);
});

test('pixelation snaps an object to its cells', async ({ view }) => {
  await view.open('postprocessing/pixelation');
  // The square is 78 pixels wide, and covers the middles of four cells of 50.
  await view.shows(['red', 1.2, 1.2], ['black', 1.4, 0]);
});

test('a vignette darkens the corners', async ({ view }) => {
  await view.open('postprocessing/vignette');
  await view.shows(['red', 0, 0], ['white', 1.3, 0], ['black', 5, 3.7]);
});

test('N8AO tints the wall near an object', async ({ view }) => {
  await view.open('postprocessing/n8ao');
  const tinted = async () => (await view.picture()).find(([red, , blue]) => blue > red + 30).share;
  // A frame of it takes seconds in software.
  await expect.poll(tinted, { timeout: 60_000 }).toBeGreaterThan(0.005);
});
