import { test as base, expect } from '@playwright/test';
import { serve } from './serve';

/** What the software renderer says about screenshots. */
const DRIVER_NOISE = /GPU stall due to ReadPixels|GL Driver Message/;

/**
 * A `test` whose pages open the app that was built into `folder`. It fails if the page asks another host for
 * anything, or leaves an error or warning in `problems`: take out those that the test expects.
 */
export function appTest(folder: string) {
  return base.extend<{ problems: string[] }, { origin: string }>({
    origin: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      async ({}, use) => {
        const server = await serve(folder);
        await use(server.url);
        server.close();
      },
      { scope: 'worker' },
    ],
    baseURL: ({ origin }, use) => use(origin),
    problems: [
      async ({ page }, use) => {
        const problems: string[] = [];
        page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`));
        page.on('console', (message) => {
          const serious = message.type() === 'error' || message.type() === 'warning';
          if (serious && !DRIVER_NOISE.test(message.text())) problems.push(message.text());
        });
        await page.route(
          (url) => url.hostname !== '127.0.0.1',
          (route) => {
            problems.push(`asked for ${route.request().url()}`);
            return route.abort();
          },
        );
        await use(problems);
        expect(problems).toEqual([]);
      },
      { auto: true },
    ],
  });
}
