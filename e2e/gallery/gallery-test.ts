import { appTest } from '../support/app-test';

/** Opens the gallery that `build.setup.ts` built. */
export const test = appTest('tmp/gallery');
