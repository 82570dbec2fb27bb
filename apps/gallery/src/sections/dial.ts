import type { Example } from './example';

/** The pages about control panels. */
export const DIAL: readonly Example[] = [];
