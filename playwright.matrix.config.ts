import { defineConfig } from '@playwright/test';
import base, { PACK, suite } from './playwright.config';

/** The installs that are too slow for `npm test`: other releases, the published add-ons, and a git URL. */
export default defineConfig({
  ...base,
  projects: [
    PACK,
    ...suite('addons', ['pack']),
    ...suite('matrix', ['pack']),
    { name: 'git', testDir: 'e2e/package', testMatch: 'git-url.spec.ts', dependencies: ['pack'] },
  ],
});
