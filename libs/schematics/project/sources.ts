import type { DirEntry, Tree } from '@angular-devkit/schematics';
import { decode } from '../editing/encoding';
import type { Application } from './application';

/** A file to search. Bytes that are not UTF-8 are lost from its text, so it is not one to write back. */
export interface Source {
  path: string;
  text: string;
}

/** The TypeScript files of an application, specs apart. */
export function readSources(tree: Tree, app: Pick<Application, 'sourceRoot'>): Source[] {
  return sourcesIn(tree.getDir(app.sourceRoot));
}

function sourcesIn(folder: DirEntry): Source[] {
  const own = folder.subfiles
    .filter((name) => /(?<!\.spec|\.test)\.ts$/.test(name))
    .flatMap((name) => folder.file(name) ?? [])
    .map(({ path, content }) => ({ path, text: decode(content)?.text ?? content.toString() }));
  const nested = folder.subdirs.filter((name) => name !== 'node_modules' && !name.startsWith('.'));
  return [...own, ...nested.flatMap((name) => sourcesIn(folder.dir(name)))];
}
