// A writer compares as it writes, so that only what differs is uploaded, whatever caused the pass.
import { Box3 } from 'three';
import type { Reader } from './readers';

/**
 * Writes the numbers of one item, and says whether they have changed. `isNew` spares the comparison where nothing has
 * been written yet: to read fresh memory and then write it takes two page faults.
 */
export type Writer = (index: number, array: Float32Array, isNew: boolean) => boolean;

/** What stands in for one scale of 0, as a share of the others. three's shaders divide normals by the scale. */
const FLAT = 1e-6;
const NO_BASIS = /* @__PURE__ */ new Float32Array(9);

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
  const [place, turn, size] = [new Float64Array(3), new Float64Array(4), new Float64Array(3).fill(1)];
  const basis = Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  return (index, array, isNew) => {
    let largest = !position || position(index, place) ? 1 : 0;
    if (largest > 0 && (scale || rotation)) {
      if (scale?.(index, size)) largest = mendScale(size);
      else size[0] = size[1] = size[2] = 1;
      const isTurned = largest > 0 && !!rotation?.(index, turn);
      if (isTurned) putBasis(basis, turn, size);
      else putScale(basis, size);
    }
    const x = Math.fround(place[0]);
    const y = Math.fround(place[1]);
    const z = Math.fround(place[2]);
    if (!(largest > 0 && Number.isFinite(basis[0] + basis[4] + basis[8] + x + y + z)))
      return putMatrix(array, index * 16, NO_BASIS, 0, 0, 0, isNew);
    extent.add(x, y, z, largest);
    return putMatrix(array, index * 16, basis, x, y, z, isNew);
  };
}

export function colorWriter(reader: Reader | null): Writer {
  const color = new Float64Array(3);
  return (index, array, isNew) => {
    const hasColor = !!reader?.(index, color) && Number.isFinite(color[0] + color[1] + color[2]);
    const red = hasColor ? Math.fround(color[0]) : 1;
    const green = hasColor ? Math.fround(color[1]) : 1;
    const blue = hasColor ? Math.fround(color[2]) : 1;
    const at = index * 3;
    if (!isNew && array[at] === red && array[at + 1] === green && array[at + 2] === blue) return false;
    array[at] = red;
    array[at + 1] = green;
    array[at + 2] = blue;
    return true;
  };
}

/** Written out, since a loop takes twice as long. */
function putMatrix(
  m: Float32Array,
  at: number,
  basis: Float32Array,
  x: number,
  y: number,
  z: number,
  isNew: boolean,
): boolean {
  // prettier-ignore
  const isSame = !isNew &&
    m[at] === basis[0] && m[at + 1] === basis[1] && m[at + 2] === basis[2] &&
    m[at + 4] === basis[3] && m[at + 5] === basis[4] && m[at + 6] === basis[5] &&
    m[at + 8] === basis[6] && m[at + 9] === basis[7] && m[at + 10] === basis[8] &&
    m[at + 12] === x && m[at + 13] === y && m[at + 14] === z && m[at + 15] === 1;
  if (isSame) return false;
  m[at] = basis[0];
  m[at + 1] = basis[1];
  m[at + 2] = basis[2];
  m[at + 4] = basis[3];
  m[at + 5] = basis[4];
  m[at + 6] = basis[5];
  m[at + 8] = basis[6];
  m[at + 9] = basis[7];
  m[at + 10] = basis[8];
  m[at + 12] = x;
  m[at + 13] = y;
  m[at + 14] = z;
  m[at + 15] = 1;
  return true;
}

function putScale(basis: Float32Array, size: Float64Array): void {
  basis[1] = basis[2] = basis[3] = basis[5] = basis[6] = basis[7] = 0;
  basis[0] = size[0];
  basis[4] = size[1];
  basis[8] = size[2];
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
function putBasis(basis: Float32Array, turn: Float64Array, size: Float64Array): void {
  const x = turn[0];
  const y = turn[1];
  const z = turn[2];
  const w = turn[3];
  const twice = 2 / (x * x + y * y + z * z + w * w || 1);
  basis[0] = (1 - twice * (y * y + z * z)) * size[0];
  basis[1] = twice * (x * y + w * z) * size[0];
  basis[2] = twice * (x * z - w * y) * size[0];
  basis[3] = twice * (x * y - w * z) * size[1];
  basis[4] = (1 - twice * (x * x + z * z)) * size[1];
  basis[5] = twice * (y * z + w * x) * size[1];
  basis[6] = twice * (x * z + w * y) * size[2];
  basis[7] = twice * (y * z - w * x) * size[2];
  basis[8] = (1 - twice * (x * x + y * y)) * size[2];
  // The diagonal, which the caller checks, does not show a `w` that is no number.
  if (!Number.isFinite(w)) basis[0] = NaN;
}
