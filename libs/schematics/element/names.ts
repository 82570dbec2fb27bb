import { strings } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { tagOf } from '../../codegen/classes';
import { refusal } from '../refusal';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const WORDS = /^[a-z][a-z\d]*(-[a-z\d]+)*$/i;

/** What an element and its parts are called. */
export interface Names {
  className: string;
  /** The name that `--name` gives, as a class would be called, or else that of the class. */
  element: string;
  tag: string;
  directive: string;
  /** With the folders that came before the class's name. */
  file: string;
}

/** `controls/OrbitControls` gives `<ngt-orbit-controls>` in `controls/orbit-controls-element.ts`. */
export function namesFor(classPath: string, name: string | undefined): Names {
  const { dir: folder, base: className } = posix.parse(classPath.trim().replaceAll('\\', '/'));
  if (!IDENTIFIER.test(className)) {
    throw refusal(
      `${JSON.stringify(className)} is not the name of a class.`,
      'Write it as you would import it, such as OrbitControls.',
    );
  }
  const words = name?.replace(/^ngt-/, '') ?? className;
  if (!WORDS.test(words)) {
    throw refusal(
      `${JSON.stringify(words)} cannot be made into a tag.`,
      'Give --name a letter and then letters, digits or dashes, such as map-controls.',
    );
  }
  const element = strings.classify(words);
  const stem = strings.dasherize(element.replace(/(?<=[A-Z])(?=[A-Z][a-z])/g, '-'));
  return {
    className,
    element,
    tag: tagOf(element),
    directive: `Ngt${element}Element`,
    file: posix.join(folder, `${stem}-element.ts`),
  };
}
