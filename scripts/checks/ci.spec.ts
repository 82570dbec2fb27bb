import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderWith } from '../spec-support/folder';

const GOOD = 'echo "3 passed, 0 failed, 1 skipped"';
const SKIPPED = 'echo "0 passed, 0 failed, 5 skipped"';
const BAD = 'echo "2 passed, 2 failed, 0 skipped"; exit 1';

/** Runs a copy of `.ci/run` with an npm that runs one of these scripts. */
function runCi(test: string, smoke: string, slice: string) {
  const folder = folderWith({
    '.ci/run': readFileSync(join(__dirname, '../../.ci/run'), 'utf8'),
    npm: `#!/bin/sh\ncase "$*" in *smoke) ${smoke};; *slice) ${slice};; *) ${test};; esac`,
  });
  const env = { ...process.env, PATH: folder + delimiter + process.env['PATH'] };
  const { status, stdout } = spawnSync('bash', ['.ci/run'], { cwd: folder, env, encoding: 'utf8' });
  return [stdout.trimEnd().split('\n').at(-1), status];
}

it.each([
  ['all pass', GOOD, GOOD, GOOD, '9 passed, 0 failed, 3 skipped', 0],
  ['npm test fails', BAD, GOOD, GOOD, '8 passed, 2 failed, 2 skipped', 1],
  ['the smoke suite fails', GOOD, BAD, GOOD, '8 passed, 2 failed, 2 skipped', 1],
  ['the smoke suite has no browser', GOOD, SKIPPED, GOOD, '6 passed, 0 failed, 7 skipped', 0],
  ['the slice fails', GOOD, GOOD, BAD, '8 passed, 2 failed, 2 skipped', 1],
  ['one ends with no totals', 'echo installing', GOOD, GOOD, '6 passed, 1 failed, 2 skipped', 1],
  ['one fails and counts no failure', GOOD, GOOD, `${GOOD}; exit 1`, '9 passed, 1 failed, 3 skipped', 1],
])('.ci/run totals its runs when %s', (_, test, smoke, slice, totals, status) => {
  expect(runCi(test, smoke, slice)).toEqual([totals, status]);
});
