import type { Tree } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { addJsonEntry } from '../editing/json';
import { type Manifest, PACKAGE_JSON, rangeOf, readManifest, releaseOf } from '../project/manifest';
import { MANIFEST } from './package-files';

/** Adds whichever of three and its types the workspace lacks, and says whether there was one. */
export function addThree(tree: Tree): boolean {
  const manifest = readManifest(tree);
  const [three, types] = [rangeOf(manifest, 'three'), rangeOf(manifest, '@types/three')];
  // The types describe one release of three, so the one that is missing follows the one that is there. So does
  // an app in a monorepo: with a release of its own, it would bundle a second three beside ngt3d's.
  const range = releaseOf(tree, 'three') ?? releaseOf(tree, '@types/three') ?? ownRangeOf('three');
  if (three === undefined) addJsonEntry(tree, PACKAGE_JSON, 'dependencies', 'three', range);
  if (types === undefined) addJsonEntry(tree, PACKAGE_JSON, 'devDependencies', '@types/three', range);
  return three === undefined || types === undefined;
}

/**
 * Adds the other packages that the workspace lacks, and says whether there was one. Yarn installs no peer by
 * itself, and with pnpm or Plug'n'Play an app can import only what it lists, such as the icons for a dial.
 */
export function addPackages(tree: Tree): boolean {
  const manifest = readManifest(tree);
  const wanted = {
    '@angular/router': rangeOf(manifest, '@angular/core'),
    lucide: ownRangeOf('lucide'),
    yjs: ownRangeOf('yjs'),
  };
  const missing = Object.entries(wanted).filter(
    ([name, range]) => range && rangeOf(manifest, name) === undefined,
  );
  for (const [name, range] of missing) addJsonEntry(tree, PACKAGE_JSON, 'dependencies', name, range);
  return missing.length > 0;
}

function ownRangeOf(name: string): string | undefined {
  return rangeOf(JSON.parse(readFileSync(MANIFEST, 'utf8')) as Manifest, name);
}
