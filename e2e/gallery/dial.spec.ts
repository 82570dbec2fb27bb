import { expect } from '@playwright/test';
import { blue, pink, red } from './colors';
import { slide, toggle } from './controls';
import { test } from './gallery-test';
import { View } from './view';

// Scrolling would move the canvas by a fraction of a pixel.
test.use({ viewport: { width: 1000, height: 1100 } });

test('the generated panel drives the lighthouse, down to its tuple and its nested interface', async ({
  page,
}) => {
  await page.goto('/dial-generated');
  const view = new View(page);
  await view.shows(red, 0.01);
  const first = await view.picture();
  await page.getByRole('textbox', { name: 'Paint', exact: true }).fill('blue');
  await page.keyboard.press('Enter');
  await view.lacks(red);
  await page.keyboard.press('ControlOrMeta+z');
  await view.returnsTo(first);

  await toggle(page, 'Fence rail').uncheck();
  await view.changesFrom(first, 0.001);
  await page.getByRole('textbox', { name: 'Color', exact: true }).fill('#ff00cc');
  await page.keyboard.press('Enter');
  await view.shows(pink);
  await toggle(page, 'Lit').uncheck();
  await view.lacks(pink);
  await expect(page.getByRole('textbox', { name: 'Color', exact: true })).toBeDisabled();
  await page.getByRole('button', { name: 'Reset all' }).click();
  await view.returnsTo(first);
});

test("the sculpture keeps its edits over a reload, and its scene's light is in the floating panel", async ({
  page,
}) => {
  await page.goto('/dial-controls');
  const view = new View(page);
  await page.getByRole('button', { name: '#4c6dff' }).click();
  await page.reload();
  await view.shows(blue, 0.02);
  const lit = await view.picture();
  await page.getByRole('button', { name: 'Light' }).click();
  await slide(page, 'Sun', 0);
  await page.getByRole('button', { name: 'Light' }).click();
  await view.changesFrom(lit, 0.03);
});
