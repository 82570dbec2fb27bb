import type { Example } from './example';

/** The pages about the shared scene graph. */
export const COLLAB: readonly Example[] = [];
