// The shared graph beside plain Yjs maps that do the same sets. It runs in Node, and on loopback only.
import { execFile, execSync, type PromiseWithChild } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import buildServer from '../../../libs/sync-server/spec-support/build.mjs';
import { HAS_REDIS, Lab } from '../../../libs/sync-server/spec-support/processes';
import type { Figures } from '../collab/measures';
import { format, median, table } from '../runner/figures';
import { flags, SAMPLES } from '../runner/flags';

const NAMES = ['yjs', 'ngt3d'];
const GIVE_UP_MS = 120_000;

/** The earlier visitors, and the drags, each of which brings a node too. */
const [NEW, AGED] = [
  ['0', '0'],
  ['2000', '20000'],
];

function start(script: string, ...args: string[]): PromiseWithChild<{ stdout: string }> {
  const command = ['--expose-gc', '--import', 'tsx', `apps/bench/collab/${script}.ts`, ...args];
  return promisify(execFile)(process.execPath, command, { timeout: GIVE_UP_MS });
}

/** The contenders take turns. The result gives the median of a figure for each of them. */
async function measure(script: string, ...args: string[]): Promise<(figure: string) => number[]> {
  const samples = NAMES.map((): Figures[] => []);
  for (let round = 0; round < SAMPLES; round++) {
    for (const [index, name] of NAMES.entries()) {
      samples[index].push(JSON.parse((await start(script, name, ...args)).stdout) as Figures);
    }
  }
  return (figure) => samples.map((all) => median(all.map((one) => one[figure])));
}

/** The bytes that two servers exchange with Redis for one drag. */
async function throughRedis(age: readonly string[]): Promise<number> {
  const lab = new Lab();
  try {
    const redis = await lab.proxy(await lab.redis());
    const args = ['--db', join(lab.folder(), 'sync.db'), '--redis', `redis://127.0.0.1:${redis.port}`];
    const running = start(
      'aged',
      'ngt3d',
      ...age,
      (await lab.server(args)).url,
      (await lab.server(args)).url,
    );
    const carried = (): number => redis.carried.up + redis.carried.down;
    let before = NaN;
    running.child.stdout?.once('data', () => (before = carried()));
    const { drags } = JSON.parse((await running).stdout.split('\n')[1]) as Figures;
    return (carried() - before) / drags;
  } finally {
    await lab.clear();
  }
}

async function oldAge(): Promise<void> {
  const [young, old] = [await measure('aged', ...NEW), await measure('aged', ...AGED)];
  const row = (title: string, figure: string, contender = 1): [string, number, number] => [
    title,
    young(figure)[contender],
    old(figure)[contender],
  ];
  const rows = [
    row('Heap that a commit keeps, bytes', 'kept'),
    row('A message as JSON, bytes', 'message'),
    ...(HAS_REDIS
      ? [['Through Redis, bytes', await throughRedis(NEW), await throughRedis(AGED)] as const]
      : []),
    row('Drag and commit, µs', 'commit'),
    row('The same in plain Yjs', 'commit', 0),
    row('Apply a remote drag, µs', 'remote'),
    row('The same in plain Yjs', 'remote', 0),
  ];
  console.log('### A drag in a new room, and in an aged one\n');
  console.log(
    `${table([['Scenario', 'New', 'Aged', 'Ratio'], ...rows.map(([title, a, b]) => [title, a, b, b / a])])}\n`,
  );
}

export async function collab(): Promise<void> {
  if (flags.build !== 'none') execSync('npm run --silent build', { stdio: ['ignore', 'ignore', 'pipe'] });
  buildServer();
  const sizes = [];
  for (const count of [10_000, 100_000])
    sizes.push({ nodes: format(count), of: await measure('trial', `${count}`) });
  const lab = new Lab();
  const room = await lab
    .server()
    .then(({ url }) => measure('trial', '100', url))
    .finally(() => lab.clear());
  const rows: (readonly [string, number[]])[] = [
    ...sizes.map(({ nodes, of }) => [`Build ${nodes} nodes, ms`, of('build')] as const),
    ...sizes.map(({ nodes, of }) => [`Load ${nodes} nodes, ms`, of('load')] as const),
    ...sizes.map(({ nodes, of }) => [`Apply a remote edit among ${nodes}, µs`, of('remote')] as const),
    ...sizes.map(
      ({ nodes, of }) => [`The same through \`receive\`, among ${nodes}, µs`, of('message')] as const,
    ),
    [`Size of ${sizes[0].nodes} nodes, kB`, sizes[0].of('size')],
    ['Bytes sent for a drag', sizes[0].of('sent')],
    ['Bytes kept of a drag', sizes[0].of('kept')],
    ['Edit to the last of 49 peers, median ms', room('latency')],
    ['The same, 95th percentile', room('slow')],
  ];
  console.log('### The shared graph, and plain Yjs\n');
  const body = rows.map(([title, [peer, ours]]) => [title, peer, ours, ours / peer]);
  console.log(`${table([['Scenario', 'Yjs', 'ngt3d', 'Ratio'], ...body])}\n`);
  await oldAge();
}
