import type { Tree } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { addJsonEntry } from '../editing/json';
import { type Manifest, PACKAGE_JSON, rangeOf, readManifest, releaseOf } from '../project/manifest';
import { MANIFEST } from './package-files';

/** Adds whichever of three and its types the workspace lacks, and says whether there was one. */
export function addThree(tree: Tree): boolean {
  const manifest = readManifest(tree);
  const [three, types] = [rangeOf(manifest, 'three'), rangeOf(manifest, '@types/three')];
  const own = JSON.parse(readFileSync(MANIFEST, 'utf8')) as Manifest;
  // The types describe one release of three, so the one that is missing follows the one that is there.
  const range = releaseOf(tree, 'three') ?? releaseOf(tree, '@types/three') ?? rangeOf(own, 'three');
  if (three === undefined) addJsonEntry(tree, PACKAGE_JSON, 'dependencies', 'three', range);
  if (types === undefined) addJsonEntry(tree, PACKAGE_JSON, 'devDependencies', '@types/three', range);
  return three === undefined || types === undefined;
}
