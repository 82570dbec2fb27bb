// Angular's build takes no asset from outside the workspace, so such files are copied into it.
import type { Tree } from '@angular-devkit/schematics';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editText, readText } from '../editing/text';
import { writeCode } from '../project/files';
import type { AssetFolder } from './folders';

export const COPIES = 'ngt3d-assets';
const PRETTIER_IGNORE = '/.prettierignore';

/** Brings the workspace's copy of a folder up to date, and says whether it was not. */
export function copyIn(tree: Tree, { name, files }: AssetFolder, from: string): boolean {
  const stale = readdirSync(from)
    .filter((file) => files.test(file))
    .map((file) => ({ path: `/${COPIES}/${name}/${file}`, bytes: readFileSync(join(from, file)) }))
    .filter(({ path, bytes }) => !tree.read(path)?.equals(bytes));
  for (const { path, bytes } of stale) {
    if (tree.exists(path)) tree.overwrite(path, bytes);
    else tree.create(path, bytes);
  }
  if (stale.length > 0) keepFromPrettier(tree);
  return stale.length > 0;
}

/** The CLI formats what a schematic writes, and the decoders are minified. */
function keepFromPrettier(tree: Tree): void {
  if (!tree.exists(PRETTIER_IGNORE)) return writeCode(tree, PRETTIER_IGNORE, `${COPIES}/\n`);
  const text = readText(tree, PRETTIER_IGNORE);
  if (text.includes(COPIES)) return;
  const gap = /(^|[\r\n])$/.test(text) ? '' : '\n';
  editText(tree, PRETTIER_IGNORE, [{ start: text.length, text: `${gap}${COPIES}/\n` }]);
}
