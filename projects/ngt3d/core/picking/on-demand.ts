// The code for dense geometries (with three-mesh-bvh) and for long lists is loaded when a ray first meets one.
import type { Intersection, Mesh, Raycaster } from 'three';
import type * as Dense from './dense';
import type * as Still from './still';

/** Below this many triangles, testing them all takes less than a tenth of a millisecond. */
const DENSE = 2000;

/** The same for the meshes of a list. */
const MANY = 500;

let still: typeof Still | null | undefined;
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

/** What keeps the bounds of a list of this length, once it is there. */
export function packerFor(length: number): typeof Still | null {
  if (length < MANY) return null;
  if (still !== undefined) return still;
  import('./still').then(
    (loaded) => (still = loaded),
    () => undefined,
  );
  return (still = null);
}
