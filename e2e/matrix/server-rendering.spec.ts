import { expect, type Page } from '@playwright/test';
import { APPS } from './support/matrix-test';
import { BLACK, BLUE, expectLiveInstances, expectLiveScene, expectStrip } from './support/scene';

const FALLBACK = 'A picture of squares';

/** Opens what the server sent, and holds the app's scripts back until the result is called. */
async function openWithoutScripts(page: Page, path: string) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.fallback()));
  await page.goto(path, { waitUntil: 'commit' });
  await expect(page.getByRole('status')).toHaveText('0 and 2');
  return release;
}

/** Lists, in `window.added`, the tag of each element that is put in the body from now on. */
function recordAdditions() {
  const added: string[] = ((window as any).added = []);
  new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof Element && node.closest('app-root'))
        added.push(...[node, ...node.querySelectorAll('*')].map(({ localName }) => localName));
    }
  }).observe(document, { childList: true, subtree: true });
}

for (const { test, title } of APPS) {
  test.describe(title, () => {
    for (const [path, context] of [
      ['/server', 'ssr'],
      ['/prerendered', 'ssg'],
    ]) {
      test(`${path} has the sized host and its fallback, and hydrates into the scene`, async ({ page }) => {
        const loadScripts = await openWithoutScripts(page, path);
        await expect(page.locator('app-root')).toHaveAttribute('ng-server-context', context);
        expect(await page.locator('ngt-canvas').boundingBox()).toMatchObject({ width: 400, height: 200 });
        await expect(page.getByText(FALLBACK)).toBeVisible();
        await expect(page.locator('data')).toHaveText('10');
        await expect(page.locator('data')).toHaveAttribute('value', '0');
        const sent = await page.locator('h1, ngt-canvas, canvas, button, output').elementHandles();
        await page.evaluate(recordAdditions);
        await page.getByRole('button', { name: 'Move the first' }).click();

        loadScripts();
        await expectLiveScene(page);
        await expectLiveInstances(page);
        await expect(page.getByText(FALLBACK)).toHaveCount(0);
        await expect(page.getByRole('img', { name: 'Squares' })).toBeVisible();
        // The early click was replayed, and the page kept its elements.
        await expect(page.getByRole('status')).toHaveText('1 and 2');
        await expect(page.locator('data')).toHaveText('11');
        await expectStrip(page, [BLACK, BLUE, BLUE, BLACK]);
        const kept = await Promise.all(sent.map((element) => element.evaluate((node) => node.isConnected)));
        expect(kept).toEqual(Array(6).fill(true));
        expect(await page.evaluate('added')).not.toContain('p');
      });
    }

    test("without WebGL, the server's fallback stays and is given the error", async ({ page }) => {
      await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
      const loadScripts = await openWithoutScripts(page, '/server');
      const fallback = (await page.getByText(FALLBACK).elementHandle())!;
      loadScripts();
      await expect.poll(() => fallback.textContent()).toContain('WebGL 2 is not available');
      expect(await fallback.isVisible()).toBe(true);
    });

    test('a page that the browser renders never shows the fallback', async ({ page }) => {
      await page.addInitScript(recordAdditions);
      await page.goto('/client');
      await expectLiveScene(page);
      const added = await page.evaluate('added');
      expect(added).toContain('canvas');
      expect(added).not.toContain('p');
    });
  });
}
