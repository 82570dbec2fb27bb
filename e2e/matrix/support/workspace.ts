import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from '../../package/support/command';
import { CHECKOUT, TARBALL } from '../../package/support/products';
import { manifestOf, type Release } from './releases';

/** What `build.setup.ts` leaves for the specs. */
const PRODUCTS = join(CHECKOUT, 'tmp/matrix');

/** The files that every workspace starts with. */
export const SOURCES = join(import.meta.dirname, '../workspace');

/** The configurations of `workspace/angular.json` that are built, each with a server. */
export const BUILDS = {
  standalone: 'standalone, zoneless, production',
  modular: 'NgModule, zone.js, animations, development',
};

export function install(folder: string, release: Release) {
  if (!existsSync(TARBALL)) throw new Error(`There is no ${TARBALL}. \`npm test\` makes it.`);
  const ofRelease = join(SOURCES, '..', release.name);
  for (const sources of [SOURCES, ofRelease].filter(existsSync)) cpSync(sources, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifestOf(release, TARBALL), null, 2));
  succeed(folder, 'npm install');
}

/** Where the specs find a workspace, with its builds in `builds/`. */
export function workspaceOf(release: Release) {
  return join(PRODUCTS, release.name);
}

/** Moves a workspace among the products, since the specs need its Node and its `ng serve`. */
export function keep(folder: string, release: Release) {
  rmSync(workspaceOf(release), { recursive: true, force: true });
  mkdirSync(PRODUCTS, { recursive: true });
  try {
    renameSync(folder, workspaceOf(release));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    cpSync(folder, workspaceOf(release), { recursive: true, verbatimSymlinks: true });
  }
}

export function installedVersion(folder: string, name: string): string {
  return JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version;
}
