import { join } from 'node:path';
import { CHECKOUT } from '../../package/support/products';

/** `ADDONS_ON=angular-three` runs the same specs on angular-three itself, to tell whose fault a failure is. */
export const RENDERER = process.env['ADDONS_ON'] === 'angular-three' ? 'angular-three' : 'ngt3d';

/** What `build.setup.ts` leaves for the specs. */
export const PRODUCTS = join(CHECKOUT, 'tmp/addons', RENDERER);

/** A development build, in which Angular and ngt3d both run their checks. Its `browser` folder is the site. */
export const BUILD = join(PRODUCTS, 'development');
