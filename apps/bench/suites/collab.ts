// The shared graph beside plain Yjs maps that do the same sets. It runs in Node, and on loopback only.
import { execFile, execSync } from 'node:child_process';
import { promisify } from 'node:util';
import buildServer from '../../../libs/sync-server/spec-support/build.mjs';
import { Lab } from '../../../libs/sync-server/spec-support/processes';
import type { Figures } from '../collab/trial';
import { format, median, table } from '../runner/figures';
import { flags, SAMPLES } from '../runner/flags';

const NAMES = ['yjs', 'ngt3d'];
const GIVE_UP_MS = 120_000;

/** The contenders take turns. The result gives the median of a figure for each of them. */
async function measure(...args: string[]): Promise<(figure: string) => number[]> {
  const samples = NAMES.map((): Figures[] => []);
  for (let round = 0; round < SAMPLES; round++) {
    for (const [index, name] of NAMES.entries()) {
      const command = ['--expose-gc', '--import', 'tsx', 'apps/bench/collab/trial.ts', name, ...args];
      const { stdout } = await promisify(execFile)(process.execPath, command, { timeout: GIVE_UP_MS });
      samples[index].push(JSON.parse(stdout) as Figures);
    }
  }
  return (figure) => samples.map((all) => median(all.map((one) => one[figure])));
}

export async function collab(): Promise<void> {
  if (flags.build !== 'none') execSync('npm run --silent build', { stdio: ['ignore', 'ignore', 'pipe'] });
  buildServer();
  const sizes = [];
  for (const count of [10_000, 100_000]) sizes.push({ nodes: format(count), of: await measure(`${count}`) });
  const lab = new Lab();
  const room = await lab
    .server()
    .then(({ url }) => measure('100', url))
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
}
