import { hitsOf } from './search/hits';
import { differenceOf, useRenderer } from './search/player';

export const imports: unknown[] = [];
export const globals = { search: { differenceOf, hitsOf, useRenderer } };
