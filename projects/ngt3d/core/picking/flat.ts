import { type Matrix4, Vector3 } from 'three';

/** As a share of the object's size. */
const THICKNESS = 1e-6;

const [x, y, z] = /* @__PURE__ */ [0, 1, 2].map(() => new Vector3());

/**
 * An object with one scale of 0 is drawn flat, but its matrix has no inverse to take a ray through. For such a
 * matrix this gives one with a little thickness, and for any other null. three culls the faces of an instance by
 * the determinant of its mesh, which is then `facing`.
 */
export function thickened(matrix: Matrix4, facing?: number): Matrix4 | null {
  x.setFromMatrixColumn(matrix, 0);
  y.setFromMatrixColumn(matrix, 1);
  z.setFromMatrixColumn(matrix, 2);
  const size = Math.sqrt(x.lengthSq() + y.lengthSq() + z.lengthSq());
  const volume = matrix.determinant();
  if (!(Math.abs(volume) < 1e-14 * size ** 3)) return null;
  // The cofactors take the direction that is lost to the normal of the plane that is left.
  const normals = [y.clone().cross(z), z.clone().cross(x), x.clone().cross(y)];
  const area = Math.hypot(...normals.map((normal) => normal.length()));
  if (area === 0) return null;
  const share = (((facing ?? volume) < 0 ? -1 : 1) * THICKNESS * size) / area;
  [x, y, z].forEach((axis, at) => axis.addScaledVector(normals[at], share));
  return matrix.clone().makeBasis(x, y, z).copyPosition(matrix);
}
