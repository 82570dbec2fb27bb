import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import type ts from 'typescript';
import { replaceJsonValue } from '../editing/json';
import { gapIn } from '../editing/lists';
import { editText, readText } from '../editing/text';
import { type Application, WORKSPACE_FILE } from '../project/application';
import { addToOption, buildsWith } from '../project/build-lists';
import { installedName } from '../project/manifest';
import { COPIES, copyIn } from './copies';
import { assetFolders } from './folders';

interface Asset {
  glob: string;
  input: string;
  output: string;
}

const OWN_FOLDER = /(?<=node_modules\/)(ngt3d|angular-three)(?=\/dist\/assets\/)/g;

/**
 * Has the app serve what `ngt3d/extras` fetches on demand, from wherever that is installed now. A folder that
 * the app fills in a way of its own is left alone.
 */
export function serveAssets(tree: Tree, app: Application, logger: SchematicContext['logger']): void {
  let hasCopied = false;
  for (const folder of assetFolders(tree)) {
    const { name, glob, usualPath, outside } = folder;
    const copy = `${COPIES}/${name}`;
    const wanted: Asset = { glob, input: outside ? copy : usualPath, output: `ngt3d/${name}` };
    for (const build of buildsWith(app, 'assets')) {
      const listed = ((build.options['assets'] ?? []) as unknown[]).map((one): Partial<Asset> => Object(one));
      const index = listed.findIndex(({ output }) => output?.replace(/^\.?\/|\/$/g, '') === wanted.output);
      const input = listed[index]?.input;
      if (index < 0) addToOption(tree, build, 'assets', (siblings) => print(wanted, siblings));
      else if (input !== usualPath && input !== copy) continue;
      else if (input !== wanted.input)
        replaceJsonValue(tree, WORKSPACE_FILE, [...build.path, 'assets', index, 'input'], wanted.input);
      if (outside && copyIn(tree, folder, outside)) hasCopied = true;
    }
  }
  if (!hasCopied) return;
  logger.info(
    `Angular serves no file from outside the workspace, so ${COPIES}/ has copies of what the extras fetch. ` +
      `Commit it, and run ng generate ${installedName(tree)}:assets when you update three.`,
  );
}

/** Keeps the listed fonts in step with the name that the package is installed under. */
export function followPackageName(tree: Tree): void {
  if (!tree.exists(WORKSPACE_FILE)) return;
  const name = installedName(tree);
  const edits = [...readText(tree, WORKSPACE_FILE).matchAll(OWN_FOLDER)]
    .filter(([found]) => found !== name)
    .map(({ 0: found, index }) => ({ start: index, end: index + found.length, text: name }));
  if (edits.length > 0) editText(tree, WORKSPACE_FILE, edits);
}

/** On one line, unless the list has a line for each item. */
function print(asset: Asset, siblings?: ts.NodeArray<ts.Node>): string {
  const outer = siblings?.length ? gapIn(siblings) : ' ';
  const inner = outer === ' ' ? outer : outer + (outer.endsWith('\t') ? '\t' : '  ');
  const fields = Object.entries(asset).map(([key, value]) => `${inner}"${key}": "${value}"`);
  return `{${fields.join(',')}${outer}}`;
}
