import { expect } from '@playwright/test';
import { APPS } from './support/matrix-test';
import { expectLiveScene } from './support/scene';

for (const { test, title } of APPS) {
  for (const path of ['/client', '/server']) {
    test(`${title}: ${path} runs under a strict policy with Trusted Types`, async ({ page, problems }) => {
      await page.goto(`${path}?strict`);
      await expectLiveScene(page);
      // The canvas's own styles, and those that place a focusable object's button, were let through.
      const host = (await page.locator('ngt-canvas').boundingBox())!;
      const button = (await page.getByRole('button', { name: 'Square' }).boundingBox())!;
      expect(host).toMatchObject({ width: 400, height: 200 });
      expect(button.x + button.width / 2 - host.x).toBeCloseTo(50, -1);
      expect(problems).toEqual([]);

      await expect(page.evaluate('document.body.innerHTML = "<p>"')).rejects.toThrow('TrustedHTML');
      await expect.poll(() => problems).toEqual([expect.stringContaining('TrustedHTML')]);
      problems.length = 0;
    });
  }
}
