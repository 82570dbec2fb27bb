import { expect } from '@playwright/test';
import { APPS } from './support/matrix-test';
import { BLACK, BLUE, expectLiveInstances, expectLiveScene, expectStrip } from './support/scene';
import { installedVersion, workspaceOf } from './support/workspace';

for (const { test, title, release } of APPS) {
  test.describe(title, () => {
    test('the scene draws and takes a click', async ({ page }) => {
      await page.goto('/client');
      await expectLiveScene(page);
      await expectLiveInstances(page);
      const [, revision] = installedVersion(workspaceOf(release), 'three').split('.');
      await expect(page.getByRole('heading')).toHaveText(`Angular ${release.angular}, three ${revision}`);
    });

    test('two primitives of one object each follow their own binding', async ({ page }) => {
      await page.goto('/client');
      await expectStrip(page, [BLUE, BLACK, BLUE, BLACK]);
      await page.getByRole('button', { name: 'Move the first' }).click();
      await expectStrip(page, [BLACK, BLUE, BLUE, BLACK]);
      await page.getByRole('button', { name: 'Move the second' }).click();
      await expectStrip(page, [BLACK, BLUE, BLACK, BLUE]);
    });
  });
}
