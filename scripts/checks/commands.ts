// Runs the commands that a test run consists of, and counts what they found.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { NO_TESTS, sum, type Tally } from './tally';

/** A program and its arguments. No shell reads them, so a file's name needs no quotes. */
export type Command = readonly [program: string, ...args: string[]];

type JestReport = Record<`num${'Passed' | 'Failed' | 'Pending' | 'Todo'}Tests`, number>;
type PlaywrightReport = { stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> };

/** The compilers make much short-lived garbage, and collect it less often in a larger young generation. */
const NODE_OPTIONS = `--max-semi-space-size=64 ${process.env['NODE_OPTIONS'] ?? ''}`;

export function script(name: string, ...args: string[]): Command {
  return ['npm', 'run', '--silent', name, ...(args.length > 0 ? ['--', ...args] : [])];
}

/** Runs a command that counts as one test. Its output comes in one piece, so that it mingles with no other. */
export async function check(command: Command): Promise<Tally> {
  return { ...NO_TESTS, [(await succeeds(command, 'pipe')) ? 'passed' : 'failed']: 1 };
}

/** Gives each core the next task as it falls free. Put the longest first. */
export async function sideBySide(tasks: readonly (() => Promise<Tally>)[]): Promise<Tally> {
  const waiting = [...tasks];
  const tallies: Tally[] = [];
  const work = async (): Promise<void> => {
    for (let task = waiting.shift(); task; task = waiting.shift()) tallies.push(await task());
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return sum(tallies);
}

export function runJest(...args: string[]): Promise<Tally> {
  return suite<JestReport>(
    (report) => succeeds(['jest', '--json', '--outputFile', report, ...args], 'inherit'),
    (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      skipped: report.numPendingTests + report.numTodoTests,
    }),
  );
}

export function runPlaywright(...args: string[]): Promise<Tally> {
  const command: Command = ['playwright', 'test', '--reporter', 'list,json', ...args];
  return suite<PlaywrightReport>(
    (report) => succeeds(command, 'inherit', { PLAYWRIGHT_JSON_OUTPUT_FILE: report }),
    ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  );
}

async function suite<Report>(
  run: (report: string) => Promise<boolean>,
  count: (report: Report) => Tally,
): Promise<Tally> {
  const folder = mkdtempSync(join(tmpdir(), 'ngt3d-report-'));
  const file = join(folder, 'report.json');
  const succeeded = await run(file);
  const tally = existsSync(file) ? count(JSON.parse(readFileSync(file, 'utf8')) as Report) : undefined;
  rmSync(folder, { recursive: true });
  // A suite that does not even load fails no test of its own.
  return succeeded && tally ? tally : { ...NO_TESTS, ...tally, failed: Math.max(1, tally?.failed ?? 0) };
}

async function succeeds(command: Command, stdio: 'inherit' | 'pipe', variables = {}): Promise<boolean> {
  const [program, ...args] = command;
  const start = Date.now();
  const env = { ...process.env, NODE_OPTIONS, ...variables };
  // On Windows, npm's programs are batch files, which only a shell can start.
  const child = spawn(program, args, {
    stdio: ['ignore', stdio, stdio],
    env,
    shell: process.platform === 'win32',
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close').catch((error: Error) => [(output += `${error.message}\n`)]);
  const seconds = Math.round((Date.now() - start) / 1000);
  const line = command.join(' ').replace(/^(.{100}).+/, '$1…');
  console.log(`${output}${code === 0 ? 'Done' : 'FAILED'} in ${seconds} s: ${line}\n`);
  return code === 0;
}
