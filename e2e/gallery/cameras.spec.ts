import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import { blue, red } from './colors';
import { readout, slide } from './controls';

/** How much larger the nearest pillars look than the farthest. */
async function nearOverFar(view: View) {
  const picture = await view.picture();
  return picture.find(red).share / picture.find(blue).share;
}

test('perspective shrinks what is far, and turns orthographic as the field of view narrows', async ({
  page,
}) => {
  await page.goto('/cameras');
  const [perspective, orthographic] = [new View(page, 0), new View(page, 1)];
  await orthographic.shows(red);
  const front = await orthographic.picture();
  // From this side, no pillar of the first or last pair hides behind another.
  await slide(page, 'Turn', 35);
  await orthographic.changesFrom(front);
  await expect.poll(() => nearOverFar(perspective)).toBeGreaterThan(1.8);
  await expect.poll(() => nearOverFar(orthographic)).toBeCloseTo(1, 0);

  await slide(page, 'Field of view', 2);
  await expect(readout(page, 'Distance')).toHaveText('229.2');
  for (const color of [red, blue]) await perspective.showsAt(color, await orthographic.find(color), 0.01);
  await expect.poll(() => nearOverFar(perspective)).toBeCloseTo(1, 0);
});

test('the orthographic camera keeps its framing when the canvas grows', async ({ page }) => {
  await page.goto('/cameras');
  const orthographic = new View(page, 1);
  const pillars = await orthographic.shows(red);
  await page.setViewportSize({ width: 1800, height: 1000 });
  await expect
    .poll(() => orthographic.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.width))
    .toBeGreaterThan(350);
  await orthographic.showsAt(red, pillars, 0.01);
});
