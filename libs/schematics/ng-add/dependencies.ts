import type { Tree } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { addJsonEntry, readJson } from '../editing/json';
import { MANIFEST } from './package-files';

export const PACKAGE_JSON = '/package.json';
export const SECTIONS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
] as const;

export type Manifest = Partial<Record<(typeof SECTIONS)[number], Record<string, string>>>;

/** Adds whichever of three and its types the workspace lacks, and says whether there was one. */
export function addThree(tree: Tree): boolean {
  const manifest = readJson(tree, PACKAGE_JSON) as Manifest;
  const [three, types] = [rangeOf(manifest, 'three'), rangeOf(manifest, '@types/three')];
  const own = JSON.parse(readFileSync(MANIFEST, 'utf8')) as Manifest;
  // The types describe one release of three, so the one that is missing follows the one that is there.
  const range =
    releaseOf(tree, 'three', three) ?? releaseOf(tree, '@types/three', types) ?? rangeOf(own, 'three');
  if (three === undefined) addJsonEntry(tree, PACKAGE_JSON, 'dependencies', 'three', range);
  if (types === undefined) addJsonEntry(tree, PACKAGE_JSON, 'devDependencies', '@types/three', range);
  return three === undefined || types === undefined;
}

export function rangeOf(manifest: Manifest, name: string): string | undefined {
  return SECTIONS.map((section) => manifest[section]?.[name]).find((range) => range !== undefined);
}

/** A range for the release that a listed package is at. `latest` or a URL tells only through its install. */
export function releaseOf(tree: Tree, name: string, range: string | undefined): string | undefined {
  if (range === undefined) return undefined;
  const installed = `/node_modules/${name}/package.json`;
  const version = tree.exists(installed) ? (readJson(tree, installed) as { version: string }).version : range;
  const release = /\b0\.\d+/.exec(version)?.[0];
  return release && `^${release}.0`;
}
