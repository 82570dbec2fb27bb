import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import { blue, green, pink, yellow } from './colors';
import { readout, slide, toggle } from './controls';
import { projection } from './projection';

const spotOf = projection(30, [0, 0, 11]);

test.beforeEach(async ({ page }) => {
  await page.goto('/raycasting');
  await new View(page).shows(blue, 0.02);
});

test('a hit names the instance, segment or point, and is marked', async ({ page }) => {
  const view = new View(page);
  const hit = readout(page, 'Hit');
  await view.shows(green, 0.0005);
  await view.shows(yellow);
  const targets = [
    [spotOf(-2.7, 1.7, 0), 'instances, instanceId 0'],
    [spotOf(0, 1.7, 0), 'instances, instanceId 2'],
    [spotOf(-1.125, 0, 0), 'line, index 2'],
    [spotOf(-1.2, -1.45, 0), 'points, index 3'],
  ] as const;
  for (const [spot, description] of targets) {
    await view.hover(spot);
    await expect(hit).toHaveText(description);
    await view.showsAt(pink, spot);
  }
  await view.hover(spotOf(-2, 0.9, 0));
  await expect(hit).toHaveText('nothing');
  await view.lacks(pink);
});

test('the ray sees only the ticked layers, while the camera sees all', async ({ page }) => {
  const view = new View(page);
  const hit = readout(page, 'Hit');
  const behindGlass = spotOf(2.7, 1.7, 0);
  await view.hover(behindGlass);
  await expect(hit).toHaveText('instances, instanceId 4');

  await toggle(page, 'Glass').check();
  await view.hover(behindGlass);
  await expect(hit).toHaveText('glass');

  await toggle(page, 'Instances').uncheck();
  await view.hover(behindGlass);
  await expect(hit).toHaveText('glass');
  await view.hover(spotOf(0, 1.7, 0));
  await expect(hit).toHaveText('nothing');
  await view.shows(blue, 0.02);
});

test('the threshold is how near the ray must pass', async ({ page }) => {
  const view = new View(page);
  const hit = readout(page, 'Hit');
  const abovePoint = spotOf(-1.2, -1.1, 0);
  await view.hover(spotOf(-1.2, -1.45, 0));
  await expect(hit).toHaveText('points, index 3');
  await view.hover(abovePoint);
  await expect(hit).toHaveText('nothing');

  await slide(page, 'Threshold', 0.5);
  await view.hover(abovePoint);
  await expect(hit).toHaveText('points, index 3');
});
