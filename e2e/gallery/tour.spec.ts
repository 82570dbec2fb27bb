// What holds for every page is checked in one visit to it.
import { expect, type Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { EXAMPLES, SECTIONS } from '../../apps/gallery/src/examples';
import { violations } from './axe';
import { drawn } from './colors';
import { test } from './gallery-test';
import { View } from './view';

const ROOT = 'apps/gallery/src/examples';

test.describe.configure({ mode: 'parallel' });
test.use({ viewport: { width: 340, height: 700 }, contextOptions: { reducedMotion: 'reduce' } });

async function expectFilesAsOnDisk(page: Page, folder: string) {
  const source = page.getByRole('region', { name: 'Source' });
  const files = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).filter(extname);
  await expect(source.getByRole('tab')).toHaveCount(files.length);
  for (const file of files) {
    await source.locator(`[id="tab-${file}"]`).press('Enter');
    const shown = () => source.locator('#source-panel').textContent();
    await expect
      .poll(shown, { intervals: [20, 50, 100] })
      .toBe(readFileSync(join(ROOT, folder, file), 'utf8'));
  }
}

test('every folder of examples is in the gallery', () => {
  expect(EXAMPLES.map(({ folder }) => folder).sort()).toEqual(readdirSync(ROOT).sort());
});

for (const section of SECTIONS) {
  test(`${section.title}, on a phone: each page draws, fits, passes axe, and has its source and an inspector`, async ({
    page,
  }) => {
    test.slow();
    const scripts: Promise<string>[] = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
    await page.goto('/');
    const menu = page.getByRole('navigation', { name: 'Examples' });
    // The page that loads three/webgpu comes last, to show that no other does.
    const needsWebGpu = ({ folder }: { folder: string }) => folder === 'node-material';
    for (const example of section.examples.toSorted((a, b) => +needsWebGpu(a) - +needsWebGpu(b))) {
      const { title, folder } = example;
      await expect(menu).toBeHidden();
      await page.locator('button.menu').click();
      await menu.getByRole('link', { name: title, exact: true }).click();
      await expect(page.locator('h1').first()).toHaveText(title);
      await expect(page).toHaveTitle(`${title} · ngt3d`);
      await expect(page.locator('main')).toBeFocused();
      await new View(page).shows(drawn, 0.02);
      for (const canvas of await page.locator('ngt-canvas > canvas').all())
        await expect(canvas).toHaveAccessibleName(/\w/);
      await expectFilesAsOnDisk(page, folder);
      const overflowing = await page
        .locator('html, section')
        .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
      expect.soft(overflowing, title).toBe(0);

      await page.locator('.intro button').click();
      await expect(page.locator('ngt-inspector [role=treeitem]').nth(1), title).toBeAttached();
      expect.soft(await violations(page), title).toEqual([]);
      const hasWebGpu = (await Promise.all(scripts)).some((text) => text.includes('createShaderModule'));
      expect(hasWebGpu, title).toBe(needsWebGpu(example));
    }
  });
}
