// The virtual list beside Angular's CDK and TanStack Virtual, with a million rows.
import { median, table } from '../runner/figures';
import { IS_SHORT, SAMPLES } from '../runner/flags';
import type { Session } from '../runner/session';
import { buildSites, visit } from '../runner/sites';
import { angularBuild, installedVersion } from '../runner/workspace';

const CONTENDERS = [
  { name: 'CDK', site: angularBuild('list/cdk.ts') },
  { name: 'TanStack', site: angularBuild('list/tanstack.ts') },
  { name: 'ngt3d', site: angularBuild('list/ours.ts') },
];
/** By default the CDK renders 100 px ahead, and ngt3d nothing. The second and third setups make the two alike. */
const SETUPS = [
  { name: 'Fixed', query: 'fixed', takes: ['CDK', 'TanStack', 'ngt3d'] },
  { name: 'Fixed, both with no lookahead', query: 'fixed&lookahead=0', takes: ['CDK', 'ngt3d'] },
  { name: 'Fixed, both with a lookahead of 4', query: 'fixed&lookahead=4', takes: ['CDK', 'ngt3d'] },
  { name: 'Measured', query: 'measured', takes: ['TanStack', 'ngt3d'] },
];
const FIGURES = [
  'first paint, ms',
  'a frame of scrolling, ms',
  'a frame of a scrollbar drag, ms',
  'memory, MB',
];
const [STEP, FRAMES, DRAG_FRAMES, ROW_HEIGHT] = [90, 120, 30, 30];

/** The values of `FIGURES`. */
async function trial(session: Session): Promise<number[]> {
  const run = (call: string): Promise<number> => session.evaluate<number>(`bench.${call}`);
  const before = await session.heap({ buffers: true });
  const mount = await session.time('mount', () => run('mount()'));
  let top = await run(`scroll(${STEP}, ${FRAMES})`);
  const scroll = await session.time('scroll', async () => (top = await run(`scroll(${STEP}, ${FRAMES})`)));
  if (Math.abs(top - (2 * FRAMES * STEP) / ROW_HEIGHT) > 2) throw new Error(`Scrolling ended at row ${top}.`);
  const drag = await session.time('drag', async () => (top = await run(`drag(${DRAG_FRAMES})`)));
  if (top < 900_000) throw new Error(`The drag ended at row ${top}.`);
  const last = await run('lastRow()');
  if (last !== 999_999) throw new Error(`The list ends at row ${last}.`);
  const memory = (await session.heap({ buffers: true })) - before;
  return [mount, scroll / FRAMES, drag / DRAG_FRAMES, memory / 1e6];
}

export async function list(): Promise<void> {
  const contenders = CONTENDERS.filter(({ name }) => !IS_SHORT || name !== 'TanStack');
  buildSites(contenders.map(({ site }) => site));
  const rows: (string | number | undefined)[][] = [];
  for (const { name: setup, query, takes } of IS_SHORT ? SETUPS.slice(0, 2) : SETUPS) {
    const samples = CONTENDERS.map((): number[][] => []);
    for (let round = 0; round < SAMPLES; round++) {
      for (const [index, { name, site }] of CONTENDERS.entries()) {
        if (takes.includes(name) && contenders.includes(CONTENDERS[index]))
          samples[index].push(await visit(site, query, trial));
      }
    }
    for (const [at, figure] of FIGURES.entries()) {
      const [cdk, tanstack, ours] = samples.map((all) =>
        all.length ? median(all.map((one) => one[at])) : undefined,
      );
      const best = Math.min(cdk ?? Infinity, tanstack ?? Infinity);
      rows.push([`${setup}: ${figure}`, cdk, tanstack, ours, Number(ours) / best]);
    }
  }
  const versions = ['@angular/cdk', '@tanstack/angular-virtual'].map(
    (name) => `${name} ${installedVersion(name)}`,
  );
  console.log(`### The virtual list, ${versions.join(' and ')}\n`);
  console.log(
    `${table([['Scenario', ...CONTENDERS.map(({ name }) => name), 'Ratio to the better'], ...rows])}\n`,
  );
}
