import { test } from './gallery-test';
import { View } from './view';
import { cyan, red } from './colors';
import { slide, toggle } from './controls';

test('time and each bound uniform reach the shader', async ({ page }) => {
  await page.goto('/shader-material');
  const view = new View(page);
  await view.shows(cyan, 0.05);
  await view.changesFrom(await view.picture());
  await toggle(page, 'Play').uncheck();
  const paused = await view.still();

  await slide(page, 'Height', 0.6);
  await view.changesFrom(paused);
  await slide(page, 'Height', 0.25);
  await view.returnsTo(paused);

  await slide(page, 'Rings', 8);
  await view.changesFrom(paused, 0.1);

  await page.getByLabel('Colour picker').fill('#ff0000');
  await view.shows(red, 0.05);
  await view.lacks(cyan);
});
