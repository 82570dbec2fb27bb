import { expect } from '@playwright/test';
import { cyan, green, pink, white, yellow } from './colors';
import { readout, slide } from './controls';
import { comesToRest } from './frames';
import { test } from './gallery-test';
import { View } from './view';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('on the workbench, a block is selected, dragged, put back and framed', async ({ page }) => {
  await page.goto('/workbench');
  const view = new View(page);
  const crate = await view.shows(yellow);
  await view.click(crate);
  await expect(readout(page, 'Selected')).toHaveText('Crate');
  await view.drag(crate, { across: crate.across, down: crate.down - 0.25 });
  await view.showsAt(yellow, { across: crate.across, down: crate.down - 0.25 }, 0.05);
  await page.getByRole('button', { name: 'Undo' }).click();
  await view.showsAt(yellow, crate, 0.03);

  await view.click({ across: 0.05, down: 0.05 });
  await expect(readout(page, 'Selected')).toHaveText('nothing');
  await page.getByLabel('Orthographic').check();
  await page.getByRole('button', { name: 'View from Y' }).click();
  const { width, height } = (await view.canvas.boundingBox())!;
  await comesToRest(page);
  const drum = await view.shows(cyan);
  await view.canvas.dblclick({ position: { x: drum.across * width, y: drum.down * height } });
  await view.shows(cyan, 0.25);
});

test('the globe hides the cities behind it, and draws the routes of the one that is picked', async ({
  page,
}) => {
  await page.goto('/labels');
  const view = new View(page);
  await page.getByRole('button', { name: 'Rio' }).click();
  await expect(readout(page, 'Routes from')).toHaveText('Rio');
  await expect(page.getByRole('button', { name: 'Tokyo' })).toBeHidden();
  await view.shows(white, 0.001);
  await view.drag({ across: 0.05, down: 0.05 }, { across: 0.4, down: 0.05 });
  await expect(page.getByRole('button', { name: 'Tokyo' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Rio' })).toBeHidden();
});

test('in the studio, the knot on the screen takes a click', async ({ page }) => {
  await page.goto('/staging');
  const view = new View(page);
  const knot = await view.shows(green);
  await view.click({ across: knot.across, down: knot.down + 0.02 });
  await view.shows(pink);
  await comesToRest(page);
});

test('at the lookout, the plain trees give way as the detail reaches farther', async ({ page }) => {
  await page.goto('/lookout');
  const view = new View(page);
  await page.getByLabel('Mark far trees').check();
  await view.shows(pink);
  await slide(page, 'Detail', 60);
  await view.lacks(pink);
});
