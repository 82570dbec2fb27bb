// npm run bench -- [--counts 1000,10000] [--only ngt3d,floor] [--trials list,size] [--samples 3] [--limit 20]
//                  [--build ngt3d|none] [--profile]
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Browser, chromium } from '@playwright/test';
import { serve } from '../../e2e/support/serve';
import { SOFTWARE_WEBGL, systemChromium } from '../../scripts/browser.mjs';
import { type Build, type Contender, CONTENDERS } from './runner/contenders';
import { report } from './runner/report';
import { Results } from './runner/results';
import { Session, TimeLimit } from './runner/session';
import { loadedSize } from './runner/size';
import { type Trial, TRIALS } from './runner/trials';
import { build, install, installedVersion, installOurs, siteOf, WORKSPACE } from './runner/workspace';

const { values: flags } = parseArgs({
  options: {
    counts: { type: 'string', default: '1000,10000,100000' },
    only: { type: 'string' },
    trials: { type: 'string' },
    samples: { type: 'string', default: '3' },
    limit: { type: 'string', default: '20' },
    build: { type: 'string' },
    profile: { type: 'boolean', default: false },
  },
});

const PACKAGES = [
  'three',
  '@angular/core',
  'angular-three',
  '@react-three/fiber',
  '@threlte/core',
  '@tresjs/core',
];

function choose<T extends { name: string }>(all: readonly T[], list: string | undefined): T[] {
  const names = all.map(({ name }) => name);
  const wanted = list?.split(',') ?? names;
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no "${unknown}". Choose from ${names.join(', ')}.`);
  return all.filter(({ name }) => wanted.includes(name));
}

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new Error(`"${text}" is no number above 0.`);
  return Number(text);
}

const counts = flags.counts.split(',').map(positive);
const [samples, limitSeconds] = [flags.samples, flags.limit].map(positive);
const contenders = choose(CONTENDERS, flags.only);
const parts = choose([...TRIALS, { name: 'size' }], flags.trials);
const measuresSize = parts.some(({ name }) => name === 'size');
const results = new Results();
/** Trials that a contender did not finish, and so is spared at the larger counts. */
const givenUp = new Map<string, 'limit' | 'failed'>();

function buildAll(): void {
  install();
  const stale = flags.build === 'none' ? [] : choose(contenders, flags.build);
  if (stale.some(({ role }) => role === 'ours')) installOurs();
  const builds = stale.flatMap(({ rows, cube }) => [rows, ...(measuresSize ? (cube ?? []) : [])]);
  for (const target of new Map(builds.map((each) => [each.name, each])).values()) {
    console.error(`Building ${target.name}`);
    build(target, flags.profile);
  }
}

let browser: Browser | undefined;

/** After a failure the browser is replaced, since it may still be at work on that page. */
async function withSite<T>(target: Build, use: (browser: Browser, url: string) => Promise<T>): Promise<T> {
  const server = await serve(siteOf(target));
  browser ??= await chromium.launch({ executablePath: systemChromium(), args: SOFTWARE_WEBGL });
  try {
    const result = await use(browser, server.url);
    for (const context of browser.contexts()) await context.close();
    return result;
  } catch (error) {
    await browser.close();
    browser = undefined;
    throw error;
  } finally {
    server.close();
  }
}

async function sample(trial: Trial, contender: Contender, count: number): Promise<void> {
  const key = `${trial.name}/${contender.name}`;
  const column = trial.count ? 0 : count;
  const profile = flags.profile ? `${WORKSPACE}/profiles/${contender.name}-${trial.name}` : undefined;
  try {
    if (!givenUp.has(key)) {
      await withSite(contender.rows, async (browser, url) => {
        const session = await Session.open(browser, { limitSeconds, profile });
        await session.visit(`${url}/?${trial.query}`);
        await trial.run(
          session,
          trial.count ?? count,
          (figure, value) => results.add(column, figure, contender.name, value),
          contender,
        );
      });
    }
  } catch (error) {
    givenUp.set(key, error instanceof TimeLimit ? 'limit' : 'failed');
    console.error(`${key} at ${count}: ${error instanceof TimeLimit ? 'out of time' : String(error)}`);
    if (contender.role === 'ours' && !(error instanceof TimeLimit)) process.exitCode = 1;
  }
  const gap = givenUp.get(key);
  if (gap) for (const figure of trial.figures) results.miss(column, figure, contender.name, gap);
}

async function measureSizes(): Promise<void> {
  const sizeOf = (target: Build): Promise<number> =>
    withSite(target, (browser, url) => loadedSize(browser, url, 'canvas'));
  for (const { name, cube } of contenders) {
    if (cube) results.add(0, 'size', name, (await sizeOf(cube[0])) - (await sizeOf(cube[1])));
  }
}

buildAll();
mkdirSync(`${WORKSPACE}/profiles`, { recursive: true });
console.log(`${PACKAGES.map((name) => `${name} ${installedVersion(name)}`).join(', ')}\n`);
if (measuresSize) await measureSizes();
for (const count of counts) {
  for (const trial of TRIALS.filter((each) => parts.includes(each) && (!each.count || count === counts[0]))) {
    console.error(`${trial.name} at ${trial.count ?? count}`);
    // Interleaved, so that a busy minute falls on all alike.
    for (let round = 0; round < samples; round++) {
      for (const contender of contenders.filter(trial.suits)) await sample(trial, contender, count);
    }
  }
  console.log(
    `${report(
      results,
      count,
      contenders.map(({ name }) => name),
    )}\n`,
  );
  writeFileSync(`${WORKSPACE}/results.json`, JSON.stringify(results, null, 2));
}
await browser?.close();
