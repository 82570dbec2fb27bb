import { expect, type Page } from '@playwright/test';
import { comesToRest } from '../../gallery/frames';
import { pixelOf, square, test } from '../harness';
import { ON_DEMAND, red } from './support';

test.use({ kits: ['parts'] });

const cameraOf = (page: Page) =>
  page.evaluate(() => created.camera.position.toArray().map((value: number) => +value.toFixed(2) || 0));

async function press(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
}

test('orbit controls follow the mouse and the keys, the gizmo turns the camera, and both come to rest', async ({
  app,
  page,
}) => {
  await app.show(
    `@if (shown()) {
      <ngts-orbit-controls keyEvents dampingFactor="0.5" [target]="[1, 0, 0]" (start)="log('start')" (end)="log('end')" />
      <ngts-gizmo-viewport duration="0.1" (end)="log($event.toArray().join())" />
    }
    ${square('[position.x]="1" (pointermissed)="log(\'missed\')"')}`,
    {
      canvas: 'frameloop="demand" flat [camera]="{ position: [1, 0, 5] }"',
      prepare: () => share({ shown: signal(true) }),
    },
  );
  await app.expectColor(0.5, 0.5, 0xff0000);
  // A drag of the canvas's height is a whole turn.
  await press(page, [100, 100], [25, 100]);
  await page.mouse.up();
  await comesToRest(page);
  expect(await cameraOf(page)).toEqual([6, 0, 0]);
  expect(await app.takeEvents()).toEqual(['start', 'end']);

  const button = (name: string) => page.getByRole('button', { name: `View from ${name}` });
  const [x, z] = [(await button('X').boundingBox())!, (await button('Z').boundingBox())!];
  expect([z.x - x.x, z.y - x.y].map(Math.round)).toEqual([-40, 0]);
  await button('Y').click();
  await comesToRest(page);
  expect(await cameraOf(page)).toEqual([1, 5, 0]);
  await button('Y').press('Enter');
  await comesToRest(page);
  expect(await cameraOf(page)).toEqual([1, -5, 0]);
  expect(await app.takeEvents()).toEqual(['0,1,0', '0,-1,0']);

  await page.locator('canvas').press('ArrowRight');
  await comesToRest(page);
  expect((await cameraOf(page))[0]).toBeGreaterThan(1.1);

  await app.set('shown', false);
  const left = await cameraOf(page);
  await press(page, [100, 100], [25, 100]);
  expect(await cameraOf(page)).toEqual(left);
  await expect(page.locator('canvas')).toHaveCSS('touch-action', 'auto');
  await expect(page.locator('ngt-canvas *, [tabindex]')).toHaveCount(1);
});

test('a handle moves its object while the camera keeps still, and Escape calls the drag off', async ({
  app,
  page,
}) => {
  await app.show(
    `<ngts-orbit-controls (start)="log('orbit')" />
    ${square('#crate (pointermissed)="log(\'missed\')"')}
    <ngts-transform-controls [object]="crate" size="2" translationSnap="0.5"
      (start)="log('start')" (end)="log([$event.from.position.x, $event.to.position.x, $event.cancelled])" />`,
    { canvas: ON_DEMAND },
  );
  await press(page, pixelOf(1), pixelOf(-1.1, 0.6));
  await page.mouse.wheel(0, 200);
  await page.mouse.up();
  await comesToRest(page);
  expect(await app.takeEvents()).toEqual(['start', [0, -2, false]]);
  expect(await cameraOf(page)).toEqual([0, 0, 5]);
  await app.expectColor(0.21, 0.55, 0xff0000);

  await press(page, pixelOf(-1), pixelOf(2));
  await page.keyboard.press('Escape');
  await page.mouse.move(...pixelOf(3));
  await page.mouse.up();
  // A click on a handle is no click on the scene.
  await app.click(-1);
  expect(await app.takeEvents()).toEqual(['start', [-2, -2, true], 'start', [-2, -2, false]]);

  await press(page, pixelOf(3, -2), pixelOf(2, -2));
  expect(await app.takeEvents()).toEqual(['orbit']);
  expect(await cameraOf(page)).not.toEqual([0, 0, 5]);
});

test('bounds frame the content for a camera of the scene, and pointer lock turns that camera', async ({
  app,
  page,
}) => {
  await app.show(
    `<ngts-perspective-camera #camera makeDefault name="eye" fov="30" />
    <ngts-bounds clip margin="2">${square('[position]="[900, 50, -4000]" [scale]="1000" (click)="log(\'click\')"')}</ngts-bounds>
    @if (walking()) { <ngts-pointer-lock-controls (start)="log('locked')" (end)="log('free')" /> }`,
    { canvas: 'frameloop="demand" flat', prepare: () => share({ walking: signal(true) }) },
  );
  const framed = (await app.picture()).find(red);
  // Half of the height, and so 150 pixels each way.
  expect(framed.share).toBeCloseTo((150 * 150) / (400 * 300), 2);
  expect([framed.across, framed.down]).toEqual([expect.closeTo(0.5), expect.closeTo(0.5)]);

  await page.mouse.click(20, 20);
  await expect.poll(() => app.takeEvents()).toEqual(['locked']);
  await app.frames(2);
  // The mouse is in a corner, but a captured one points straight ahead.
  await page.mouse.down();
  await page.mouse.up();
  expect(await app.takeEvents()).toEqual(['click']);
  const turn = () => page.evaluate(() => created.scene.getObjectByName('eye').rotation.y);
  const before = await turn();
  await page.evaluate(() => document.dispatchEvent(new MouseEvent('mousemove', { movementX: 50 })));
  expect((await turn()) - before).toBeCloseTo(-0.1);
  await comesToRest(page);
  await app.set('walking', false);
  await expect.poll(() => page.evaluate(() => document.pointerLockElement)).toBeNull();
});
