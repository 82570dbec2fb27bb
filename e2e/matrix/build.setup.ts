// Installs the packed package with each release, outside the checkout, and builds `workspace/` there.
import { expect, test } from '@playwright/test';
import { succeed } from '../package/support/command';
import { scratchFolder } from '../package/support/files';
import { RELEASES } from './support/releases';
import { BUILDS, install, keep } from './support/workspace';

test.describe.configure({ mode: 'parallel', timeout: 1_800_000 });

for (const release of RELEASES) {
  test(`${release.name} with three ${release.three} installs, and builds without a warning`, () => {
    const scratch = scratchFolder();
    try {
      install(scratch.path, release);
      for (const build of Object.keys(BUILDS)) {
        const command = `npx --no -- ng build --configuration ${build} --output-path builds/${build}`;
        expect(succeed(scratch.path, command)).not.toMatch(/warning/i);
      }
      keep(scratch.path, release);
    } finally {
      scratch.remove();
    }
  });
}
