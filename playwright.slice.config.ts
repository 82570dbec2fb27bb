import { defineConfig } from '@playwright/test';
import base, { suite } from './playwright.config';

const [build, specs] = suite('matrix');

/** What CI runs after `npm test`, on its tarball: both ends of the peer ranges, each with server rendering, and the published add-ons. */
export default defineConfig({
  ...base,
  // Playwright empties this folder, and the pictures of a failed `npm test` are still wanted.
  outputDir: `${base.outputDir}-slice`,
  // `ng serve` would be a third build with each release.
  projects: [build, { ...specs, testIgnore: 'hot-replacement.spec.ts' }, ...suite('addons')],
});
