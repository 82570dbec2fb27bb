import { expect } from '@playwright/test';
import { test } from './support/view';

test('a billboard faces the camera, though its parent is edge on', async ({ view }) => {
  await view.open('abstractions/billboard');
  await expect.poll(() => view.area('red')).toBeCloseTo(4, 0);
});

test('a line follows its points and options', async ({ view }) => {
  await view.open('abstractions/line');
  await view.shows(['red', 1.5, 0], ['black', 0, 1.5]);
  await view.change();
  await view.shows(['black', 1.5, 0], ['blue', 0, 1.5]);
});

test('the three curves pass through their midpoints', async ({ view }) => {
  await view.open('abstractions/curves');
  await view.shows(['red', 0, 2], ['green', 0, 0.5], ['blue', 0, -2], ['black', 0, 1.2]);
});

test('edges outline the geometry of their parent', async ({ view }) => {
  await view.open('abstractions/edges');
  await view.shows(['blue', 2, 0], ['blue', 0, -2], ['red', 0, 0]);
});

test('a gradient texture is the map of its material, and follows its colours', async ({ view }) => {
  await view.open('abstractions/gradient-texture');
  await view.shows(['red', 0, 1.5], ['blue', 0, -1.5]);
  await view.change();
  await view.shows(['red', 0, 1.5], ['green', 0, -1.5]);
});

test('a grid draws its sections', async ({ view }) => {
  await view.open('abstractions/grid');
  await view.shows(['red', 2, 1], ['red', 1, 2], ['black', 1, 1]);
});

test('a helper joins the scene, around its parent', async ({ view }) => {
  await view.open('abstractions/helper');
  await view
    .expect(
      () => store.snapshot.scene.getObjectByProperty('type', 'BoxHelper')?.geometry.boundingSphere.center.x,
    )
    .toBe(2);
});

test('a prism has the shape of its vertices', async ({ view }) => {
  await view.open('abstractions/prism-geometry');
  await view.shows(['red', 1, 1], ['black', 2, 2], ['black', -1, 1]);
});

test('a rounded box has no corners, and takes clicks', async ({ view }) => {
  await view.open('abstractions/rounded-box');
  await view.shows(['red', 0, 0], ['red', 1.5, 0], ['black', 1.62, 1.62]);
  await view.click(3, 0);
  await view.click(0, 0);
  await view.logs('click');
});

test('text is set in its font, takes clicks, and follows its input', async ({ view }) => {
  await view.open('abstractions/text');
  await expect.poll(() => view.area('red')).toBeCloseTo(1, 0);
  await view.click(-0.5, 0);
  await view.logs('click');
  await view.change();
  await expect.poll(() => view.area('red')).toBeCloseTo(3, 0);
});

test('3D text is extruded from its typeface, and follows its input', async ({ view }) => {
  await view.open('abstractions/text-3d');
  await view.shows(['red', 0.5, 0.5], ['black', 2.5, 0.5]);
  await view.change();
  await view.shows(['red', 0.5, 0.5], ['red', 2.5, 0.5]);
});
