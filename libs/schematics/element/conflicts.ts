import type { Tree } from '@angular-devkit/schematics';
import type { ClassInfo } from '../../codegen/classes';
import { readText } from '../editing/text';
import type { Project } from '../project/project';
import { readSources } from '../project/sources';
import { refusal } from '../refusal';
import { GENERATED_MARK } from './element-file';
import type { Modules } from './modules';
import type { Names } from './names';

const RENAME = 'Give this element another tag with --name.';

/** Refuses to replace a file, unless it is generated and `overwrite` allows it. */
export function checkFileIsFree(tree: Tree, path: string, overwrite: boolean): void {
  if (!tree.exists(path)) return;
  if (!readText(tree, path).startsWith(GENERATED_MARK)) {
    throw refusal(`${path} exists already, and is not generated.`, 'Move it, or use --name or --path.');
  }
  if (!overwrite) throw refusal(`${path} exists already.`, 'To generate it again, add --overwrite.');
}

/** Tags are global, both to the renderer and to TypeScript, so an app can have only one class for each. */
export function checkTagIsFree(
  tree: Tree,
  project: Project,
  { directives, three }: Modules,
  { path, names, info }: { path: string; names: Names; info: ClassInfo },
): void {
  const { tag, directive, element } = names;
  if (directives.has(directive)) throw refusal(`NGT_ELEMENTS has <${tag}> already.`, RENAME);
  if (three.some(({ name, symbol }) => name === element && symbol !== info.symbol)) {
    throw refusal(`<${tag}> is the tag of three's own ${element}.`, RENAME);
  }
  const selector = new RegExp(`\\bselector\\s*:\\s*['"\`]${tag}['"\`]`);
  const other = readSources(tree, project).find(
    (source) => source.path !== path && selector.test(source.text),
  );
  if (other) throw refusal(`${other.path} has the selector ${tag} already.`, RENAME);
}
