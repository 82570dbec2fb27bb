import { expect } from '@playwright/test';
import { test } from './support/view';

test('[stats] adds its panel to the page, for as long as the canvas lives', async ({ view, page }) => {
  await view.open('stats/');
  await expect(page.locator('.meter canvas').first()).toBeVisible();
  await view.remove();
  await expect(page.locator('.meter')).toHaveCount(0);
});
