import { defineConfig, type Project } from '@playwright/test';
import { SOFTWARE_WEBGL, testChromium } from './scripts/browser.mjs';

/** A suite is a folder of `e2e/`. Its `build.setup.ts` builds the app that its specs open. */
export function suite(name: string, dependencies: string[] = []): Project[] {
  const testDir = `e2e/${name}`;
  return [
    { name: `${name} build`, testDir, testMatch: 'build.setup.ts', timeout: 600_000, dependencies },
    { name, testDir, testIgnore: 'git-url.spec.ts', dependencies: [`${name} build`] },
  ];
}

/** Makes the tarball, once for all the suites that install it. */
export const PACK: Project = {
  name: 'pack',
  testDir: 'e2e/package',
  testMatch: 'pack.setup.ts',
  timeout: 600_000,
};

export default defineConfig({
  outputDir: process.env['E2E_OUTPUT'] ?? 'tmp/e2e-results',
  forbidOnly: !!process.env['CI'],
  // Those wait for `test:matrix`, since each needs a further build of an app.
  grepInvert: /@matrix/,
  workers: 2,
  timeout: 180_000,
  // On a busy machine, one screenshot of a software-rendered scene can take many seconds.
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1000, height: 700 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: testChromium(),
      // A page composes faster without a GPU than on an emulated one.
      args: [...SOFTWARE_WEBGL, '--disable-gpu-compositing'],
    },
  },
  projects: [
    PACK,
    ...suite('package', ['pack']),
    // The studio's export is drawn in the harness.
    ...suite('gallery', ['browser build']),
    ...suite('browser'),
    {
      // What an element does is tested again with NGT_ELEMENTS, and with no schema.
      name: 'browser, typed',
      testDir: 'e2e/browser',
      testMatch: /browser\/(drawing|page|pointer)\.spec\.ts/,
      dependencies: ['browser build'],
      metadata: { typed: true },
    },
  ],
});
