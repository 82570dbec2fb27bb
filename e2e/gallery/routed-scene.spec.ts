import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import { cyan, green, red, yellow } from './colors';
import { slide } from './controls';

test('routes come and go in one canvas, and only what has *parent rides the turntable', async ({ page }) => {
  await page.goto('/routed-scene');
  await expect(page).toHaveURL('/routed-scene/rocket');
  const view = new View(page);
  expect((await view.shows(red)).across).toBeGreaterThan(0.6);
  const floorLight = await view.shows(yellow);
  const canvas = await view.canvas.elementHandle();

  await slide(page, 'Turntable', 180);
  await expect.poll(async () => (await view.find(red)).across).toBeLessThan(0.4);
  await view.showsAt(yellow, floorLight, 0.005);
  const turned = await view.picture();

  await page.getByRole('link', { name: 'Knot' }).click();
  expect((await view.shows(green, 0.02)).across).toBeLessThan(0.45);
  await view.showsAt(cyan, floorLight);
  await view.lacks(red);
  await view.lacks(yellow);

  await page.goBack();
  await view.returnsTo(turned);
  expect(await canvas!.evaluate((element) => element.isConnected)).toBe(true);
});

test('a link leads straight to a route of the scene', async ({ page }) => {
  await page.goto('/routed-scene/knot');
  const view = new View(page);
  await view.shows(green, 0.02);
  await view.lacks(red);
});
