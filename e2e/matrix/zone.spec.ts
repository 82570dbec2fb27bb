import { expect } from '@playwright/test';
import { APPS } from './support/matrix-test';
import { clickSquare, drawFrames, expectSquare, GREEN, RED, WHITE } from './support/scene';

for (const { test, title } of APPS.filter(({ build }) => build === 'modular')) {
  test.describe(title, () => {
    test.beforeEach(async ({ page }) => {
      await page.goto('/classic');
      await expectSquare(page, RED);
    });

    test('frames, and pointer moves that hit nothing, trigger no change detection', async ({ page }) => {
      const checks = () => page.evaluate<number>('checks');
      const { x, y } = (await page.locator('ngt-canvas').boundingBox())!;
      const before = await checks();
      await page.mouse.move(x + 200, y + 50);
      await page.mouse.move(x + 390, y + 190, { steps: 10 });
      await drawFrames(page, 20);
      expect(await checks()).toBe(before);

      await page.mouse.move(x + 50, y + 50);
      await expect(page.getByRole('status')).toContainText('moved: true');
      expect(await checks()).toBeGreaterThan(before);
    });

    test('a plain field that a handler changes is shown in the page and in the scene', async ({ page }) => {
      await clickSquare(page);
      await expect(page.getByRole('status')).toContainText('clicks: 1');
      await expectSquare(page, GREEN);
    });

    test('a component comes and goes in a scene whose template has animations', async ({ page }) => {
      const toggle = page.getByRole('button', { name: 'Toggle the shelf' });
      await toggle.click();
      await expectSquare(page, WHITE);
      await toggle.click();
      await expectSquare(page, RED);
    });

    test('an animation takes the canvas off the page, and its context is released', async ({ page }) => {
      await page.getByRole('button', { name: 'Close' }).click();
      await expect(page.getByRole('status')).toContainText('faded: true');
      await expect(page.locator('ngt-canvas')).toHaveCount(0);
      await expect.poll(() => page.evaluate('canvasState.gl.getContext().isContextLost()')).toBe(true);
    });
  });
}
