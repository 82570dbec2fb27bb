// `<ngt-instances>` beside an InstancedMesh by hand, @three.ez/instanced-mesh and drei's Instances.
import { median, table } from '../runner/figures';
import { choose, flags, positive, SAMPLES } from '../runner/flags';
import { type Session, TimeLimit } from '../runner/session';
import { buildSites, visit } from '../runner/sites';
import { angularBuild, installedVersion, viteBuild } from '../runner/workspace';

const CONTENDERS = [
  { name: 'three', site: viteBuild('instances/by-hand.ts'), most: Infinity },
  { name: 'three.ez', site: viteBuild('instances/three-ez.ts'), most: Infinity },
  // It has a component and an object for each item, so a million would take gigabytes.
  { name: 'drei', site: viteBuild('instances/drei.tsx'), most: 100_000 },
  { name: 'ngt3d', site: angularBuild('instances/ours.ts'), most: Infinity },
];
const FIGURES = {
  mount: 'Mount and first frame, ms',
  frame: 'An unchanged frame, ms',
  move: 'A frame in which 100 items move, ms',
  fly: 'A frame of a flight with 1% in view, ms',
  drawn: 'Instances drawn in that frame',
  first: 'The first pick, ms',
  pick: 'A pick, settled, ms',
  memory: 'Memory after all that, bytes an item',
};
const [FRAMES, WARM_UP_ITEMS] = [60, 3000];

type Note = (figure: keyof typeof FIGURES, value: number) => void;

async function trial(session: Session, count: number, note: Note): Promise<void> {
  const run = <T = number>(call: string): Promise<T> => session.evaluate<T>(`bench.${call}`);
  for (const call of [`layOut(${WARM_UP_ITEMS})`, 'mount()', 'moveSome(3)', 'unmount()', `layOut(${count})`])
    await run(call);
  const before = await session.heap({ buffers: true });
  note('mount', await session.time('mount', () => run('mount()')));
  // A slow contender gets fewer frames, so that it stays within the time limit.
  const perFrame = await session.time('warm', () => run('frames(2)'));
  const frames = Math.max(3, Math.min(FRAMES, Math.floor(1000 / perFrame)));
  const timed = async (figure: 'frame' | 'move' | 'fly', call: string, rounds: number): Promise<void> => {
    const times: number[] = [];
    while (times.length < rounds) times.push(await session.time(figure, () => run(`${call}(${frames})`)));
    note(figure, median(times) / frames);
  };
  await session.heap();
  await timed('frame', 'frames', 5);
  await timed('move', 'moveSome', 1);
  await timed('fly', 'fly', 1);
  note('drawn', await run('frames(1)'));
  await run('aims(1)');
  await run('frames(3)');
  note('first', await session.time('first-pick', () => run('pick(1)')));
  await run('rest()');
  const few = await session.time('picks', () => run('pick(3)'));
  // Enough that the frames which run meanwhile hardly count.
  const moves = Math.max(3, Math.min(1000, Math.floor(3000 / few)));
  note('pick', (await session.time('picks', () => run(`pick(${moves})`))) / moves);
  note('memory', ((await session.heap({ buffers: true })) - before) / count);
  await run('checkPicture()');
}

export async function instances(): Promise<void> {
  const named = flags.only?.split(',').filter((name) => CONTENDERS.some((each) => each.name === name));
  const contenders = choose(CONTENDERS, named?.length ? named.join() : undefined);
  buildSites(contenders.map(({ site }) => site));
  const rows: (string | number | undefined)[][] = [];
  for (const count of flags.items.split(',').map(positive)) {
    const samples = new Map<string, number[]>();
    const late = new Set<string>();
    for (let round = 0; round < SAMPLES; round++) {
      for (const { name, site } of contenders.filter((each) => count <= each.most && !late.has(each.name))) {
        const notes: Parameters<Note>[] = [];
        try {
          await visit(site, `items=${count}`, (session) =>
            trial(session, count, (...note) => notes.push(note)),
          );
        } catch (error) {
          if (!(error instanceof TimeLimit)) throw error;
          console.error(`${name}, ${count} items: ${error.message}`);
          late.add(name);
        }
        for (const [figure, value] of notes)
          samples.set(name + figure, [...(samples.get(name + figure) ?? []), value]);
      }
    }
    for (const [figure, title] of Object.entries(FIGURES)) {
      const of = (name: string): number | undefined => {
        const values = samples.get(name + figure);
        return values && median(values);
      };
      const cells = contenders.map(({ name }) => of(name) ?? (late.has(name) ? 'too slow' : undefined));
      rows.push([title, count, ...cells, Number(of('ngt3d')) / Number(of('three')) || undefined]);
    }
  }
  const versions = ['@three.ez/instanced-mesh', '@react-three/drei'].map(
    (name) => `${name} ${installedVersion(name)}`,
  );
  console.log(`### Instances, ${versions.join(' and ')}\n`);
  console.log(
    `${table([['Scenario', 'Items', ...contenders.map(({ name }) => name), 'Ratio to three'], ...rows])}\n`,
  );
}
