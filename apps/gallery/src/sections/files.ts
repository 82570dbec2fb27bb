import type { Example } from './example';

/** The pages about long lists and file previews. */
export const FILES: readonly Example[] = [];
