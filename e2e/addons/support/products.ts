import { join } from 'node:path';
import { CHECKOUT } from '../../package/support/products';

export const RENDERERS = ['angular-three', 'ngt3d'] as const;
export type Renderer = (typeof RENDERERS)[number];

/** `ADDONS_ON=angular-three` runs the specs of outcomes on angular-three itself, to tell whose fault a failure is. */
export const RENDERER: Renderer = process.env['ADDONS_ON'] === 'angular-three' ? 'angular-three' : 'ngt3d';

/** What `build.setup.ts` leaves for the specs: a development build, in which Angular and ngt3d both run their checks. */
export function buildOn(renderer: Renderer) {
  return join(CHECKOUT, 'tmp/addons', renderer);
}

export function siteOn(renderer: Renderer) {
  return join(buildOn(renderer), 'browser');
}
