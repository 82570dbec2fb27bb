// Bloom, a grade and a vignette in ngt3d/effects, in postprocessing and in three's own composer.
import { median, table } from '../runner/figures';
import { SAMPLES } from '../runner/flags';
import type { Session } from '../runner/session';
import { buildSites, visit } from '../runner/sites';
import { angularBuild, installedVersion, viteBuild } from '../runner/workspace';

const CONTENDERS = [
  { name: 'No effects', site: viteBuild('effects/plain.ts'), query: '' },
  { name: "three's composer", site: viteBuild('effects/composer.ts'), query: '' },
  { name: 'postprocessing', site: viteBuild('effects/postprocessing.ts'), query: '' },
  { name: 'ngt3d', site: angularBuild('effects/ours.ts'), query: '' },
  { name: 'ngt3d, antialias: false', site: angularBuild('effects/ours.ts'), query: 'lean' },
];
const [PEER, OURS] = [2, 3];
const [FRAMES, NARROW_FRAMES] = [8, 150];

/** The CPU time of the process that emulates the GPU, in ms. Unlike the clock, it hardly feels other load. */
async function gpuTime({ page }: Session): Promise<number> {
  const cdp = await page.context().browser()?.newBrowserCDPSession();
  if (!cdp) throw new Error('The page has no browser.');
  const { processInfo } = await cdp.send('SystemInfo.getProcessInfo');
  await cdp.detach();
  return 1000 * processInfo.reduce((sum, { type, cpuTime }) => sum + (type === 'GPU' ? cpuTime : 0), 0);
}

export async function effects(): Promise<void> {
  buildSites(CONTENDERS.map(({ site }) => site));
  const samples = CONTENDERS.map(() => ({ gpu: [] as number[], main: [] as number[], shift: 0 }));
  for (let round = 0; round < SAMPLES; round++) {
    for (const [index, { name, site, query }] of CONTENDERS.entries()) {
      await visit(site, query, async (session) => {
        await session.evaluate('bench.frames(3)');
        const before = await gpuTime(session);
        await session.evaluate(`bench.frames(${FRAMES})`);
        samples[index].gpu.push(((await gpuTime(session)) - before) / FRAMES);
        if (index > 0 && (await session.evaluate<number>('bench.shift()')) < 0.3)
          throw new Error(`The effects of ${name} do not show.`);
      });
      await visit(site, `${query}&narrow`, async (session) => {
        const draw = (): Promise<unknown> => session.evaluate(`bench.frames(${NARROW_FRAMES})`);
        await draw();
        samples[index].main.push((await session.time('frames', draw)) / NARROW_FRAMES);
      });
    }
  }
  for (const [index, { site, query }] of CONTENDERS.entries())
    samples[index].shift = await visit(site, `${query}&neutral`, (page) => page.evaluate('bench.shift()'));
  const timed = (key: 'gpu' | 'main'): number[] => {
    const times = samples.map((sample) => median(sample[key]));
    return [...times, times[OURS] / times[PEER]];
  };
  console.log(`### Effects, and postprocessing ${installedVersion('postprocessing')}\n`);
  const rows = [
    ['Scenario', ...CONTENDERS.map(({ name }) => name), 'Ratio to postprocessing'],
    ['A frame on the GPU, ms', ...timed('gpu')],
    ['A frame on the main thread, ms', ...timed('main')],
    ['Pixels that shift with neutral settings, %', ...samples.map(({ shift }) => 100 * shift), undefined],
  ];
  console.log(`${table(rows)}\n`);
}
