import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { EXAMPLES } from '../../apps/gallery/src/examples';
import { violations } from './axe';
import { drawn } from './colors';
import { test } from './gallery-test';
import { View } from './view';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the home page has a picture of each example, a search, and two themes', async ({ page, request }) => {
  await page.goto('/');
  const cards = page.getByRole('main').getByRole('listitem');
  await expect(cards).toHaveCount(EXAMPLES.length);
  for (const source of await cards.locator('img').evaluateAll((all) => all.map((img: any) => img.src))) {
    expect((await request.get(source)).ok(), source).toBe(true);
  }
  const ground = page.locator('body');
  await expect(ground).toHaveCSS('background-color', 'rgb(245, 247, 250)');
  expect(await violations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.setViewportSize({ width: 340, height: 700 });
  await page.reload();
  await expect(ground).toHaveCSS('background-color', 'rgb(13, 16, 23)');
  await expect(cards.first()).toBeVisible();
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);

  await page.getByRole('searchbox').fill('no such words');
  await expect(page.getByText('No example has all of those words.')).toBeVisible();
  await page.getByRole('searchbox').fill('TOWER batch');
  await expect(cards.getByRole('heading')).toHaveText(['Many meshes']);
  await cards.click();
  await expect(page).toHaveURL('/many-meshes');
});

test('under a base href, pages, assets and sources all come from below it', async ({
  page,
  problems,
  origin,
}) => {
  await page.route(`${origin}/**`, async (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.startsWith('/some/where/')) return problems.push(pathname) && route.abort();
    // As a host of files would answer. The base is all that `--base-href` changes in a build.
    const path = pathname.replace('/some/where/', 'tmp/gallery/').replace(/\/$/, '/index.html');
    if (!path.endsWith('.html')) return route.fulfill({ path });
    const body = readFileSync(path, 'utf8').replace('<base href="/">', '<base href="/some/where/">');
    return route.fulfill({ body, contentType: 'text/html' });
  });
  for (const [folder, asset] of Object.entries({
    'textured-cube': /\.png$/,
    models: /\.glb$/,
    labels: /\.woff$/,
  })) {
    await Promise.all([page.waitForResponse(asset), page.goto(`/some/where/${folder}/`)]);
    await new View(page).shows(drawn, 0.02);
    await expect(page.getByRole('tabpanel')).toContainText('import');
  }
  await page.getByRole('link', { name: 'ngt3d', exact: true }).click();
  await expect(page.getByRole('img', { name: 'Visit the museum' })).toHaveJSProperty('naturalWidth', 640);
});

test('the inspector loads when its switch is pressed, and names the components', async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const isLoaded = async () =>
    (await Promise.all(scripts)).some((text) => text.includes('as template bindings'));
  await page.goto('/inspector', { waitUntil: 'networkidle' });
  await page.getByLabel('Add 100,000 objects').check();
  expect(await isLoaded()).toBe(false);
  await page.getByRole('button', { name: 'Inspector' }).click();
  await page.getByRole('searchbox').fill('app-windmill roof');
  await expect(page.getByRole('treeitem', { name: 'Roof Mesh · app-windmill' })).toHaveCount(3);
  expect(await isLoaded()).toBe(true);
  await page.getByRole('searchbox').fill('seed 99999');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Seed 99999');
  expect(await violations(page)).toEqual([]);
});
