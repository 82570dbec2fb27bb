// Dial beside tweakpane: dragging one slider among 500, and the size that each adds to a page.
import { median, table } from '../runner/figures';
import { SAMPLES } from '../runner/flags';
import type { Session } from '../runner/session';
import { buildSites, sizeOf, visit } from '../runner/sites';
import { angularBuild, type Build, installedVersion, viteBuild } from '../runner/workspace';

interface Contender {
  readonly name: string;
  readonly site: Build;
  /** The same page without the library. */
  readonly bare: Build;
  readonly slider: string;
}

const CONTENDERS: readonly Contender[] = [
  {
    name: 'tweakpane',
    site: viteBuild('dial/tweakpane.ts'),
    bare: viteBuild('dial/bare.ts'),
    slider: '.tp-sldv_t',
  },
  {
    name: 'Dial',
    site: angularBuild('dial/panel.ts'),
    bare: angularBuild('dial/bare-angular.ts'),
    slider: 'input[type=range]',
  },
];

const MOVES = 60;

/** The time of one move of a drag, and the number of controls whose DOM changed during it. */
async function drag(session: Session, slider: string): Promise<{ time: number; touched: number }> {
  const { page } = session;
  const box = await page.locator(slider).nth(3).boundingBox();
  if (!box) throw new Error('The slider is not shown.');
  const moveTo = (step: number): Promise<void> =>
    page.mouse.move(box.x + box.width * (0.1 + (0.8 * step) / MOVES), box.y + box.height / 2);
  await moveTo(MOVES);
  await page.mouse.down();
  for (let step = MOVES; step >= 0; step--) await moveTo(step);
  await session.evaluate('bench.watch()');
  const time = await session.time('drag', async () => {
    for (let step = 1; step <= MOVES; step++) await moveTo(step);
  });
  const { value, touched } = await session.evaluate<{ value: number; touched: number }>('bench.outcome(3)');
  if (!(value > 80)) throw new Error(`A drag to the right left the value at ${value}.`);
  return { time: time / MOVES, touched };
}

export async function dial(): Promise<void> {
  buildSites(CONTENDERS.flatMap(({ site, bare }) => [site, bare]));
  const drags = CONTENDERS.flatMap((contender) => [5, 500].map((count) => ({ contender, count })));
  const samples = drags.map((): { time: number; touched: number }[] => []);
  for (let round = 0; round < SAMPLES; round++) {
    for (const [index, { contender, count }] of drags.entries()) {
      samples[index].push(
        await visit(contender.site, `count=${count}`, (page) => drag(page, contender.slider)),
      );
    }
  }
  const sizes = [];
  for (const { site, bare, slider } of CONTENDERS) {
    sizes.push((await sizeOf(site, slider)) - (await sizeOf(bare, 'output')));
  }
  const figures = (count: number, key: 'time' | 'touched'): number[] =>
    samples
      .filter((_, index) => drags[index].count === count)
      .map((all) => median(all.map((one) => one[key])));
  const rows: [string, number[]][] = [
    ['A move of a drag among 5 controls, ms', figures(5, 'time')],
    ['The same among 500, ms', figures(500, 'time')],
    ['Controls of the 500 whose DOM changed', figures(500, 'touched')],
    ['Gzip kB added', sizes],
  ];
  console.log(`### Dial, and tweakpane ${installedVersion('tweakpane')}\n`);
  const head = ['Scenario', ...CONTENDERS.map(({ name }) => name), 'Ratio'];
  console.log(`${table([head, ...rows.map(([title, [peer, ours]]) => [title, peer, ours, ours / peer])])}\n`);
}
