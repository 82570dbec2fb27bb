import { expect } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { FILES, FOLDER } from '../../scripts/gallery-models/files';
import { blue } from './colors';
import { comesToRest } from './frames';
import { test } from './gallery-test';
import { View } from './view';

test.use({ viewport: { width: 340, height: 700 } });

test('the logo spins while the hall loads, and then the buttons turn the ring', async ({ page }) => {
  const files: string[] = [];
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  await page.route('**/models/generated/*', async (route) => {
    files.push(route.request().url().split('/').at(-1)!);
    await opened;
    await route.continue();
  });
  await page.goto('/museum');
  const view = new View(page);
  await expect(page.getByRole('progressbar', { name: 'Opening the hall' })).toBeVisible();
  await view.shows(blue, 0.002);
  await view.changesFrom(await view.picture(), 0.002);

  open();
  const [caption, next] = [
    page.getByText(/^Picture \d of 5/).locator('..'),
    page.getByRole('button', { name: 'Next' }),
  ];
  await next.focus();
  await comesToRest(page);
  expect(files.sort()).toEqual(
    Object.keys(FILES)
      .filter((name) => name !== 'robot.glb')
      .sort(),
  );
  // The sky of the first picture is warm, and that of the second is a night's.
  const warmth = async () => {
    const [red, , blue] = (await view.picture()).at(0.42, 0.46);
    return red - blue;
  };
  expect(await warmth()).toBeGreaterThan(40);

  // The card of the picture in front is placed anew in each frame that moves it.
  const places = await page.evaluateHandle(() => {
    const seen = new Set<string>();
    const note = () => seen.add(document.querySelector<HTMLElement>('ngts-html')?.style.transform ?? '');
    new MutationObserver(note).observe(document.body, { subtree: true, attributeFilter: ['style'] });
    return seen;
  });
  await page.keyboard.press('Enter');
  await expect(caption).toContainText('Harbour Moon');
  await comesToRest(page);
  expect(await places.evaluate((seen) => [...seen].filter(Boolean).length)).toBeGreaterThan(2);
  expect(await warmth()).toBeLessThan(-40);
  await expect(next).toBeFocused();

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Space');
  await expect(page.locator('ngts-html')).toContainText('The path of the moon');
  for (const title of ['Seven Ridges', 'October Birches']) {
    await view.click({ across: 0.4, down: 0.773 });
    await expect(caption).toContainText(title);
    await comesToRest(page);
  }
  await expect(page.locator('ngts-html')).toHaveText('');
});

test('the robots share one request, follow the chosen clip, and outlast a missing file', async ({ page }) => {
  const files: string[] = [];
  page.on('request', (request) => files.push(...(/\w+\.glb$/.exec(request.url()) ?? [])));
  await page.route('**/missing.glb', (route) => route.fulfill({ body: '<!doctype html>' }));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/models');
  const view = new View(page);
  await view.shows(([red, , blue]) => red - blue > 80, 0.04);
  await comesToRest(page);
  const waving = await view.still();
  await page.getByLabel('Clip').selectOption('Idle');
  await view.changesFrom(waving, 0.004);

  await page.getByLabel('Outer pair').selectOption('A missing file');
  await expect(page.getByRole('alert')).toContainText('missing.glb');
  await page.getByLabel('Outer pair').selectOption('The robot');
  await page.getByLabel('Clip').selectOption('Wave');
  await view.returnsTo(waving);
  await page.getByLabel('Play').check();
  await view.changesFrom(waving, 0.004);
  expect(files).toEqual(['robot.glb', 'missing.glb']);
});

test('the models and pictures are those that `npm run gallery:models` writes', async () => {
  expect(readdirSync(FOLDER).sort()).toEqual(['README.md', ...Object.keys(FILES)].sort());
  for (const [name, make] of Object.entries(FILES)) {
    const [made, saved] = [await make(), readFileSync(join(FOLDER, name))];
    // The pixels are compared, because versions of zlib pack them differently.
    expect(made instanceof PNG ? PNG.sync.read(saved).data.equals(made.data) : saved.equals(made), name).toBe(
      true,
    );
  }
});
