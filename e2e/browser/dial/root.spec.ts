import { expect } from '@playwright/test';
import { violations } from '../../gallery/axe';
import { test } from '../harness';
import { boxOf, drag } from './panel';

test.use({ kits: ['dial'] });

test('a component in a scene gets a floating panel that moves and resizes, and leaves with it', async ({
  app,
  page,
}) => {
  await app.show('@if (shown()) { <app-tile /> }', {
    canvas: 'flat orthographic frameloop="demand" [camera]="{ zoom: 50 }"',
    prepare: () => {
      share({ shown: signal(true) });
      define('app-tile', {
        template: `<ngt-mesh [scale]="size()"><ngt-plane-geometry /><ngt-mesh-basic-material [color]="tint()" /></ngt-mesh>`,
        setup: () => dial.injectDial({ size: { value: 1, min: 1, max: 6 }, tint: '#f80', a: 1, b: 2 }),
      });
    },
  });
  const root = page.getByRole('region', { name: 'Controls' });
  await app.expectColor(0.5, 0.5, 0xff8800);
  await drag(root.getByRole('slider'), 200);
  await root.locator('[type=color]').fill('#0000ff');
  await app.expectColor(0.2, 0.5, 0x0000ff);
  const ours = (await violations(page, ['app-page'])).filter((found) => !found.includes('<html'));
  expect(ours).toEqual([]);

  const before = await boxOf(root);
  const [grip, corner] = ['Move panel', 'Resize panel'].map((name) => root.getByRole('button', { name }));
  await drag(grip, -200, 100);
  await grip.press('ArrowDown');
  await drag(corner, -40, -40);
  await corner.press('ArrowLeft');
  expect(await boxOf(root)).toMatchObject({
    x: before.x - 256,
    y: before.y + 116,
    width: before.width + 56,
    height: before.height - 40,
  });
  await drag(corner, 300);
  await drag(grip, -900, -900);
  expect(await boxOf(root)).toMatchObject({ x: 0, y: 0, width: 240 });
  await page.setViewportSize({ width: 600, height: 400 });
  await expect(root).toBeInViewport({ ratio: 1 });

  await app.set('shown', false);
  await expect(root).toBeHidden();
});
