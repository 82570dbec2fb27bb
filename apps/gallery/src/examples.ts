import { ASSETS } from './sections/assets';
import { BASICS } from './sections/basics';
import { COLLAB } from './sections/collab';
import { DIAL } from './sections/dial';
import type { Example, Section } from './sections/example';
import { FILES } from './sections/files';
import { PARTS } from './sections/parts';
import { SPEED } from './sections/speed';
import { TOOLS } from './sections/tools';

/** The gallery, in order. An entry in a section gives an example its route, its card and its source tabs. */
export const SECTIONS: readonly Section[] = [
  { title: 'Basics', examples: [...BASICS, ...SPEED] },
  { title: 'Extras', examples: [...ASSETS, ...PARTS] },
  { title: 'Editor tools', examples: [...DIAL, ...FILES, ...COLLAB, ...TOOLS] },
];

export const EXAMPLES: readonly Example[] = SECTIONS.flatMap(({ examples }) => examples);
