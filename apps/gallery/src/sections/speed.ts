import type { Example } from './example';

/** The pages about large scenes. */
export const SPEED: readonly Example[] = [];
