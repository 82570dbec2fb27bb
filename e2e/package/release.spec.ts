import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appTest } from '../support/app-test';
import { succeed } from './support/command';
import { scratchOfFile } from './support/files';
import { CHECKOUT, site, TARBALL } from './support/products';

const test = appTest(site('everything'));
const scratch = scratchOfFile();

const PACKAGES = {
  ngt3d: {
    tarball: () => TARBALL,
    contents: /^(docs\/.+\.(md|jpg)|dist\/(fesm2022|types|schematics|codegen|cli|assets)\/.+)$/,
  },
  'ngt3d-sync': {
    tarball: () => {
      const output = succeed(
        join(CHECKOUT, 'libs/sync-server'),
        `npm pack --pack-destination "${scratch()}"`,
      );
      return join(scratch(), /^ngt3d-sync-.+\.tgz$/m.exec(output)![0]);
    },
    contents: /^dist\/.+\.(js|d\.ts)$/,
  },
};

for (const [name, { tarball, contents }] of Object.entries(PACKAGES)) {
  test(`${name} passes publint and attw, and ships its licence and no stray file`, () => {
    const path = tarball();
    succeed(CHECKOUT, `npx --no -- publint run --strict "${path}"`);
    succeed(CHECKOUT, `npx --no -- attw --profile esm-only --no-definitely-typed "${path}"`);
    const files = succeed(CHECKOUT, `tar -tzf "${path}"`)
      .replace(/^package\//gm, '')
      .trim()
      .split('\n');
    expect(files.filter((file) => !contents.test(file)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ]);
    // The starter's spec is one of the files that `ng add` writes.
    expect(
      files.filter((file) => /\bspec\b|fixture|tsbuildinfo/.test(file) && !file.includes('/files/')),
    ).toEqual([]);
  });
}

test('after ng add, every entry point loads with no further install', async ({ page }) => {
  const { exports } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  const names = Object.keys(exports).filter((name) => name !== './testing' && name !== './package.json');
  await page.goto('/');
  await expect(page.locator('output')).toHaveText(names.join(' '));
});
