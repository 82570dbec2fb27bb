import { expect } from '@playwright/test';
import { type ColorTest, yellow } from './colors';
import { readout, slide, tabIntoExample } from './controls';
import { test } from './gallery-test';
import { View } from './view';

const bluish: ColorTest = ([r, , b]) => b > r + 60;

// It stays in the close view, where culling leaves a software renderer a few thousand trees.
test('the forest is recoloured and filtered, and the pointer and the keyboard find one tree', async ({
  page,
}) => {
  await page.goto('/million-trees');
  const view = new View(page);
  await view.shows(bluish, 0.02);
  await view.hover({ across: 0.5, down: 0.5 });
  await expect(readout(page, 'Tree')).toHaveText(/^\w+, \d+ m, \d+% healthy$/);
  await view.showsAt(([r, g, b]) => r > 60 && b > 60 && g < 30, { across: 0.5, down: 0.5 }, 0.04);

  await page.getByRole('radio', { name: 'Larch' }).check();
  await view.lacks(bluish);
  await view.shows(yellow);
  await slide(page, 'Least height', 25);
  await tabIntoExample(page);
  await page.keyboard.press('ArrowRight');
  await expect(page.locator(':focus')).toHaveAccessibleName(/^Larch, (2[5-9]|[34]\d) m/);
  await expect(readout(page, 'Tree')).toHaveText((await page.locator(':focus').getAttribute('aria-label'))!);

  await page.getByRole('radio', { name: 'Height' }).check();
  await view.shows(bluish, 0.02);
});
