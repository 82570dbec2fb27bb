// The renderer, the batch and picking, beside hand-written three.js and four other renderers.
import { writeFileSync } from 'node:fs';
import { choose, flags, IS_SHORT, positive, SAMPLES } from '../runner/flags';
import { TimeLimit } from '../runner/session';
import { buildSites, sizeOf, visit } from '../runner/sites';
import { installedVersion, WORKSPACE } from '../runner/workspace';
import { type Contender, CONTENDERS } from '../scene/contenders';
import { report } from '../scene/report';
import { type Gap, Results } from '../scene/results';
import { type Note, type Trial, TRIALS } from '../scene/trials';

const PACKAGES = [
  'three',
  '@angular/core',
  'angular-three',
  '@react-three/fiber',
  '@threlte/core',
  '@tresjs/core',
];

/** The trials that have targets at 1,000 meshes, and targets for both kinds of element. */
const MOUNTS = ['list', 'shared', 'callbacks'];

const results = new Results();
/** Trials that a contender did not finish, and so is spared at the larger counts. */
const givenUp = new Map<string, Gap>();

async function sample(trial: Trial, contender: Contender, count: number): Promise<void> {
  const key = `${trial.name}/${contender.name}`;
  const column = trial.count ? 0 : count;
  const note: Note = (figure, value) => results.add(column, figure, contender.name, value);
  try {
    if (!givenUp.has(key)) {
      await visit(contender.rows, trial.query, (session) =>
        trial.run(session, trial.count ?? count, note, contender),
      );
    }
  } catch (error) {
    givenUp.set(key, error instanceof TimeLimit ? 'limit' : 'failed');
    console.error(`${key} at ${count}: ${error instanceof TimeLimit ? 'out of time' : String(error)}`);
    if (contender.role === 'ours' && !(error instanceof TimeLimit)) process.exitCode = 1;
  }
  const gap = givenUp.get(key);
  if (gap) for (const figure of trial.figures) results.miss(column, figure, contender.name, gap);
}

function isDue({ name, count: fixed }: Trial, count: number, counts: readonly number[]): boolean {
  if (fixed) return count === counts[0];
  return !IS_SHORT || count === counts.at(-1) || MOUNTS.includes(name);
}

/** The short run leaves out what no target is measured against. */
function isNeeded({ name }: Contender, trial: Trial): boolean {
  if (!IS_SHORT) return true;
  if (name === 'floor') return trial.name !== 'shared';
  if (name === 'three') return trial.name.endsWith('idle move');
  return trial.name === 'draw own' ? name === 'r3f' : name !== 'ngt3d' || MOUNTS.includes(trial.name);
}

export async function scene(): Promise<void> {
  const counts = flags.counts
    .split(',')
    .map(positive)
    .sort((a, b) => a - b);
  const contenders = choose(CONTENDERS, flags.only);
  const parts = choose([...TRIALS, { name: 'size' }], flags.trials);
  const measuresSize = parts.some(({ name }) => name === 'size');
  const hasCube = ({ role }: Contender): boolean => measuresSize && (!IS_SHORT || role === 'ours');
  const stale = flags.build === 'none' ? [] : choose(contenders, flags.build);
  buildSites(stale.flatMap((each) => [each.rows, ...((hasCube(each) && each.cube) || [])]));
  console.log(`${PACKAGES.map((name) => `${name} ${installedVersion(name)}`).join(', ')}\n`);

  for (const { name, cube } of contenders.filter(hasCube)) {
    if (cube)
      results.add(0, 'size', name, (await sizeOf(cube[0], 'canvas')) - (await sizeOf(cube[1], 'canvas')));
  }
  const names = contenders.map(({ name }) => name);
  for (const count of counts) {
    for (const trial of TRIALS.filter((each) => parts.includes(each) && isDue(each, count, counts))) {
      console.error(`${trial.name} at ${trial.count ?? count}`);
      // Interleaved, so that a busy minute falls on all alike.
      for (let round = 0; round < SAMPLES; round++) {
        for (const contender of contenders.filter((each) => trial.suits(each) && isNeeded(each, trial)))
          await sample(trial, contender, count);
      }
    }
    console.log(`${report(results, count, names)}\n`);
    writeFileSync(`${WORKSPACE}/results.json`, JSON.stringify(results, null, 2));
  }
}
