import { expect, test } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { succeed } from './support/command';
import { fingerprint, scratchFolder } from './support/files';
import { hasGit, REPOSITORY, TARBALL } from './support/products';

function filesInstalledFrom(source: string, folder: string) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  succeed(folder, `npm install --omit peer "${source}"`);
  return fingerprint(join(folder, 'node_modules/ngt3d'));
}

test('a git URL installs the same files as the tarball', () => {
  test.skip(!hasGit(), 'npm needs git to install from a git URL.');
  // npm installs the development dependencies into its clone, and builds there.
  test.setTimeout(600_000);
  const scratch = scratchFolder();
  try {
    const fromGit = filesInstalledFrom(`git+${pathToFileURL(REPOSITORY)}`, join(scratch.path, 'git'));
    expect(Object.keys(fromGit)).toEqual(
      expect.arrayContaining(['dist/fesm2022/ngt3d.mjs', 'dist/schematics/ng-add/files/starter.ts']),
    );
    expect(fromGit).toEqual(filesInstalledFrom(TARBALL, join(scratch.path, 'tarball')));
  } finally {
    scratch.remove();
  }
});
