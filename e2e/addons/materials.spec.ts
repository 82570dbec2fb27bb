import { expect } from '@playwright/test';
import { test } from './support/view';

test('a custom shader material follows its shader', async ({ view }) => {
  await view.open('materials/custom-shader');
  await view.shows(['red', 0, 0]);
  await view.change();
  await view.shows(['blue', 0, 0]);
});

test('a custom shader material can extend the material of an element', async ({ view }) => {
  await view.open('materials/custom-shader-on-element');
  await view.shows(['red', 0, 0]);
});

test('the distort material moves, and follows its options', async ({ view }) => {
  await view.open('materials/distort');
  await view.shows(['red', 0, 0]);
  const first = await view.picture();
  await expect.poll(async () => (await view.picture()).differenceFrom(first)).toBeGreaterThan(0.005);
  await view.change();
  await view.shows(['blue', 0, 0]);
});

test('the wobble material moves, and follows its options', async ({ view }) => {
  await view.open('materials/wobble');
  await view.shows(['red', 0, 0]);
  const first = await view.picture();
  await expect.poll(async () => (await view.picture()).differenceFrom(first)).toBeGreaterThan(0.005);
  await view.change();
  await view.shows(['blue', 0, 0]);
});

test('the portal material is a window on its scene, and blends into it', async ({ view }) => {
  await view.open('materials/portal');
  await view.shows(['blue', 0, 0], ['black', 2, 0]);
  await view.change();
  await view.shows(['blue', 0, 0], ['blue', 2, 0]);
});

test('the reflector mirrors what is behind the viewer, also once it is made anew', async ({ view }) => {
  await view.open('materials/reflector');
  await view.shows(['blue', 0, 0], ['black', 2, 0]);
  await view.change();
  await view
    .expect(() => store.snapshot.scene.getObjectByName('mirror').material.defines)
    .toHaveProperty('USE_BLUR');
  await view.shows(['blue', 0, 0], ['black', 2, 0]);
});

test('the refraction material shows its environment', async ({ view }) => {
  await view.open('materials/refraction');
  await view.shows(['blue', 0.1, 0.2], ['black', 2, 0]);
});

test('the transmission material tints what is behind it, also once it is made anew', async ({ view }) => {
  await view.open('materials/transmission');
  await view.shows(['red', 0, 0], ['white', 2, 0]);
  await view.change();
  await view.shows(['blue', 0, 0], ['white', 2, 0]);
});
