import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from './gallery-test';

const ROOT = 'apps/gallery/src/examples';
const onDisk = (folder: string, file: string) => readFileSync(join(ROOT, folder, file), 'utf8');

test('TypeScript and the template inside it are highlighted', async ({ page }) => {
  await page.goto('/cameras');
  const colorOf = (text: string) =>
    page
      .getByRole('tabpanel')
      .getByText(text, { exact: true })
      .first()
      .evaluate((token) => getComputedStyle(token).color);
  const colors = await Promise.all(['import', "'ngt3d'", 'ngt-canvas', 'frameloop'].map(colorOf));
  expect(new Set(colors).size).toBe(4);
});

test('the arrow keys go through the tabs, and Copy copies the open one', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/raycasting');
  await page.getByRole('tab').first().focus();
  const steps = { ArrowLeft: 'layers.ts', Home: 'targets.ts', End: 'layers.ts', ArrowRight: 'targets.ts' };
  for (const [key, name] of [...Object.entries(steps), ['ArrowRight', 'raycasting.ts']]) {
    await page.keyboard.press(key);
    await expect(page.getByRole('tab', { name, selected: true })).toBeFocused();
  }
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('Copied', { exact: true })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    onDisk('raycasting', 'raycasting.ts'),
  );
});

test('a file that fails to load says so, and can be tried again', async ({ page, problems }) => {
  await page.route('**/source/**', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto('/cameras');
  await expect(page.getByRole('alert')).toContainText('Could not load cameras.ts');
  await expect(page.getByRole('button', { name: 'Copy' })).toBeDisabled();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(() => page.getByRole('tabpanel').textContent()).toBe(onDisk('cameras', 'cameras.ts'));
  expect(problems.splice(0)).toEqual([expect.stringContaining('503')]);
});
