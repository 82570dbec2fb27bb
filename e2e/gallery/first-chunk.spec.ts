import { expect } from '@playwright/test';
import { test } from './gallery-test';

/** Text from the core and the renderer of three.js, which minifying leaves as it is. */
const THREE_JS = /__THREE_DEVTOOLS__|#include <common>/;

test('the shell starts without three.js and Dial, which come with the first example', async ({
  page,
  request,
}) => {
  const index = await (await request.get('/')).text();
  const first = [...index.matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, name]) => `/${name}`);
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const withThree: string[] = [];
  const withDial: string[] = [];
  await page.route('**/*.js', async (route) => {
    const { pathname } = new URL(route.request().url());
    if (!first.includes(pathname)) await released;
    const response = await route.fetch();
    if (THREE_JS.test(await response.text())) withThree.push(pathname);
    if ((await response.text()).includes('dial-number-input')) withDial.push(pathname);
    await route.fulfill({ response });
  });

  await page.goto('/cameras', { waitUntil: 'commit' });
  await expect(page.getByRole('button', { name: 'Examples' })).toBeVisible();
  expect([...withThree, ...withDial]).toEqual([]);

  release();
  await expect(page.locator('canvas[data-engine]')).toHaveCount(2);
  expect(withThree).not.toEqual([]);
  expect(withDial).not.toEqual([]);
});
