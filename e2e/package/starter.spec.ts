import { expect, type Page } from '@playwright/test';
import { appTest } from '../support/app-test';
import type { Rgb } from '../support/pixels';
import { site } from './support/products';
import {
  canvasPicture,
  expectCubes,
  isBlue,
  isGold,
  isGreen,
  isRed,
  isShade,
} from './support/starter-colors';

const test = appTest(site('starter'));

async function find(page: Page, color: (color: Rgb) => boolean) {
  return (await canvasPicture(page)).find(color);
}

async function pointAt(page: Page, { across, down }: { across: number; down: number }, steps = 1) {
  const box = (await page.locator('ngt-canvas').boundingBox())!;
  await page.mouse.move(box.x + across * box.width, box.y + down * box.height, { steps });
}

const SKY = { across: 0.5, down: 0.05 };
/** The side of the middle cube as a share of the canvas's height, from its size, distance and the field of view. */
const FACE_SIDE = 1.15 / (2 * Math.hypot(3.5, 9) * Math.tan((20 * Math.PI) / 180));

// Without a GPU, the time of a frame goes with its pixels.
test.use({ viewport: { width: 600, height: 420 } });
test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('is on the first screen, above the page that was there', async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 700 });
  await expect(page.locator('ngt-canvas')).toBeInViewport({ ratio: 0.95 });
  expect((await page.locator('ngt-canvas').boundingBox())!.height).toBeGreaterThan(400);
  await expect(page.getByRole('heading', { name: 'Hello, demo' })).toBeVisible();
});

test('lights its cubes, and they cast shadows on the floor', async ({ page }) => {
  await expectCubes(page);
  // A face towards the light and one away from it; an unlit material would give all faces one colour.
  await expect(async () => {
    const picture = await canvasPicture(page);
    expect(picture.find((color) => isBlue(color) && color[2] > 200).share).toBeGreaterThan(0.002);
    expect(picture.find((color) => isBlue(color) && color[2] < 180).share).toBeGreaterThan(0.002);
  }).toPass({ timeout: 30_000 });
  const [shade, cube] = [await find(page, isShade), await find(page, isBlue)];
  expect(shade.share).toBeGreaterThan(0.01);
  expect(shade.down).toBeGreaterThan(cube.down + 0.05);
});

test('spins its cubes', async ({ page }) => {
  await expectCubes(page);
  const first = await canvasPicture(page);
  await expect.poll(async () => (await canvasPicture(page)).differenceFrom(first)).toBeGreaterThan(0.02);
});

test('turns the cube under the pointer gold, until the pointer leaves', async ({ page }) => {
  await expectCubes(page);
  expect((await find(page, isGold)).share).toBeLessThan(0.001);
  await pointAt(page, await find(page, isBlue));
  await expect.poll(async () => (await find(page, isGold)).share).toBeGreaterThan(0.01);
  expect((await find(page, isBlue)).share).toBeLessThan(0.001);
  await pointAt(page, SKY);
  await expectCubes(page);
});

test('grows a cube at a click, and shrinks it at the next', async ({ page }) => {
  await expectCubes(page);
  const cube = await find(page, isBlue);
  const click = async () => {
    await pointAt(page, cube);
    await page.mouse.down();
    await page.mouse.up();
    await pointAt(page, SKY);
    await expectCubes(page);
  };
  // As it turns, a plain cube covers the area of 1.1 to 1.8 faces, and a grown one at least 2.3.
  const { width, height } = (await page.locator('ngt-canvas').boundingBox())!;
  const faces = async () => ((await find(page, isBlue)).share * width * height) / (FACE_SIDE * height) ** 2;
  expect(await faces()).toBeLessThan(2);
  await click();
  expect(await faces()).toBeGreaterThan(2);
  await click();
  expect(await faces()).toBeLessThan(2);
});

test('holds still under reduced motion, and grows a cube by keyboard', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.reload();
  await expectCubes(page);
  const still = await canvasPicture(page);
  await expect(page.getByLabel('Three cubes above a floor')).toBeVisible();
  expect((await canvasPicture(page)).differenceFrom(still)).toBe(0);

  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Shrink the blue cube' })).toBeFocused();
  await expect
    .poll(async () => (await find(page, isBlue)).share)
    .toBeGreaterThan(1.7 * still.find(isBlue).share);
});

test('circles the scene at a drag', async ({ page }) => {
  await expectCubes(page);
  const redToGreen = async () => {
    const picture = await canvasPicture(page);
    return picture.find(isGreen).across - picture.find(isRed).across;
  };
  expect(await redToGreen()).toBeGreaterThan(0.3);
  // A drag of half the canvas's height is half a turn.
  const { width, height } = (await page.locator('ngt-canvas').boundingBox())!;
  await pointAt(page, SKY);
  await page.mouse.down();
  await pointAt(page, { ...SKY, across: SKY.across + height / 2 / width }, 10);
  await page.mouse.up();
  await expect.poll(redToGreen, { timeout: 60_000 }).toBeLessThan(-0.3);
});
