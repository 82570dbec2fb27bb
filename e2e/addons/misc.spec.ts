import { expect } from '@playwright/test';
import { pixelAt, test } from './support/view';

import type { Locator } from '@playwright/test';

async function distance(element: Locator, [left, top]: number[]) {
  const box = await element.boundingBox();
  return box ? Math.hypot(box.x + box.width / 2 - left, box.y + box.height / 2 - top) : Infinity;
}

test('HTML stays over its place in the scene, is live, and goes with it', async ({ view, page }) => {
  await view.open('misc/html');
  await expect.poll(() => distance(page.getByText('Right'), pixelAt(2, 1))).toBeLessThan(2);
  await view.click(2, 1);
  await view.logs('pressed');
  await view.change();
  await expect.poll(() => distance(page.getByText('Left'), pixelAt(-2, 1))).toBeLessThan(2);
  await view.remove();
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('transformed HTML hides behind an object', async ({ view, page }) => {
  await view.open('misc/html-transform');
  await expect.poll(() => distance(page.getByText('Label'), pixelAt(2, 0))).toBeLessThan(2);
  await view.change();
  await expect(page.getByText('Label')).toBeHidden();
});

test('a decal lies on its parent, and follows its position', async ({ view }) => {
  await view.open('misc/decal');
  await view.shows(['blue', 1, 0], ['red', -1, 0]);
  await view.change();
  await view.shows(['red', 1, 0], ['blue', -1, 0]);
});

test('a computed attribute is made from its geometry', async ({ view }) => {
  await view.open('misc/computed-attribute');
  await view.shows(['blue', 0, 0]);
});

test('a sampler scatters instances over a surface', async ({ view }) => {
  await view.open('misc/sampler');
  await expect.poll(() => view.area('blue')).toBeGreaterThan(0.5);
  await view.shows(['black', 2.3, 0]);
});

test('*fbo gives its template a render target', async ({ view }) => {
  await view.open('misc/fbo');
  await view
    .expect(() => {
      const target = store.snapshot.scene.getObjectByName('holder')?.userData.target;
      return [target?.width, target?.height];
    })
    .toEqual([32, 16]);
});

test('[intersect] tells when an object enters and leaves the view', async ({ view }) => {
  await view.open('misc/intersect');
  await view.logs(true);
  await view.change();
  await view.logs(true, false);
});

test('baked shadows stop updating, for as long as the component lives', async ({ view }) => {
  await view.open('misc/bake-shadows');
  await view.expect(() => store.snapshot.gl.shadowMap.autoUpdate).toBe(false);
  await view.remove();
  await view.expect(() => store.snapshot.gl.shadowMap.autoUpdate).toBe(true);
});

test('HTML content can be removed by itself', async ({ view, page }) => {
  await view.open('misc/html-if');
  await expect(page.getByText('Label')).toBeVisible();
  await view.change();
  await expect(page.getByText('Label')).toHaveCount(0);
});
