import { expect } from '@playwright/test';
import { appTest } from '../support/app-test';
import { bundledFiles } from './support/chunks';
import { site } from './support/products';
import { expectCubes } from './support/starter-colors';

const THREE = /node_modules\/three\//;
const NGT3D = /node_modules\/ngt3d\//;

const test = appTest(site('lazy'));

test('with the provider in the app, the first chunks hold the renderer and no three.js', () => {
  const { initial, lazy } = bundledFiles('lazy');
  expect(initial.filter((file) => NGT3D.test(file))).toEqual([expect.stringContaining('ngt3d-renderer')]);
  expect(initial.filter((file) => THREE.test(file))).toEqual([]);
  expect(lazy).toContainEqual(expect.stringMatching(THREE));
});

test('a canvas on a lazy route draws', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Scene' }).click();
  await expectCubes(page);
});
