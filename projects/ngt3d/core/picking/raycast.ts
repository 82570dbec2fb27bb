// Gives the hits of `Raycaster.intersectObject`, and spends less on what the ray cannot hit.
import { type Intersection, Mesh, type Object3D, type Ray, type Raycaster } from 'three';
import { missesBounds } from './bounds';
import { raycastDense } from './dense';

/** Read early, since an app may put a raycast of its own on the prototype. */
const MESH_RAYCAST = /* @__PURE__ */ (() => Mesh.prototype.raycast)();

/** Whether a ray certainly hits neither an object nor anything below it. */
export function isOutOfReach(object: Object3D, ray: Ray): boolean {
  return object.raycast === MESH_RAYCAST && object.children.length === 0 && missesBounds(object as Mesh, ray);
}

/** Adds the hits on an object and its descendants to `hits`, unsorted. */
export function raycast(object: Object3D, raycaster: Raycaster, hits: Intersection[]): void {
  if (isOutOfReach(object, raycaster.ray)) return;
  if (object.layers.test(raycaster.layers)) {
    const isDone = object.raycast === MESH_RAYCAST && raycastDense(object as Mesh, raycaster, hits);
    // A raycast of someone's own may return false, to keep the ray from the children.
    if (!isDone && (object.raycast(raycaster, hits) as unknown) === false) return;
  }
  for (const child of object.children) raycast(child, raycaster, hits);
}
