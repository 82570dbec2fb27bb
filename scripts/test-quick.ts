// Checks what has changed, in about a minute, and says what it left out: npm run test:quick -- --since HEAD~3
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { branchPoint, changedFiles } from './checks/changes';
import { check, type Command, runJest, script, sideBySide } from './checks/commands';
import { nearestFirst } from './checks/nearest';
import { conclude, type Tally } from './checks/tally';

/** About as many as one core runs in a minute. A change to the renderer is related to nearly all of them. */
const MOST_SPECS = 12;

const { values } = parseArgs({ options: { since: { type: 'string' }, all: { type: 'boolean' } } });
const since = values.since ?? branchPoint();
const changed = changedFiles(since);
const present = changed.filter((file) => existsSync(file));
const code = present.filter((file) => /\.(tsx?|mjs|html)$/.test(file));
console.log(`${changed.length} files differ from ${since}.\n`);

function listSpecs(...args: string[]): string[] {
  const jest = ['node_modules/jest/bin/jest.js', '--listTests', '--json', ...args];
  const specs = JSON.parse(execFileSync(process.execPath, jest, { encoding: 'utf8' })) as string[];
  return specs.map((spec) => relative('.', spec).replaceAll('\\', '/'));
}

function relatedSpecs(): string[] {
  // Their specs load the schematics by name and start the server as a process, so no import leads to them.
  const folders = ['libs/schematics/', 'libs/sync-server/'].filter((folder) =>
    changed.some((file) => file.startsWith(folder)),
  );
  const importing = code.length > 0 ? listSpecs('--findRelatedTests', ...code) : [];
  return [...new Set([...importing, ...(folders.length > 0 ? listSpecs(...folders) : [])])];
}

const related = nearestFirst(relatedSpecs(), changed);
const specs = values.all ? related : related.slice(0, MOST_SPECS);
const isSource = (file: string): boolean =>
  /^(projects|apps|libs|scripts)\/.+\.(ts|mjs|html)$|^tsconfig/.test(file) &&
  !/\.spec\.ts$|\/spec-support\//.test(file);
const isManual = (file: string): boolean => /^(docs\/)?[^/]+\.md$/.test(file);

const checking = (command: Command) => (): Promise<Tally> => check(command);
const STEPS: [name: string, isNeeded: boolean, run: () => Promise<Tally>][] = [
  [
    'Jest',
    specs.length > 0,
    () => runJest('--maxWorkers', values.all ? '100%' : '1', '--runTestsByPath', ...specs),
  ],
  ['the type checker', changed.some(isSource), checking(script('typecheck'))],
  ["the manual's examples and links", changed.some(isManual), checking(script('docs'))],
  ['ESLint', code.length > 0, checking(['eslint', '--max-warnings', '0', '--no-warn-ignored', ...code])],
  ['Prettier', present.length > 0, checking(['prettier', '--check', '--ignore-unknown', ...present])],
];
const tally = await sideBySide(STEPS.filter(([, isNeeded]) => isNeeded).map(([, , run]) => run));

const further = related.length - specs.length;
const leftOut = [
  ...(further > 0 ? [`${further} related spec files further from the change (add \`-- --all\`)`] : []),
  ...STEPS.filter(([, isNeeded]) => !isNeeded).map(([name]) => `${name}, for which nothing changed`),
  'the build, the generated files, the released API and Playwright (`npm test` has them)',
];
console.log(`Left out:\n${leftOut.map((line) => `- ${line}\n`).join('')}`);
conclude([tally]);
