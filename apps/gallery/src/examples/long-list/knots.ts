export const COUNT = 1_000_000;

export interface Knot {
  /** Turns around the axis. */
  p: number;
  /** Turns through the hole. */
  q: number;
  color: string;
}

const WINDINGS = [
  [2, 3],
  [3, 4],
  [2, 5],
  [3, 2],
  [4, 3],
  [3, 5],
  [5, 2],
];

export function knotAt(index: number): Knot {
  const [p, q] = WINDINGS[index % WINDINGS.length];
  return { p, q, color: `hsl(${(200 + index * 47) % 360}, 70%, 60%)` };
}
