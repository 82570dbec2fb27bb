import { appTest } from '../support/app-test';

/** What Chromium itself logs when it has no WebGPU adapter. A page cannot find that out without asking. */
const NO_ADAPTER = 'No available adapters.';

/** Opens the gallery that `build.setup.ts` built. */
export const test = appTest('tmp/gallery').extend({
  problems: ({ page, problems }, use) => {
    page.on('console', () => problems.at(-1) === NO_ADAPTER && problems.pop());
    return use(problems);
  },
});
