// What every contender is asked to show.
import { BoxGeometry, MeshStandardMaterial, SphereGeometry } from 'three';

export interface Row {
  readonly id: number;
  readonly position: [number, number, number];
  readonly color: string;
}

/**
 * `own`: each mesh declares its geometry and material. `shared`: it is given them. `callbacks` and `handlers`:
 * shared, with a frame callback or a move handler for each.
 */
export type Style = 'own' | 'shared' | 'callbacks' | 'handlers';

/** What changed, for the hand-written contenders alone. A number is the index of one row. */
export type Change = 'list' | 'positions' | 'order' | number;

const query = new URLSearchParams(location.search);
export const STYLE = query.get('style') as Style;
export const DRAWS = query.has('draws');
/** The canvas draws on demand, and so rests while the pointer moves. */
export const FRAMELOOP = query.has('demand') ? 'demand' : 'always';
export const DENSE = query.has('dense');

export const SIZE = 0.8;
/** The corners of the colour cube, so that a pixel says which one it is. */
export const COLORS = Array.from({ length: 8 }, (_, index) => {
  return `#${[4, 2, 1].map((bit) => (index & bit ? 'ff' : '20')).join('')}`;
});
export const GEOMETRY = DENSE ? new SphereGeometry(12, 501, 500) : new BoxGeometry(SIZE, SIZE, SIZE);
export const MATERIALS = COLORS.map((color) => new MeshStandardMaterial({ color }));

/** What the rows' callbacks and handlers have done. */
export const tally = { ticks: 0, hit: -1 };

export function tick(): void {
  tally.ticks++;
}

export function hit(id: number): void {
  tally.hit = id;
}
