import type { Tree } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../editing/json';
import { outsideFolderOf } from './packages';

export const PACKAGE_JSON = '/package.json';
export const SECTIONS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
] as const;

export type Manifest = Partial<Record<(typeof SECTIONS)[number], Record<string, string>>>;

export function readManifest(tree: Tree): Manifest {
  return readJson(tree, PACKAGE_JSON) as Manifest;
}

export function rangeOf(manifest: Manifest, name: string): string | undefined {
  return SECTIONS.map((section) => manifest[section]?.[name]).find((range) => range !== undefined);
}

/** The installed version of a package that is listed or that a monorepo shares, or else its range. */
export function versionOf(tree: Tree, name: string): string | undefined {
  const shared = outsideFolderOf(name);
  if (shared)
    return (JSON.parse(readFileSync(join(shared, 'package.json'), 'utf8')) as { version: string }).version;
  const [range, installed] = [rangeOf(readManifest(tree), name), `/node_modules/${name}/package.json`];
  if (range === undefined || !tree.exists(installed)) return range;
  return (readJson(tree, installed) as { version: string }).version;
}

/** A range for the 0.x release that such a package is at. `latest` or a URL tells only through its install. */
export function releaseOf(tree: Tree, name: string): string | undefined {
  const release = /\b0\.\d+/.exec(versionOf(tree, name) ?? '')?.[0];
  return release && `^${release}.0`;
}

/** The name that the workspace imports ngt3d by. For the published add-ons, that can be angular-three's. */
export function installedName(tree: Tree): string {
  const manifest = readManifest(tree);
  return !rangeOf(manifest, 'ngt3d') && rangeOf(manifest, 'angular-three') ? 'angular-three' : 'ngt3d';
}
