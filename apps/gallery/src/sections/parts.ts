import type { Example } from './example';

/** The pages about controls, content and staging. */
export const PARTS: readonly Example[] = [];
