import { expect } from '@playwright/test';
import { appTest } from '../support/app-test';
import { bundledFiles } from './support/chunks';
import { site } from './support/products';
import { expectCubes } from './support/starter-colors';

const NGT3D_OR_THREE = /node_modules\/(ngt3d|three)\//;

const test = appTest(site('route-provider'));

test(
  'with the provider on a lazy route, the first chunks hold neither ngt3d nor three.js',
  { tag: '@matrix' },
  () => {
    const { initial, lazy } = bundledFiles('route-provider');
    expect(initial).toContain('src/main.ts');
    expect(initial.filter((file) => NGT3D_OR_THREE.test(file))).toEqual([]);
    expect(lazy).toContainEqual(expect.stringMatching(NGT3D_OR_THREE));
  },
);

test('a canvas draws when only its route has the provider', { tag: '@matrix' }, async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Scene' }).click();
  await expectCubes(page);
});
