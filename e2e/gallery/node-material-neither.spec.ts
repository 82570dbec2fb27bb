import { expect } from '@playwright/test';
import { systemChromium } from '../../scripts/browser.mjs';
import { readout } from './controls';
import { test } from './gallery-test';

test.use({ launchOptions: { executablePath: systemChromium(), args: ['--disable-3d-apis'] } });

test('with neither back end, the canvas shows its fallback', async ({ page }) => {
  await page.goto('/node-material');
  await expect(page.locator('ngt-canvas')).toHaveText('This example needs WebGPU or WebGL 2.');
  await expect(readout(page, 'Back end')).toHaveText('none');
  await expect(page.getByRole('img', { name: 'planet' })).toHaveCount(0);
});
