import { expect } from '@playwright/test';
import { appTest } from '../support/app-test';
import { isNear, Picture, type Rgb } from '../support/pixels';
import { site } from './support/products';

const RED: Rgb = [255, 0, 0];
const BLUE: Rgb = [0, 0, 255];

const test = appTest(site('mixed')).extend<{ patchOf: (color: Rgb) => Promise<ReturnType<Picture['find']>> }>(
  {
    patchOf: async ({ page }, use) => {
      await page.goto('/');
      const patchOf = async (color: Rgb) =>
        (await Picture.of(page.locator('#both'))).find((pixel) => isNear(pixel, color));
      for (const color of [RED, BLUE])
        await expect.poll(async () => (await patchOf(color)).share).toBeGreaterThan(0.01);
      await use(patchOf);
    },
  },
);

test(
  'typed elements and those of extend draw in one scene, and both hear clicks',
  { tag: '@matrix' },
  async ({ page, patchOf }) => {
    expect((await patchOf(RED)).across).toBeLessThan(0.35);
    expect((await patchOf(BLUE)).across).toBeGreaterThan(0.65);
    // A unit is 52 pixels. The knot passes through (-0.5, 0), and the ring through (2.75, 0.1).
    await page.locator('#both').click({ position: { x: 174, y: 200 } });
    await expect(page.locator('output')).toHaveText('TorusKnotGeometry');
    await page.locator('#both').click({ position: { x: 343, y: 195 } });
    await expect(page.locator('output')).toHaveText('RingGeometry');
  },
);

test(
  'generated controls turn the camera as far as their input allows, and report it',
  { tag: '@matrix' },
  async ({ page, patchOf }) => {
    const before = await patchOf(RED);
    await page.mouse.move(100, 30);
    await page.mouse.down();
    await page.mouse.move(300, 30, { steps: 4 });
    await page.mouse.up();
    await expect(page.locator('output')).toHaveText('end at -0.50');
    // The camera has come round to the side of the knot.
    await expect.poll(async () => (await patchOf(RED)).share).toBeGreaterThan(1.2 * before.share);
  },
);

test('ngt3d/webgpu draws a node material', { tag: '@matrix' }, async ({ page, problems }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'WebGPU' }).click();
  const canvas = page.locator('app-node-disc ngt-canvas');
  await expect.poll(async () => (await Picture.of(canvas)).at(0.5, 0.5)).toEqual([0, 255, 0]);
  // Chromium itself says this, where it has no WebGPU to give.
  expect(problems.splice(0).filter((text) => text !== 'No available adapters.')).toEqual([]);
});
