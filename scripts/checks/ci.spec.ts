import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderWith } from '../spec-support/folder';

const GOOD = 'echo "3 passed, 0 failed, 1 skipped"';
const BAD = 'echo "2 passed, 2 failed, 0 skipped"; exit 1';

/** Runs a copy of `.ci/run` with an npm that runs one of these two scripts. */
function runCi(test: string, slice: string) {
  const folder = folderWith({
    '.ci/run': readFileSync(join(__dirname, '../../.ci/run'), 'utf8'),
    npm: `#!/bin/sh\nif [ "$1" = test ]; then ${test}; else ${slice}; fi`,
  });
  const env = { ...process.env, PATH: folder + delimiter + process.env['PATH'] };
  const { status, stdout } = spawnSync('bash', ['.ci/run'], { cwd: folder, env, encoding: 'utf8' });
  return [stdout.trimEnd().split('\n').at(-1), status];
}

it.each([
  ['both pass', GOOD, GOOD, '6 passed, 0 failed, 2 skipped', 0],
  ['npm test fails', BAD, GOOD, '5 passed, 2 failed, 1 skipped', 1],
  ['the slice fails', GOOD, BAD, '5 passed, 2 failed, 1 skipped', 1],
  ['one ends with no totals', 'echo installing', GOOD, '3 passed, 1 failed, 1 skipped', 1],
  ['one fails and counts no failure', GOOD, `${GOOD}; exit 1`, '6 passed, 1 failed, 2 skipped', 1],
])('.ci/run totals both runs when %s', (_, test, slice, totals, status) => {
  expect(runCi(test, slice)).toEqual([totals, status]);
});
