// Runs every check, whatever fails on the way, and ends with one line of totals.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';

interface Tally {
  passed: number;
  failed: number;
}

interface Step {
  command: string;
  /** Counts the tests in the report that the command writes. A step without one counts as one test. */
  count?: (report: never) => Tally;
}

const REPORT = 'tmp/report.json';

const STEPS: Step[] = [
  { command: 'prettier --check .' },
  { command: 'npm run --silent lint' },
  { command: 'npm run --silent typecheck' },
  { command: 'npm run --silent generate -- --check' },
  { command: 'npm run --silent build' },
  { command: 'npm run --silent api -- --check' },
  { command: 'npm run --silent docs' },
  {
    command: `jest --json --outputFile ${REPORT}`,
    count: (report: { numPassedTests: number; numFailedTests: number }) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
    }),
  },
  {
    command: 'playwright test --reporter list,json',
    count: ({ stats }: { stats: { expected: number; unexpected: number } }) => ({
      passed: stats.expected,
      failed: stats.unexpected,
    }),
  },
];

function runStep({ command, count }: Step): Tally {
  console.log(`\n> ${command}`);
  rmSync(REPORT, { force: true });
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT, NGT3D_BUILT: 'true' };
  const succeeded = spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
  if (!count || !existsSync(REPORT))
    return succeeded && !count ? { passed: 1, failed: 0 } : { passed: 0, failed: 1 };
  const { passed, failed } = count(JSON.parse(readFileSync(REPORT, 'utf8')) as never);
  // A suite that does not even load fails no test of its own.
  return { passed, failed: succeeded ? failed : Math.max(1, failed) };
}

mkdirSync('tmp', { recursive: true });
const tallies = STEPS.map(runStep);
const total = (key: keyof Tally): number => tallies.reduce((sum, tally) => sum + tally[key], 0);
console.log(`\n${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') > 0 ? 1 : 0;
