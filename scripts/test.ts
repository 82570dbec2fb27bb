// Runs every check, whatever fails on the way, and ends with one line of totals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';

interface Tally {
  passed: number;
  failed: number;
}

const REPORT = 'tmp/report.json';

/** The compilers make much short-lived garbage, and collect it less often in a larger young generation. */
const NODE_OPTIONS = `--max-semi-space-size=64 ${process.env['NODE_OPTIONS'] ?? ''}`;

/** Each counts as one test, and keeps one core busy: the lists run side by side, the longest first. */
const CHECKS = [
  ['npm run --silent build', 'npm run --silent api -- --check'],
  ['npm run --silent lint'],
  ['npm run --silent typecheck'],
  ['npm run --silent docs'],
  ['prettier --check .'],
  ['npm run --silent generate -- --check'],
  ['npm run --silent generate:dial -- --check'],
];

/** Each uses all cores, and `count` reads the report that it writes. */
const SUITES = [
  {
    command: `jest --maxWorkers 100% --json --outputFile ${REPORT}`,
    count: (report: { numPassedTests: number; numFailedTests: number }): Tally => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
    }),
  },
  {
    command: 'playwright test --reporter list,json',
    count: ({ stats }: { stats: { expected: number; unexpected: number } }): Tally => ({
      passed: stats.expected,
      failed: stats.unexpected,
    }),
  },
];

const total: Tally = { passed: 0, failed: 0 };

/** With `pipe`, the output comes in one piece at the end, so that it mingles with no other. */
async function succeeds(command: string, stdio: 'inherit' | 'pipe'): Promise<boolean> {
  const env = { ...process.env, NODE_OPTIONS, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT, NGT3D_BUILT: 'true' };
  const start = Date.now();
  const child = spawn(command, { shell: true, stdio: ['ignore', stdio, stdio], env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`${output}${code === 0 ? 'Done' : 'FAILED'} in ${seconds} s: ${command}\n`);
  return code === 0;
}

async function runChecks(): Promise<void> {
  for (let list = CHECKS.shift(); list; list = CHECKS.shift()) {
    for (const command of list) {
      const outcome = (await succeeds(command, 'pipe')) ? 'passed' : 'failed';
      total[outcome]++;
    }
  }
}

mkdirSync('tmp', { recursive: true });
await Promise.all(Array.from({ length: availableParallelism() }, runChecks));
for (const { command, count } of SUITES) {
  rmSync(REPORT, { force: true });
  const succeeded = await succeeds(command, 'inherit');
  const tally = existsSync(REPORT) ? count(JSON.parse(readFileSync(REPORT, 'utf8')) as never) : undefined;
  total.passed += tally?.passed ?? 0;
  // A suite that does not even load fails no test of its own.
  total.failed += succeeded && tally ? tally.failed : Math.max(1, tally?.failed ?? 0);
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
