import { ASSETS } from './sections/assets';
import { BASICS } from './sections/basics';
import { COLLAB } from './sections/collab';
import { DIAL } from './sections/dial';
import type { Example } from './sections/example';
import { FILES } from './sections/files';
import { PARTS } from './sections/parts';
import { SPEED } from './sections/speed';

/** The gallery, in order. An entry in a section gives an example its route, its link and its source tabs. */
export const EXAMPLES: readonly Example[] = [
  ...BASICS,
  ...SPEED,
  ...ASSETS,
  ...PARTS,
  ...DIAL,
  ...FILES,
  ...COLLAB,
];
