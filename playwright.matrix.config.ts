import { defineConfig } from '@playwright/test';
import base, { PACK, suite } from './playwright.config';

/** What is too slow for `npm test`: more apps, other releases and package managers, the published add-ons, and a git URL. */
export default defineConfig({
  ...base,
  grepInvert: undefined,
  projects: [
    PACK,
    ...suite('package', ['pack']),
    ...suite('addons', ['pack']),
    ...suite('matrix', ['pack']),
    ...suite('managers', ['pack']),
    { name: 'git', testDir: 'e2e/package', testMatch: 'git-url.spec.ts', dependencies: ['pack'] },
  ],
});
