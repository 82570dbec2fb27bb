// Opens the builds that `npm test` left in Firefox and WebKit, and ends with the totals.
import { runPlaywright } from './checks/commands';
import { conclude } from './checks/tally';

conclude([await runPlaywright('--config', 'playwright.smoke.config.ts', ...process.argv.slice(2))]);
