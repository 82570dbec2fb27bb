import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { attempt, succeed } from './command';

export const CHECKOUT = resolve(import.meta.dirname, '../../..');

/** What `pack.setup.ts` and `build.setup.ts` leave for the specs. */
const PRODUCTS = join(CHECKOUT, 'tmp/package');

export const TARBALL = join(PRODUCTS, 'ngt3d.tgz');

/** A git repository whose one commit is the working tree from which the tarball was packed. */
export const REPOSITORY = join(PRODUCTS, 'ngt3d.git');

/** The output folder of the build of this name. Its `browser` folder is the site. */
export function buildFolder(name: string) {
  return join(PRODUCTS, 'builds', name);
}

export function site(name: string) {
  return join(buildFolder(name), 'browser');
}

export function hasGit() {
  return attempt(CHECKOUT, 'git --version').succeeded;
}

/** Makes the tarball and the repository, and drops the products of earlier runs. */
export function pack() {
  rmSync(PRODUCTS, { recursive: true, force: true });
  mkdirSync(PRODUCTS, { recursive: true });
  if (hasGit()) commitWorkingTree();
  // `npm test` has just built the package.
  const flags = process.env['NGT3D_BUILT'] ? '--ignore-scripts' : '';
  succeed(CHECKOUT, `npm pack ${flags} --pack-destination "${PRODUCTS}"`);
  const [packed] = readdirSync(PRODUCTS).filter((name) => name.endsWith('.tgz'));
  renameSync(join(PRODUCTS, packed), TARBALL);
}

function commitWorkingTree() {
  succeed(CHECKOUT, `git init --bare "${REPOSITORY}"`);
  const git = `git --git-dir "${REPOSITORY}" --work-tree . -c user.name=Test -c user.email=test@example.com`;
  succeed(CHECKOUT, `${git} add .`);
  succeed(CHECKOUT, `${git} commit --no-gpg-sign --message "The working tree"`);
}
