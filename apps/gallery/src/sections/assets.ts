import type { Example } from './example';

/** The pages about models and textures. */
export const ASSETS: readonly Example[] = [];
