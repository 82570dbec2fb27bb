import { defineConfig } from '@playwright/test';
import base, { suite } from './playwright.config';

/** The suites that install other releases and published add-ons, which are too slow for `npm test`. */
export default defineConfig({ ...base, projects: ['addons', 'matrix'].flatMap(suite) });
