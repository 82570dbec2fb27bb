import { expect } from '@playwright/test';
import { test } from './support/view';

const isRedder = ([r, g, b]: number[]) => r > g + 30 && r > b + 30;

test('center keeps its content in the middle as that changes', async ({ view }) => {
  await view.open('staging/center');
  await view.shows(['red', 0, 0]);
  await view.change();
  await view.shows(['red', -2, 0], ['blue', 2, 0]);
});

test('bounds fit the camera to their content', async ({ view }) => {
  await view.open('staging/bounds');
  await view.expect(() => store.snapshot.camera.position.x).toBeCloseTo(19, 1);
  await view.shows(['red', 0, 0]);
});

test('float lifts its content into its range', async ({ view }) => {
  await view.open('staging/float');
  await view.shows(['red', 0, 2], ['black', 0, 0]);
});

test('camera shake rolls the camera', async ({ view }) => {
  await view.open('staging/camera-shake');
  await view.expect(() => Math.abs(store.snapshot.camera.rotation.z)).toBeGreaterThan(0.02);
});

test('an anchor sits at a corner of its parent', async ({ view }) => {
  await view.open('staging/bb-anchor');
  await view.shows(['blue', 2.3, 2.3], ['red', 0, 0]);
});

test('an HDR file is the environment and the background, until it is removed', async ({ view }) => {
  await view.open('staging/environment');
  await view.shows(['blue', 0, 0], ['blue', 4, 3]);
  await view.expect(() => store.snapshot.scene.environment.image.width).toBe(64);
  await view.remove();
  await view.shows(['black', 0, 0]);
});

test('a lightformer in an environment lights the scene, unseen', async ({ view }) => {
  await view.open('staging/lightformer');
  await view.shows(['red', 0, 0], ['black', 2, 0]);
});

test('a render texture shows its own scene, which takes clicks through it', async ({ view }) => {
  await view.open('staging/render-texture');
  await view.shows(['red', 3, 0], ['blue', 3.8, 0.8], ['black', 0, 0]);
  await view.click(3.8, 0.8);
  await view.click(3, 0);
  await view.logs('inner');
});

test('a mask cuts out what uses it', async ({ view }) => {
  await view.open('staging/mask');
  await expect.poll(() => view.area('red')).toBeCloseTo(Math.PI, 0);
});

test('the sky follows its sun', async ({ view }) => {
  await view.open('staging/sky');
  await view.shows(['white', 0, 1]);
  await view.change();
  await view.shows(['black', 0, 1]);
});

test('sparkles are drawn in their colour', async ({ view }) => {
  await view.open('staging/sparkles');
  await view.expect(() => store.snapshot.gl.info.render.points).toBe(40);
  await expect.poll(() => view.area('red')).toBeGreaterThan(0.05);
});

test('a cloud is drawn with the texture of its group', async ({ view }) => {
  await view.open('staging/clouds');
  await expect.poll(async () => isRedder(await view.colorAt(0, 0))).toBe(true);
});

test('a blob shadow has its colour and size', async ({ view }) => {
  await view.open('staging/shadow');
  await view.shows(['red', 0, 0], ['black', 1.9, 1.9]);
});

test('contact shadows lie under an object, and nowhere else', async ({ view }) => {
  await view.open('staging/contact-shadows');
  await expect.poll(async () => isRedder(await view.colorAt(0, -2))).toBe(true);
  await view.shows(['black', 2, -2]);
});

test('a backdrop rises behind the scene', async ({ view }) => {
  await view.open('staging/backdrop');
  await view.shows(['red', 0, 0], ['black', 0, 3], ['black', 4, 0]);
});

test('a spot light lights a circle', async ({ view }) => {
  await view.open('staging/spot-light');
  await view.shows(['red', 0, 0], ['black', 3, 0]);
});
