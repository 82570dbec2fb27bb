import { expect } from '@playwright/test';
import { readout, slide } from './controls';
import { test } from './gallery-test';
import { View } from './view';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the batch draws the same city in one call, and a tower still knows the pointer', async ({ page }) => {
  await page.goto('/many-meshes');
  const view = new View(page);
  await slide(page, 'Meshes', 0);
  await expect(readout(page, 'Draw calls')).toHaveText('1');
  await expect(readout(page, 'Frame')).toHaveText(/^\d+\.\d ms$/);
  const batched = await view.still();
  await view.hover({ across: 0.5, down: 0.45 });
  await expect(readout(page, 'Under pointer')).toHaveText(/^\d+$/);
  await view.shows(([r, g, b]) => r > 100 && b > 100 && g < 30);
  await page.getByLabel('Batch', { exact: true }).uncheck();
  await expect(readout(page, 'Draw calls')).toHaveText('100');
  expect((await view.picture()).differenceFrom(batched)).toBeLessThan(0.002);
});
