// Runs the slice of the matrix that CI gates on, add-ons included, with the tarball that `npm test` left, and ends with its totals.
import { runPlaywright } from './checks/commands';
import { conclude } from './checks/tally';

conclude([await runPlaywright('--config', 'playwright.slice.config.ts')]);
