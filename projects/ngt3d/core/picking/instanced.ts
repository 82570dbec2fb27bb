// Each instance near a ray is tested as a mesh of its own. What finds those is loaded with the first instanced mesh.
import { type InstancedMesh, type Intersection, Mesh, type Raycaster } from 'three';
import { thickened } from './flat';
import type * as Search from './instance-search';
import { views } from './view';

let search: typeof Search | null | undefined;

function loadSearch(): typeof Search | null {
  if (search !== undefined) return search;
  // Without it, as when its code cannot be loaded, picking is as right and only slower.
  import('./instance-search').then(
    (loaded) => (search = loaded),
    () => undefined,
  );
  return (search = null);
}

/** Whether its `raycast` is that of `InstancedMesh`. To import the class would put it in every bundle. */
function hasThreesRaycast(mesh: InstancedMesh): boolean {
  let owner: object = mesh;
  while (!Object.hasOwn(owner, 'raycast')) owner = Object.getPrototypeOf(owner);
  return Object.hasOwn(owner, 'getMorphAt');
}

/**
 * Adds the hits on an instanced mesh, through `cast`, and says whether it is one. The mesh's own bounding sphere is
 * not asked: three keeps that when instances move.
 */
export function raycastInstanced(
  mesh: InstancedMesh,
  raycaster: Raycaster,
  hits: Intersection[],
  cast: (instance: Mesh) => void,
): boolean {
  if (!mesh.isInstancedMesh || !hasThreesRaycast(mesh) || !mesh.material) return false;
  const gl = views.get(raycaster)?.gl;
  const near = loadSearch()?.instancesNear(mesh, raycaster, !gl || 'isWebGPURenderer' in gl);
  const count = near?.length ?? Math.min(mesh.count, mesh.instanceMatrix.count);
  if (count === 0) return true;
  const instance = new Mesh(mesh.geometry, mesh.material);
  instance.layers = mesh.layers;
  if (!mesh.morphTexture) instance.morphTargetInfluences = mesh.morphTargetInfluences;
  const facing = mesh.matrixWorld.determinant();
  for (let at = 0; at < count; at++) {
    const instanceId = near ? near[at] : at;
    let first = hits.length;
    instance.matrixWorld.fromArray(mesh.instanceMatrix.array, instanceId * 16).premultiply(mesh.matrixWorld);
    instance.matrixWorld = thickened(instance.matrixWorld, facing) ?? instance.matrixWorld;
    cast(instance);
    while (first < hits.length) Object.assign(hits[first++], { object: mesh, instanceId });
  }
  return true;
}

/**
 * Sets `needsUpdate` on the `instanceMatrix` of a mesh, and promises that only these instances have moved, so that
 * picking keeps its spatial index. Without `moved`, any may have.
 */
export function announceInstances(mesh: InstancedMesh, moved?: Iterable<number>): void {
  const loaded = loadSearch();
  if (moved) loaded?.expectMoves(mesh.instanceMatrix, moved);
  mesh.instanceMatrix.needsUpdate = true;
}
