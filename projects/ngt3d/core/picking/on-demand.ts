// The code for dense geometries, and three-mesh-bvh with it, is loaded when a ray first meets one.
import type { Intersection, Mesh, Raycaster } from 'three';
import type * as Dense from './dense';

/** Below this many triangles, testing them all takes less than a tenth of a millisecond. */
const DENSE = 2000;

let dense: typeof Dense | undefined;
let loading: Promise<unknown> | undefined;

/** Adds the hits on a dense mesh, if it has a tree. Says whether it did. */
export function raycastDense(mesh: Mesh, raycaster: Raycaster, hits: Intersection[]): boolean {
  const { index, attributes } = mesh.geometry;
  if (((index ?? attributes['position'])?.count ?? 0) < DENSE * 3) return false;
  if (dense) return dense.raycastTree(mesh, raycaster, hits);
  // Until it is there, or if it cannot be loaded, picking is as right and only slower.
  (loading ??= import('./dense').then((loaded) => (dense = loaded))).then(
    () => dense?.treeFor(mesh),
    () => undefined,
  );
  return false;
}
