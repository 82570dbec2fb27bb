// Gives the hits of `Raycaster.intersectObject` on what is drawn, and spends less on what the ray cannot hit.
import { ɵmissEveryRay } from 'ngt3d/renderer';
import {
  type InstancedMesh,
  type Intersection,
  Mesh,
  type Object3D,
  type Ray,
  type Raycaster,
  type SkinnedMesh,
  Sphere,
} from 'three';
import { leftOut } from '../frames/quarantine';
import { isAffine, isSheared, missesBounds, reachOf } from './bounds';
import { thickened } from './flat';
import { raycastInstanced } from './instanced';
import { packerFor, raycastDense } from './on-demand';
import { raycastThin } from './thin';
import { isCutAway, type View, views } from './view';

/** Read early, since an app may put a raycast of its own on the prototype. */
const MESH_RAYCAST = /* @__PURE__ */ (() => Mesh.prototype.raycast)();

/** Whether a ray certainly hits neither an object nor anything below it. */
export function isOutOfReach(object: Object3D, ray: Ray): boolean {
  return isBounded(object) && missesBounds(object as Mesh, ray);
}

/** The objects of a list, or fewer if the ray is known to miss some. */
export function withinReach(objects: readonly Object3D[], raycaster: Raycaster): readonly Object3D[] {
  const view = objects.length > 0 ? views.get(raycaster) : undefined;
  if (view?.stillPicture === undefined) return objects;
  return (
    packerFor(objects.length)?.nearRay(objects, raycaster.ray, view, isBounded, { isAffine, reachOf }) ??
    objects
  );
}

function isBounded(object: Object3D): boolean {
  return (
    object.raycast === MESH_RAYCAST && object.children.length === 0 && !(object as Mesh).morphTargetInfluences
  );
}

/** Adds the hits on an object and on its visible descendants to `hits`, unsorted. */
export function raycast(object: Object3D, raycaster: Raycaster, hits: Intersection[]): void {
  const [view, first] = [views.get(raycaster), hits.length];
  descend(object, raycaster, view, hits);
  if (!view || hits.length === first) return;
  for (const hit of hits.splice(first)) if (!isCutAway(hit, raycaster, view)) hits.push(hit);
}

function descend(object: Object3D, raycaster: Raycaster, view: View | undefined, hits: Intersection[]): void {
  if (isOutOfReach(object, raycaster.ray)) return;
  // A raycast of someone's own may return false, to keep the ray from the children.
  if (object.layers.test(raycaster.layers) && raycastOne(object, raycaster, view, hits) === false) return;
  let takesHidden: boolean | undefined;
  for (const child of withinReach(object.children, raycaster)) {
    if (child.visible !== false || (takesHidden ??= object.children.some(isShownOnly)))
      descend(child, raycaster, view, hits);
  }
}

/** What is hidden beside such an object is its handle: soba's pivot controls are thin lines with thick, hidden twins. */
function isShownOnly(object: Object3D): boolean {
  return object.visible !== false && object.raycast === ɵmissEveryRay;
}

function raycastOne(
  object: Object3D,
  raycaster: Raycaster,
  view: View | undefined,
  hits: Intersection[],
): unknown {
  if (leftOut.has(object)) return true;
  if (
    raycastInstanced(object as InstancedMesh, raycaster, hits, (one) => descend(one, raycaster, view, hits))
  )
    return true;
  const cast = (): unknown => raycastShape(object, raycaster, view, hits);
  if (object.raycast !== MESH_RAYCAST || !isSheared(object.matrixWorld.elements)) return cast();
  const { geometry } = object as Mesh;
  // Without it, `isOutOfReach` would never spare the mesh a test of each triangle.
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  // three scales the sphere by the longest axis, but a shear stretches it further between the axes.
  return withFields(geometry, { boundingSphere: new Sphere(undefined, 1e30) }, cast);
}

function raycastShape(
  object: Object3D,
  raycaster: Raycaster,
  view: View | undefined,
  hits: Intersection[],
): unknown {
  const matrixWorld = 'isMesh' in object && !('isSkinnedMesh' in object) && thickened(object.matrixWorld);
  if (matrixWorld) return withFields(object, { matrixWorld }, () => raycastPosed(object, raycaster, hits));
  if (object.raycast === MESH_RAYCAST && raycastDense(object as Mesh, raycaster, hits)) return true;
  if (view && raycastThin(object, raycaster, view, hits)) return true;
  // three's own looks at a level, and leaves the ray to go on to the same one.
  if ('isLOD' in object && !Object.hasOwn(object, 'raycast')) return true;
  return raycastPosed(object, raycaster, hits);
}

function raycastPosed(object: Object3D, raycaster: Raycaster, hits: Intersection[]): unknown {
  const { isSkinnedMesh, morphTargetInfluences, geometry } = object as Partial<SkinnedMesh>;
  const cast = (): unknown => object.raycast(raycaster, hits);
  // Its sphere follows its bones, but its box is that of some earlier pose.
  if (isSkinnedMesh) return withFields(object, { boundingBox: null }, cast);
  // A geometry's bounds hold each morph target, but not several at once.
  const pull = morphTargetInfluences?.reduce((sum, weight) => sum + (weight < 0 ? Infinity : weight), 0) ?? 0;
  if (!geometry || pull <= 1) return cast();
  return withFields(geometry, { boundingBox: null, boundingSphere: new Sphere(undefined, 1e30) }, cast);
}

function withFields(owner: object, fields: object, action: () => unknown): unknown {
  const before = Object.keys(fields).map((key) => [key, Reflect.get(owner, key)]);
  Object.assign(owner, fields);
  try {
    return action();
  } finally {
    Object.assign(owner, Object.fromEntries(before));
  }
}
