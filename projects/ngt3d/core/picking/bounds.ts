import type { Mesh, Ray } from 'three';

/** Rounding must never lose a hit that three would find. */
const MARGIN = 1.0001;

/**
 * Whether a ray certainly misses a mesh's bounding sphere, and so fails the first step of its `raycast`.
 * It reads the live matrix, so it is never out of date.
 */
export function missesBounds({ geometry, matrixWorld }: Mesh, { origin, direction }: Ray): boolean {
  const sphere = geometry.boundingSphere;
  if (sphere === null) return false;
  const e = matrixWorld.elements;
  const { center, radius } = sphere;
  const x = e[0] * center.x + e[4] * center.y + e[8] * center.z + e[12] - origin.x;
  const y = e[1] * center.x + e[5] * center.y + e[9] * center.z + e[13] - origin.y;
  const z = e[2] * center.x + e[6] * center.y + e[10] * center.z + e[14] - origin.z;
  const along = x * direction.x + y * direction.y + z * direction.z;
  return isAffine(e) && x * x + y * y + z * z - along * along > reachOf(radius, e);
}

export function isAffine(e: readonly number[]): boolean {
  return e[3] === 0 && e[7] === 0 && e[11] === 0 && e[15] === 1;
}

/** No less than the squared radius under a matrix: the sum of its squared scales is no less than the largest. */
export function reachOf(radius: number, e: readonly number[]): number {
  const x = e[0] * e[0] + e[1] * e[1] + e[2] * e[2];
  const y = e[4] * e[4] + e[5] * e[5] + e[6] * e[6];
  const z = e[8] * e[8] + e[9] * e[9] + e[10] * e[10];
  return radius * radius * (x + y + z) * MARGIN;
}

/** Whether the axes of a matrix are not at right angles, as under an uneven scale above a rotation. */
export function isSheared(e: readonly number[]): boolean {
  const dot = (a: number, b: number): number => e[a] * e[b] + e[a + 1] * e[b + 1] + e[a + 2] * e[b + 2];
  return Math.hypot(dot(0, 4), dot(0, 8), dot(4, 8)) > 1e-6 * reachOf(1, e);
}
