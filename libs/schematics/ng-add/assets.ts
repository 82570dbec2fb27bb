import type { Tree } from '@angular-devkit/schematics';
import type ts from 'typescript';
import { gapIn } from '../editing/lists';
import { editText, readText } from '../editing/text';
import { type Application, WORKSPACE_FILE } from '../project/application';
import { installedName } from '../project/manifest';
import { addToOption, buildsWith } from './build-lists';

interface Asset {
  glob: string;
  input: string;
  output: string;
}

const OWN_FOLDER = /(?<=node_modules\/)(ngt3d|angular-three)(?=\/dist\/assets\/)/g;
const THREE_LIBS = 'node_modules/three/examples/jsm/libs';

/**
 * Has the app serve what `ngt3d/extras` fetches on demand. The decoders come from the app's own three, since
 * each fits only the loader of its release. A folder that the app fills in a way of its own is left alone.
 */
export function serveAssets(tree: Tree, app: Application): void {
  const wanted: Asset[] = [
    { glob: '*', input: `node_modules/${installedName(tree)}/dist/assets/fonts`, output: 'ngt3d/fonts' },
    {
      glob: 'draco_{wasm_wrapper.js,decoder.wasm}',
      input: `${THREE_LIBS}/draco/gltf`,
      output: 'ngt3d/draco',
    },
    { glob: 'basis_transcoder.*', input: `${THREE_LIBS}/basis`, output: 'ngt3d/basis' },
  ];
  for (const build of buildsWith(app, 'assets')) {
    const listed = (build.options['assets'] ?? []) as (string | Partial<Asset>)[];
    const served = listed.map((asset) => Object(asset).output?.replace(/^\.?\/|\/$/g, ''));
    for (const asset of wanted.filter(({ output }) => !served.includes(output))) {
      addToOption(tree, build, 'assets', (siblings) => print(asset, siblings));
    }
  }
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
