import { expect } from '@playwright/test';
import { appTest } from '../support/app-test';
import { Picture } from '../support/pixels';
import { site } from './support/products';

const test = appTest(site('dom'));

test(
  'ngt3d/dom draws with no extend, and a handler gets the mesh and the point',
  { tag: '@matrix' },
  async ({ page }) => {
    await page.goto('/');
    const canvas = page.locator('ngt-canvas');
    await expect.poll(async () => (await Picture.of(canvas)).at(0.5, 0.5)).toEqual([255, 0, 255]);
    expect((await Picture.of(canvas)).at(0.05, 0.05)).toEqual([255, 255, 255]);
    await canvas.click({ position: { x: 210, y: 190 } });
    await expect(page.locator('output')).toHaveText('CircleGeometry at z = 2.0');
  },
);
