import { expect } from '@playwright/test';
import { toggle } from './controls';
import { test } from './gallery-test';
import { View } from './view';
import { blue, red, white } from './colors';

test('the cube spins, stops, and wears the chosen image, which it fetches once', async ({ page }) => {
  const images: string[] = [];
  page.on('request', (request) => images.push(...(/\w+\.png$/.exec(request.url()) ?? [])));
  await page.goto('/textured-cube');
  const view = new View(page);
  await view.shows(blue, 0.05);
  await view.shows(white, 0.03);
  await view.changesFrom(await view.picture());

  await toggle(page, 'Spin').uncheck();
  const tiled = await view.still();
  await page.getByRole('combobox', { name: 'Image' }).selectOption('Bricks');
  await view.shows(red, 0.1);
  await view.lacks(blue);

  await page.getByRole('combobox', { name: 'Image' }).selectOption('Tiles');
  await view.returnsTo(tiled);
  expect(images).toEqual(['tiles.png', 'bricks.png']);
});

test('a cube whose image is broken is a red wireframe, until another is chosen', async ({ page }) => {
  await page.route('**/tiles.png', (route) => route.fulfill({ body: 'not an image' }));
  await page.goto('/textured-cube');
  const view = new View(page);
  expect((await view.shows(red)).share).toBeLessThan(0.05);
  await page.getByRole('combobox', { name: 'Image' }).selectOption('Bricks');
  await view.shows(red, 0.1);
});
