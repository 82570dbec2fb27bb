// A writer compares as it writes, so that only what differs is uploaded, whatever caused the pass.
import { Box3 } from 'three';
import type { Reader } from './readers';

/** Writes the numbers of one item, and says whether they have changed. */
export type Writer = (index: number, array: Float32Array) => boolean;

/** What stands in for one scale of 0, as a share of the others. three's shaders divide normals by the scale. */
const FLAT = 1e-6;

/** Where the origins of the items are, and their largest scale. With the geometry's bounds, it gives the mesh's. */
export class Extent {
  readonly origins = new Box3();
  scale = 0;

  clear(): void {
    this.origins.makeEmpty();
    this.scale = 0;
  }

  add(x: number, y: number, z: number, scale: number): void {
    const { min, max } = this.origins;
    if (x < min.x) min.x = x;
    if (x > max.x) max.x = x;
    if (y < min.y) min.y = y;
    if (y > max.y) max.y = y;
    if (z < min.z) min.z = z;
    if (z > max.z) max.z = z;
    if (scale > this.scale) this.scale = scale;
  }
}

/** An item that is not drawn has a matrix of zeros, but for the last number. */
export function isDrawn(matrices: ArrayLike<number>, index: number): boolean {
  return matrices[index * 16] !== 0 || matrices[index * 16 + 1] !== 0 || matrices[index * 16 + 2] !== 0;
}

export function matrixWriter(
  position: Reader | null,
  rotation: Reader | null,
  scale: Reader | null,
  extent: Extent,
): Writer {
  const [place, turn, size] = [new Float64Array(3), new Float64Array(4), new Float64Array(3)];
  const matrix = new Float32Array(16);
  matrix[15] = 1;
  const compose = (index: number): boolean => {
    if (position && !position(index, place)) return false;
    if (!scale?.(index, size)) size[0] = size[1] = size[2] = 1;
    const largest = mendScale(size);
    if (!(largest > 0)) return false;
    if (!rotation?.(index, turn)) turn[0] = turn[1] = turn[2] = turn[3] = 0;
    putBasis(matrix, turn, size);
    matrix[12] = place[0];
    matrix[13] = place[1];
    matrix[14] = place[2];
    if (!Number.isFinite(matrix[0] + matrix[5] + matrix[10] + matrix[12] + matrix[13] + matrix[14]))
      return false;
    extent.add(matrix[12], matrix[13], matrix[14], largest);
    return true;
  };
  return (index, array) => {
    if (!compose(index)) for (let at = 0; at < 15; at++) matrix[at] = 0;
    return copyIfChanged(matrix, array, index * 16);
  };
}

export function colorWriter(reader: Reader | null): Writer {
  const [read, color] = [new Float64Array(3), new Float32Array(3)];
  return (index, array) => {
    const hasColor = !!reader?.(index, read) && Number.isFinite(read[0] + read[1] + read[2]);
    for (let at = 0; at < 3; at++) color[at] = hasColor ? read[at] : 1;
    return copyIfChanged(color, array, index * 3);
  };
}

function copyIfChanged(from: Float32Array, to: Float32Array, start: number): boolean {
  let at = 0;
  while (at < from.length && from[at] === to[start + at]) at++;
  if (at === from.length) return false;
  for (; at < from.length; at++) to[start + at] = from[at];
  return true;
}

/** Makes a scale one that instancing can draw, and gives its largest part: 0 or NaN where nothing would show. */
function mendScale(size: Float64Array): number {
  const largest = Math.max(Math.abs(size[0]), Math.abs(size[1]), Math.abs(size[2]));
  if (size[0] > 0 && size[1] > 0 && size[2] > 0) return largest;
  if (+(size[0] === 0) + +(size[1] === 0) + +(size[2] === 0) > 1) return 0;
  for (let axis = 0; axis < 3; axis++) if (size[axis] === 0) size[axis] = largest * FLAT;
  // All instances share one winding, so a mirrored one would be inside out. A second mirror makes it a half turn.
  if (size[0] * size[1] * size[2] < 0) size[size[0] > 0 && size[1] > 0 ? 0 : 2] *= -1;
  return largest;
}

/** The quaternion need not have a length of 1, and one of zeros is no turn. */
function putBasis(matrix: Float32Array, turn: Float64Array, size: Float64Array): void {
  const x = turn[0];
  const y = turn[1];
  const z = turn[2];
  const w = turn[3];
  const twice = 2 / (x * x + y * y + z * z + w * w || 1);
  matrix[0] = (1 - twice * (y * y + z * z)) * size[0];
  matrix[1] = twice * (x * y + w * z) * size[0];
  matrix[2] = twice * (x * z - w * y) * size[0];
  matrix[4] = twice * (x * y - w * z) * size[1];
  matrix[5] = (1 - twice * (x * x + z * z)) * size[1];
  matrix[6] = twice * (y * z + w * x) * size[1];
  matrix[8] = twice * (x * z + w * y) * size[2];
  matrix[9] = twice * (y * z - w * x) * size[2];
  matrix[10] = (1 - twice * (x * x + y * y)) * size[2];
  // The diagonal, which the caller checks, does not show a `w` that is no number.
  if (!Number.isFinite(w)) matrix[0] = NaN;
}
