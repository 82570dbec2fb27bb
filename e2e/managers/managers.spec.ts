import { expect } from '@playwright/test';
import { bundledFiles } from '../package/support/chunks';
import { site } from '../package/support/products';
import { expectCubes } from '../package/support/starter-colors';
import { appTest } from '../support/app-test';
import { isNear, Picture } from '../support/pixels';
import { LAYOUTS } from './layouts';

for (const { name } of LAYOUTS) {
  const test = appTest(site(name));

  test(`${name}: the starter, text and a Draco model are drawn, and every entry point loads`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto('/');
    await expect(page.locator('output')).toContainText('./collab');
    await expectCubes(page);
    const smallerPart = async () => {
      const picture = await Picture.of(page.locator('#assets'));
      const text = picture.find((color) => isNear(color, [0, 0, 255]));
      const model = picture.find((color) => isNear(color, [0, 255, 0]));
      return Math.min(text.share, model.share);
    };
    await expect.poll(smallerPart).toBeGreaterThan(0.01);
  });

  test(`${name}: the app has one three and one Yjs`, () => {
    const { initial, lazy } = bundledFiles(name);
    for (const file of ['/three.core.js', '/yjs.mjs']) {
      expect([...initial, ...lazy].filter((path) => path.endsWith(file))).toHaveLength(1);
    }
  });
}
