import { defineConfig } from '@playwright/test';
import base from './playwright.config';

/** Opens the builds that `npm test` left in Firefox and WebKit. Playwright runs the tests, and drives neither. */
export default defineConfig({
  ...base,
  testDir: 'e2e/smoke',
  // Playwright empties this folder, and the pictures of a failed `npm test` are still wanted.
  outputDir: `${base.outputDir}-smoke`,
  // Each browser draws with all cores.
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 90_000 },
  use: {},
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
});
