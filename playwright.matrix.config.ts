import { defineConfig } from '@playwright/test';
import base, { suite } from './playwright.config';

/** The suites that install other releases and published add-ons, which are too slow for `npm test`. */
export default defineConfig({
  ...base,
  // Each suite packs the checkout, and two builds at once would share its dist/.
  workers: 1,
  projects: ['addons', 'matrix'].flatMap(suite),
});
