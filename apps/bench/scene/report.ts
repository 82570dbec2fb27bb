import { format, table } from '../runner/figures';
import { CONTENDERS } from './contenders';
import type { Results } from './results';

/** A row of the report. Its target is `limit` times the best peer or another contender, or else `limit` itself. */
interface Scenario {
  readonly title: string;
  readonly figure: string;
  /** The figure of ngt3d, where that is another than the peers'. */
  readonly ours?: string;
  readonly against?: 'best peer' | 'floor' | 'instanced';
  readonly limit?: number;
  /** A figure of hand-written three.js to take from both sides first. */
  readonly netOf?: string;
}

const PEER = 'best peer';
const TYPED_LIMIT = 1.25;
const OURS = CONTENDERS.filter(({ role }) => role === 'ours').map(({ name }) => name);

const SCENARIOS: readonly Scenario[] = [
  { title: 'Mount, own geometry and material', figure: 'mount own', against: PEER, limit: 0.85 },
  { title: 'Mount, shared', figure: 'mount shared', against: PEER, limit: 0.7 },
  { title: 'Every row moves', figure: 'update', against: PEER, limit: 0.33 },
  { title: 'One row moves', figure: 'one', against: 'floor', limit: 1.3 },
  { title: 'Reverse', figure: 'reverse', against: 'floor', limit: 1.3 },
  { title: 'Unmount', figure: 'unmount', against: PEER, limit: 0.4 },
  { title: 'Frame of callbacks', figure: 'callbacks', against: 'floor', limit: 1.3 },
  { title: 'Pointer move', figure: 'move', against: PEER, limit: 0.25, netOf: 'idle move' },
  { title: 'Pointer move between meshes', figure: 'miss', against: PEER, netOf: 'idle move' },
  { title: 'Pointer move, dense mesh', figure: 'dense move', against: PEER, limit: 0.15 },
  { title: 'Draw', figure: 'draw' },
  { title: 'Draw, batch', figure: 'draw', ours: 'batch', against: PEER, limit: 0.1 },
  { title: 'Draw, own parts', figure: 'draw own' },
  { title: 'Draw, batch of own parts', figure: 'draw own', ours: 'batch own', against: PEER },
  { title: 'Draw, static batch', figure: 'draw', ours: 'batch static', against: 'instanced' },
  { title: 'Draw calls, batch of own parts', figure: 'draw calls', ours: 'batch own calls', limit: 8 },
  { title: 'Heap, bytes a mesh', figure: 'heap', against: PEER, limit: 0.95 },
  { title: 'Heap left, bytes a mesh', figure: 'left', limit: 100 },
  { title: 'Cube, gzip kB added', figure: 'size', limit: 20 },
];

function numeric(value: unknown): number {
  return typeof value === 'number' ? value : NaN;
}

function judge(measured: number, limit: number | undefined): string {
  return limit === undefined ? '' : `≤ ${limit}: ${measured <= limit ? 'met' : '**missed**'}`;
}

/** The ratio and the verdict of a scenario. */
function verdict(results: Results, count: number, scenario: Scenario): string[] {
  const { figure, ours = figure, against, limit, netOf } = scenario;
  const base = netOf ? numeric(results.get(count, netOf, 'three')) : 0;
  const net = (name: string, of = figure): number => numeric(results.get(count, of, name)) - base;
  const own = net('ngt3d', ours);
  if (Number.isNaN(own)) return ['', ''];
  if (!against) return ['', judge(own, limit)];
  const rivals =
    against === PEER ? CONTENDERS.filter(({ role }) => role === 'peer').map(({ name }) => name) : [against];
  const figures = rivals.map((name) => net(name)).filter((value) => !Number.isNaN(value));
  if (figures.length === 0) return ['', ''];
  const ratio = own / Math.min(...figures);
  return [`${ratio.toFixed(2)} × ${against}`, judge(ratio, limit)];
}

function typedCost(results: Results, count: number, figure: string): string {
  const ratio = numeric(results.get(count, figure, 'typed')) / numeric(results.get(count, figure, 'ngt3d'));
  return Number.isNaN(ratio)
    ? ''
    : `Typed elements, ${figure}: ${ratio.toFixed(2)} × \`extend\` (${judge(ratio, TYPED_LIMIT)}).`;
}

/** The results at one number of meshes, as Markdown. */
export function report(results: Results, count: number, names: readonly string[]): string {
  const rows = SCENARIOS.filter(
    ({ figure, ours }) => results.get(count, ours ?? figure, 'ngt3d') !== undefined,
  ).map((scenario) => {
    const figureOf = (name: string): string => (OURS.includes(name) && scenario.ours) || scenario.figure;
    const cells = names.map((name) => results.get(count, figureOf(name), name));
    return [scenario.title, ...cells, ...verdict(results, count, scenario)];
  });
  const idle = results.get(count, 'idle move', 'three');
  return [
    `### ${count.toLocaleString('en')} meshes\n`,
    table([['Scenario', ...names, 'Ratio', 'Target'], ...rows]),
    '',
    idle === undefined ? '' : `A pointer move that nothing listens to takes ${format(idle)} ms.`,
    ...['mount own', 'mount shared'].map((figure) => typedCost(results, count, figure)),
  ].join('\n');
}
