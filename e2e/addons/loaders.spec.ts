import { expect } from '@playwright/test';
import { test } from './support/view';

test('a glTF model is drawn, takes clicks, and plays its clip', async ({ view }) => {
  await view.open('loaders/gltf');
  await view.shows(['red', 0, 0]);
  await view.click(0, 0);
  await view.logs('Square');
  await view.shows(['black', 0, 0], ['red', 2, 0]);
});

test("injectGLTF and injectTexture give a model's parts and a texture", async ({ view }) => {
  await view.open('loaders/older');
  await view.shows(['blue', 0, 0], ['black', 1, 0]);
});

test('a texture resource follows its address', async ({ view }) => {
  await view.open('loaders/texture');
  await view.shows(['red', 0, 0]);
  await view.change();
  await view.shows(['blue', 0, 0]);
});

test('the loader covers the page until a file has arrived', async ({ view, page }) => {
  let deliver = () => {};
  const delivered = new Promise<void>((resolve) => (deliver = resolve));
  await page.route('**/square.gltf', (route) => delivered.then(() => route.continue()));
  await view.open('loaders/loader');
  await expect(page.getByText(/Loading/)).toBeVisible();
  deliver();
  await expect(page.getByText(/Loading/)).toHaveCount(0);
});
