/** The most that a figure may be, for any number of meshes or for some. */
export type Limit = number | Readonly<Record<number, number | undefined>>;

/** A row of the report. Its target is `limit` times the best peer or another contender, or else `limit` itself. */
export interface Scenario {
  readonly title: string;
  readonly figure: string;
  /** The figure of ngt3d, where that is another than the peers'. */
  readonly ours?: string;
  readonly against?: 'best peer' | 'floor' | 'instanced';
  readonly limit?: Limit;
  /** The target of the typed elements, where that is another. */
  readonly typedLimit?: Limit;
  /** A figure of hand-written three.js to take from both sides first. */
  readonly netOf?: string;
}

export const PEER = 'best peer';

export const SCENARIOS: readonly Scenario[] = [
  {
    title: 'Mount, own parts',
    figure: 'mount own',
    against: PEER,
    limit: { 1000: 1.1, 10_000: 0.75 },
    typedLimit: { 1000: 0.9, 10_000: 0.6 },
  },
  { title: 'Mount, shared', figure: 'mount shared', against: PEER, limit: { 1000: 1.05, 10_000: 0.55 } },
  { title: 'Mount, with callbacks', figure: 'mount callbacks', against: PEER, limit: { 1000: 1.2 } },
  { title: 'Every row moves', figure: 'update', against: PEER, limit: { 10_000: 0.33 } },
  { title: 'One row moves', figure: 'one', against: 'floor', limit: 1.3 },
  { title: 'Reverse', figure: 'reverse', against: 'floor', limit: 1.3 },
  { title: 'Unmount', figure: 'unmount', against: PEER, limit: { 10_000: 0.25 } },
  { title: 'Frame of callbacks', figure: 'callbacks', against: 'floor', limit: { 10_000: 1.2 } },
  { title: 'Pointer move', figure: 'move', against: PEER, limit: { 10_000: 0.5 }, netOf: 'idle move' },
  { title: 'Pointer move between meshes', figure: 'miss', against: PEER, netOf: 'idle move' },
  {
    title: 'Pointer move, on demand',
    figure: 'resting move',
    against: PEER,
    limit: { 10_000: 0.5 },
    netOf: 'resting idle move',
  },
  { title: 'Pointer move, dense mesh', figure: 'dense move', against: PEER, limit: 0.15 },
  { title: 'Draw', figure: 'draw' },
  { title: 'Draw, batch', figure: 'draw', ours: 'batch', against: PEER },
  {
    title: 'Draw, batch of own parts',
    figure: 'draw own',
    ours: 'batch own',
    against: PEER,
    limit: { 10_000: 0.12 },
  },
  { title: 'Draw, own parts', figure: 'draw own' },
  { title: 'Draw, static batch', figure: 'draw', ours: 'batch static', against: 'instanced' },
  { title: 'Draw calls, batch of own parts', figure: 'draw calls', ours: 'batch own calls', limit: 8 },
  { title: 'Heap, bytes a mesh', figure: 'heap', against: PEER, limit: { 10_000: 0.95 } },
  { title: 'Heap, shared', figure: 'heap shared', against: PEER, limit: { 10_000: 1.1 } },
  { title: 'Heap left, bytes a mesh', figure: 'left', limit: { 10_000: 100, 100_000: 100 } },
  { title: 'Cube, gzip kB added', figure: 'size', limit: 22 },
];
