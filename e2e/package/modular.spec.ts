import { expect } from '@playwright/test';
import { appTest } from '../support/app-test';
import { site } from './support/products';
import { expectCubes } from './support/starter-colors';

const test = appTest(site('modular'));

test(
  'the starter draws in an NgModule app whose page gives it no height',
  { tag: '@matrix' },
  async ({ page }) => {
    await page.goto('/');
    await expect(page.locator('ngt-canvas')).toBeInViewport({ ratio: 1 });
    await expectCubes(page);
  },
);
