import { expect } from '@playwright/test';
import { violations } from './axe';
import { test } from './gallery-test';
import { View } from './view';

test('the keyboard chooses among a million rows, and the chosen one is wholly in view', async ({ page }) => {
  await page.goto('/long-list');
  const chosen = page.getByRole('option', { selected: true });
  await page.getByRole('listbox').press('End');
  await expect(chosen).toContainText('Knot 1,000,000');
  await expect(chosen).toBeInViewport({ ratio: 0.98 });
  await page.getByLabel('Go to').fill('654321');
  await page.getByRole('listbox').focus();
  for (let count = 0; count < 12; count++) await page.keyboard.press('ArrowDown');
  await expect(chosen).toHaveAttribute('aria-posinset', '654333');
  await expect(chosen).toBeInViewport({ ratio: 0.98 });
});

test('the shelf plays a model, and shows each of its files accessibly', async ({ page }) => {
  await page.goto('/asset-shelf');
  const [preview, view] = [page.locator('ngt-file-preview'), new View(page)];
  await expect(preview.getByLabel('Animation')).toHaveValue('Idle');
  await preview.getByLabel('Animation').selectOption('Walk');
  await view.shows(([r, , b]) => r > b + 60);
  await view.changesFrom(await view.picture(), 0.002);

  await page.getByLabel('hall.hdr').check();
  await expect(preview).toContainText('RGBE');
  await view.shows(([r, , b]) => r > b + 10, 0.1);
  const flat = await view.picture();
  await preview.getByLabel('Look around').check();
  await view.changesFrom(flat, 0.2);

  for (const [name, content] of [
    ['shell.ply', '12,800'],
    ['renders.csv', 'Above the header: Render times'],
    ['events.jsonl', 'Invalid JSON'],
    ['heights.npy', '(64, 64)'],
    ['notes.md', '<b>like this</b>'],
    ['samples.ts', 'export interface Asset'],
    ['damaged.npy', 'needs 16,384 bytes'],
  ]) {
    await page.getByRole('radio', { name }).check();
    await expect(preview).toContainText(content);
    expect(await violations(page, ['app-code-listing', 'nav']), name).toEqual([]);
  }
});
