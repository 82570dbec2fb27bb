// The virtual list beside Angular's CDK and TanStack Virtual, with a million rows.
import { median, table } from '../runner/figures';
import { SAMPLES } from '../runner/flags';
import type { Session } from '../runner/session';
import { buildSites, visit } from '../runner/sites';
import { angularBuild, installedVersion } from '../runner/workspace';

const CONTENDERS = [
  { name: 'CDK', site: angularBuild('list/cdk.ts'), measures: false },
  { name: 'TanStack', site: angularBuild('list/tanstack.ts'), measures: true },
  { name: 'ngt3d', site: angularBuild('list/ours.ts'), measures: true },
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
  buildSites(CONTENDERS.map(({ site }) => site));
  const rows: (string | number | undefined)[][] = [];
  for (const heights of ['Fixed', 'Measured']) {
    const samples = CONTENDERS.map((): number[][] => []);
    for (let round = 0; round < SAMPLES; round++) {
      for (const [index, { site, measures }] of CONTENDERS.entries()) {
        if (measures || heights === 'Fixed')
          samples[index].push(await visit(site, heights.toLowerCase(), trial));
      }
    }
    for (const [at, figure] of FIGURES.entries()) {
      const [cdk, tanstack, ours] = samples.map((all) =>
        all.length ? median(all.map((one) => one[at])) : undefined,
      );
      const best = Math.min(cdk ?? Infinity, tanstack ?? Infinity);
      rows.push([`${heights}: ${figure}`, cdk, tanstack, ours, Number(ours) / best]);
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
