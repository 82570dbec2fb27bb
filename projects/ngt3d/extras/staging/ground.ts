import type { NgtChecks } from 'ngt3d/kit';

/** One length for both, or the lengths along x and z. */
export type GroundSize = number | `${number}` | readonly [x: number, z: number];

/** The lengths along x and z. */
export function sidesOf(size: GroundSize, checks: NgtChecks): [number, number] {
  const [x, z] = typeof size === 'object' ? size : [Number(size), Number(size)];
  return [checks.positive('size', x), checks.positive('size', z)];
}
