import { strings } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { refusal } from '../refusal';

export interface ComponentNames {
  className: string;
  tag: string;
  file: string;
}

/** Names that the component's file needs for itself. */
const TAKEN = /^(Component|ChangeDetectionStrategy|ElementRef|Ngt[A-Z]\w*|NODES|THREE)$/;
const LONGEST_KEY = 40;

/** `Old Ship.glb` gives `OldShip`, `<app-old-ship>` and `old-ship.ts`. */
export function componentNames(modelFile: string, name: string | undefined, prefix = 'app'): ComponentNames {
  const { dir, base } = posix.parse(name?.replaceAll('\\', '/') ?? '');
  if (name !== undefined && !/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(base)) {
    throw refusal(
      `${JSON.stringify(name)} cannot name a component.`,
      'Give --name a letter and then letters, digits or dashes, such as old-ship.',
    );
  }
  const words = wordsIn(base || posix.parse(modelFile).name);
  if (!/^[a-z]/.test(words[0] ?? '')) words.unshift('model');
  const stem = words.join('-');
  const className = strings.classify(stem);
  return {
    className: TAKEN.test(className) ? `Model${className}` : className,
    tag: `${prefix || 'app'}-${stem}`,
    file: posix.join(dir, `${stem}.ts`),
  };
}

/** Makes identifiers from any text, each only once. No character of a name but a letter or digit gets through. */
export function keyMaker(): (name: string, fallback: string) => string {
  const taken = new Set(Object.getOwnPropertyNames(Object.prototype));
  return (name, fallback) => {
    const words = wordsIn(name);
    const own = /^[a-z]/.test(words[0] ?? '') ? words : words.length > 0 ? ['node', ...words] : [fallback];
    const wanted = strings.camelize(own.join('-')).slice(0, LONGEST_KEY);
    let key = wanted;
    for (let count = 2; taken.has(key); count++) key = `${wanted}_${count}`;
    taken.add(key);
    return key;
  };
}

/** A string literal for any text. What an editor would hide or reorder is escaped. */
export function quoted(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (hidden) => hidden.split('').map(escape).join(''));
  return `'${escaped}'`;
}

function wordsIn(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return strings.decamelize(plain).match(/[a-z\d]+/g) ?? [];
}
