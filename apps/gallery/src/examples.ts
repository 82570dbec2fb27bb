import { BASICS } from './sections/basics';
import { EDITOR_TOOLS } from './sections/editor-tools';
import type { Example, Section } from './sections/example';
import { EXTRAS } from './sections/extras';

/** The gallery, in order. An entry in a section gives an example its route, its card and its source tabs. */
export const SECTIONS: readonly Section[] = [BASICS, EXTRAS, EDITOR_TOOLS];

export const EXAMPLES: readonly Example[] = SECTIONS.flatMap(({ examples }) => examples);
