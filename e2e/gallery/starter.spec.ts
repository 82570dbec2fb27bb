import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import { blue, green, red, yellow } from './colors';
import { tabIntoExample } from './controls';

test("the starter's cubes spin and answer the mouse", async ({ page }) => {
  await page.goto('/starter');
  const view = new View(page);
  for (const color of [red, green]) await view.shows(color, 0.005);
  const cube = await view.shows(blue, 0.005);
  await view.changesFrom(await view.picture());

  await view.hover(cube);
  await view.shows(yellow, 0.005);
  await view.lacks(blue);

  // At its plain size, the cube covers less than this however it is turned.
  await view.click(cube);
  await view.hover({ across: 0.5, down: 0.1 });
  await view.shows(blue, 0.04);
});

test('a drag orbits the starter', async ({ page }) => {
  await page.goto('/starter');
  const view = new View(page);
  expect((await view.shows(red)).across).toBeLessThan(0.4);
  // A drag of half the height is half a turn.
  await view.drag({ across: 0.3, down: 0.1 }, { across: 0.675, down: 0.1 });
  await expect.poll(async () => (await view.find(red)).across, { timeout: 60_000 }).toBeGreaterThan(0.55);
});

test('with reduced motion the cubes stand still, and the keyboard makes one grow', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/starter');
  const view = new View(page);
  const cube = await view.shows(red, 0.005);
  await view.still();

  await tabIntoExample(page);
  await expect(page.locator(':focus')).toHaveAccessibleName(/^Grow /);
  await view.ringsAround(cube);
  await page.keyboard.press('Space');
  await expect(page.locator(':focus')).toHaveAccessibleName(/^Shrink /);
  await view.shows(red, cube.share * 1.5);
});
