import type { Mesh, Object3D } from 'three';

/**
 * Whether an object is a mesh that hides what is behind it and casts a shadow. Text, lines, handles, grids
 * and the sky are not.
 */
export function isSolid(object: Object3D): object is Mesh {
  const { isMesh, geometry, material } = object as Mesh;
  if (!isMesh || 'isInstancedBufferGeometry' in geometry) return false;
  return [material].flat().some((each) => each?.visible && each.depthWrite);
}
