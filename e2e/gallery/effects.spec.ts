import { expect } from '@playwright/test';
import { readout, tabIntoExample } from './controls';
import { test } from './gallery-test';
import { View } from './view';

test.use({ viewport: { width: 340, height: 700 }, hasTouch: true });

test('a key or a finger picks a shop, and the outline follows', async ({ page }) => {
  await page.goto('/night-street');
  const view = new View(page);
  const outline = ([r, g, b]: number[]) => Math.min(r, g, b) > 225;
  for (const name of ['Occlusion', 'Depth of field', 'Bloom', 'Grade', 'Vignette'])
    await page.getByRole('checkbox', { name }).tap();
  const first = await view.shows(outline);
  await tabIntoExample(page);
  await page.keyboard.press('Enter');
  await expect(readout(page, 'In focus')).toHaveText('Records');
  await expect.poll(async () => (await view.find(outline)).across).toBeGreaterThan(first.across + 0.05);
  await view.canvas.tap();
  await expect(readout(page, 'In focus')).toHaveText('Noodle bar');
});

test('the print takes a toner', async ({ page }) => {
  await page.goto('/darkroom');
  const view = new View(page);
  const red = ([r, , b]: number[]) => r > b + 100;
  await view.shows(red, 0.03);
  await page.getByRole('radio', { name: 'Colour' }).press('ArrowLeft');
  await view.lacks(red);
  await view.shows(([r, , b]) => b > r + 30, 0.03);
  await page.getByRole('radio', { name: 'Colour' }).tap();
  await view.shows(red, 0.03);
});
