// `transition` on 10,000 meshes, beside a loop by hand and @react-spring/three.
import { median, table } from '../runner/figures';
import { SAMPLES } from '../runner/flags';
import type { Session } from '../runner/session';
import { buildSites, visit } from '../runner/sites';
import { angularBuild, installedVersion, viteBuild } from '../runner/workspace';

const CONTENDERS = [
  { name: 'By hand', site: viteBuild('motion/by-hand.ts'), flights: 7 },
  // One of its flights takes seconds.
  { name: 'react-spring', site: viteBuild('motion/react-spring.tsx'), flights: 1 },
  { name: 'ngt3d', site: angularBuild('motion/ours.ts'), flights: 7 },
];
const FIGURES = {
  start: ['Giving each a new target, ms', ''],
  frame: ['A frame in flight, ms', '1.5'],
  matrices: ["The same with three's matrices, ms", ''],
  rest: ['A frame at rest, ms', ''],
};
const [FRAMES, FRAMES_AT_REST] = [60, 1000];

type Figures = Record<keyof typeof FIGURES, number>;

async function flight(session: Session): Promise<Figures> {
  const run = (call: string): Promise<unknown> => session.evaluate(`bench.${call}`);
  const timed = (name: string, call: string): Promise<number> => session.time(name, () => run(call));
  await run('prepare()');
  const start = await timed('start', 'setOff()');
  // What it costs to ask the page for anything.
  const asking = await timed('nothing', 'frames(0)');
  const frame = ((await timed('frame', `frames(${FRAMES})`)) - asking) / FRAMES;
  await run(`check(${FRAMES / 60})`);
  const matrices = ((await timed('matrices', `frames(${FRAMES / 2}, true)`)) - asking) / (FRAMES / 2);
  // react-spring takes no step longer than 64 ms.
  for (let round = 0; round < 6; round++) await run('frames(25, false, 0.06)');
  await run('check(100)');
  const rest = Math.max(0, (await timed('rest', `frames(${FRAMES_AT_REST})`)) - asking) / FRAMES_AT_REST;
  return { start, frame, matrices, rest };
}

export async function motion(): Promise<void> {
  buildSites(CONTENDERS.map(({ site }) => site));
  const samples = CONTENDERS.map((): Figures[] => []);
  for (let round = 0; round < SAMPLES; round++) {
    for (const [index, { site, flights }] of CONTENDERS.entries()) {
      await visit(site, '', async (session) => {
        // The first warms up.
        await flight(session);
        for (let count = 0; count < flights; count++) samples[index].push(await flight(session));
      });
    }
  }
  const rows = Object.entries(FIGURES).map(([figure, [title, target]]) => {
    const [byHand, peer, ours] = samples.map((all) => median(all.map((one) => one[figure as keyof Figures])));
    return [title, byHand, peer, ours, figure === 'rest' ? undefined : ours / byHand, target];
  });
  console.log(`### 10,000 springs, @react-spring/three ${installedVersion('@react-spring/three')}\n`);
  console.log(
    `${table([['Scenario', ...CONTENDERS.map(({ name }) => name), 'Ratio to by hand', 'Target'], ...rows])}\n`,
  );
}
