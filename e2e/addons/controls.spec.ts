import { expect } from '@playwright/test';
import { pixelAt, test } from './support/view';

const cameraX = () => store.snapshot.camera.position.x;

test('orbit controls turn the camera, until they are disabled', async ({ view }) => {
  await view.open('controls/orbit');
  await view.drag([0, 0], [1.92, 0]);
  await view.expect(cameraX).toBeCloseTo(-5, 1);
  await view.logs('ended');
  await view.change();
  await view.expect(() => store.snapshot.controls.enabled).toBe(false);
  await view.drag([0, 0], [1.92, 0]);
  await view.expect(cameraX).toBeCloseTo(-5, 1);
});

test('camera controls turn the camera', async ({ view }) => {
  await view.open('controls/camera');
  await view.drag([0, 0], [1.92, 0]);
  await view.expect(cameraX).toBeCloseTo(-5, 1);
});

test('trackball controls turn the camera', async ({ view }) => {
  await view.open('controls/trackball');
  await view.drag([0, 0], [3, 0]);
  await view.expect(cameraX).toBeLessThan(-0.3);
});

test('pointer-lock controls lock the pointer on a click', async ({ view }) => {
  await view.open('controls/pointer-lock');
  await view.click(0, 0);
  await view.logs('lock');
  await view.expect(() => store.snapshot.controls.isLocked).toBe(true);
});

test('scroll controls move the scene and its HTML, and leave objects clickable', async ({ view, page }) => {
  await view.open('controls/scroll');
  await view.shows(['red', 0, 0]);
  await expect(page.getByText('Second page')).not.toBeInViewport();
  await page.mouse.move(...pixelAt(3, 0));
  await page.mouse.wheel(0, 2000);
  await view.shows(['blue', 0, 0]);
  await expect(page.getByText('Second page')).toBeInViewport();
  await view.click(0, 0);
  await view.logs('blue');
});
