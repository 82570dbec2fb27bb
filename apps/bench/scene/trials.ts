import { median } from '../runner/figures';
import type { Session } from '../runner/session';
import type { Contender } from './contenders';

export type Note = (figure: string, value: number) => void;

/** What one fresh page goes through. It notes each figure as it comes, so a time limit loses only the rest. */
export interface Trial {
  readonly name: string;
  readonly query: string;
  readonly figures: readonly string[];
  /** For a trial that does not depend on the number of meshes. */
  readonly count?: number;
  suits(contender: Contender): boolean;
  run(session: Session, count: number, note: Note, contender: Contender): Promise<void>;
}

const WARM_UP_ROWS = 200;
const MOVES = 30;

const hasMeshes = ({ name }: Contender): boolean => name !== 'instanced';
const isComplete = (contender: Contender): boolean => hasMeshes(contender) && contender.name !== 'floor';

async function warmUp(session: Session, count: number, steps: boolean): Promise<void> {
  await session.call('layOut', Math.min(count, WARM_UP_ROWS));
  const changes = steps ? (['update', 'one', 'reverse'] as const) : [];
  for (const step of ['mount', ...changes, 'unmount'] as const) await session.step(step);
  await session.call('layOut', count);
}

async function mounted(session: Session, count: number): Promise<number> {
  await warmUp(session, count, false);
  await session.heap();
  return session.step('mount');
}

/** A step that takes a few milliseconds is repeated, and its median taken. */
async function repeated(times: number, measure: () => Promise<number>): Promise<number> {
  const values = [];
  while (values.length < times) values.push(await measure());
  return median(values);
}

async function list(session: Session, count: number, note: Note, { role }: Contender): Promise<void> {
  await warmUp(session, count, true);
  const empty = await session.heap();
  note('mount own', await session.step('mount'));
  await session.call('forget');
  note('heap', ((await session.heap()) - empty) / count);
  await session.call('check');
  // Four frames and the question cost more than some of these changes do.
  const waiting = await repeated(7, () => session.step('nothing'));
  note('update', (await repeated(3, () => session.step('update'))) - waiting);
  note('one', (await repeated(count > 10_000 ? 3 : 7, () => session.step('one'))) - waiting);
  await session.heap();
  note('reverse', (await session.step('reverse')) - waiting);
  if (role === 'ours' && !(await session.call('check'))) throw new Error('The children are out of order.');
  await session.heap();
  note('unmount', (await session.step('unmount')) - waiting);
  // Time for a disposal that waits for an idle moment.
  await session.call('frames', 10);
  note('left', ((await session.heap()) - empty) / count);
}

async function shared(session: Session, count: number, note: Note): Promise<void> {
  await warmUp(session, count, false);
  const empty = await session.heap();
  note('mount shared', await session.step('mount'));
  await session.call('forget');
  note('heap shared', ((await session.heap()) - empty) / count);
}

async function callbacks(session: Session, count: number, note: Note): Promise<void> {
  note('mount callbacks', await mounted(session, count));
  await session.call('frames', 10);
  await session.heap();
  const frames = 30;
  const time = await session.time('callbacks', async () => {
    const ticks = await session.call('frames', frames);
    if (ticks < (frames - 1) * count) throw new Error(`Only ${ticks} callbacks ran in ${frames} frames.`);
  });
  note('callbacks', time / frames);
}

/** The time of one real mouse move, over a row or between rows. With `heard`, each must reach what is under it. */
async function moves(session: Session, between: boolean, heard: boolean): Promise<number> {
  const aims = await session.call('aims', MOVES, between);
  const check = async (wanted: number): Promise<void> => {
    await session.call('frames', 2);
    const hit = await session.call('takeHit');
    if (heard && hit !== wanted) throw new Error(`A move over row ${wanted} reached row ${hit}.`);
  };
  for (const { id, x, y } of aims) {
    await session.page.mouse.move(x, y);
    await check(id);
  }
  await session.heap();
  const time = await session.time(between ? 'misses' : 'moves', async () => {
    for (const { x, y } of aims) await session.page.mouse.move(x, y);
  });
  await check(aims[MOVES - 1].id);
  return time / MOVES;
}

function pointer(figures: readonly string[], query: string, suits: Trial['suits'], count?: number): Trial {
  const run: Trial['run'] = async (session, meshes, note) => {
    await mounted(session, meshes);
    for (const figure of figures)
      note(figure, await moves(session, figure === 'miss', query.includes('handlers')));
  };
  return { name: figures[0], query, figures, count, suits, run };
}

function drawing(name: string, query: string, suits: Trial['suits']): Trial {
  const run: Trial['run'] = async (session, count, note) => {
    await mounted(session, count);
    await session.heap();
    const frames = count > 10_000 ? 3 : 8;
    const time = await session.time('draw', () => session.call('frames', frames));
    const calls = await session.call('checkPicture');
    note(name, time / frames);
    note(`${name} calls`, calls);
  };
  return { name, query: `draws&${query}`, figures: [name], suits, run };
}

const drawsUnbatched = ({ name }: Contender): boolean => name !== 'floor' && name !== 'typed';
const isOurs = ({ role }: Contender): boolean => role === 'ours';

export const TRIALS: readonly Trial[] = [
  {
    name: 'list',
    query: 'style=own',
    figures: ['mount own', 'heap', 'update', 'one', 'reverse', 'unmount', 'left'],
    suits: hasMeshes,
    run: list,
  },
  {
    name: 'shared',
    query: 'style=shared',
    figures: ['mount shared', 'heap shared'],
    suits: hasMeshes,
    run: shared,
  },
  {
    name: 'callbacks',
    query: 'style=callbacks',
    figures: ['mount callbacks', 'callbacks'],
    suits: hasMeshes,
    run: callbacks,
  },
  pointer(['idle move'], 'style=shared', ({ name }) => name === 'three', 400),
  pointer(['resting idle move'], 'style=shared&demand', ({ name }) => name === 'three', 400),
  pointer(['move', 'miss'], 'style=handlers', isComplete),
  pointer(['resting move'], 'style=handlers&demand', isComplete),
  pointer(['dense move'], 'style=handlers&dense', isComplete, 1),
  drawing('draw', 'style=shared', drawsUnbatched),
  drawing('draw own', 'style=own', (contender) => drawsUnbatched(contender) && hasMeshes(contender)),
  drawing('batch', 'style=shared&holder=batch', isOurs),
  drawing('batch own', 'style=own&holder=batch', isOurs),
  drawing('batch static', 'style=own&holder=static', isOurs),
];
