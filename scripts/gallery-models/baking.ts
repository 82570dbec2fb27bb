import * as THREE from 'three';
import { MeshBVH } from 'three-mesh-bvh';

/** Light that falls off with the square of the distance, beyond the lamp's `size`. */
export interface Lamp {
  place: THREE.Vector3;
  color: THREE.Color;
  size: number;
}

const RAYS = 24;
const REACH = 1.2;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Gives the light on a surface: that of the lamps, and of the room as far as `solid` lets it in. */
export function lightFrom(
  lamps: readonly Lamp[],
  room: THREE.Color,
  solid: THREE.BufferGeometry,
): (point: THREE.Vector3, normal: THREE.Vector3) => THREE.Color {
  const tree = new MeshBVH(solid);
  return (point, normal) => {
    const open = openness(tree, point, normal);
    const light = room.clone().multiplyScalar(open * (0.8 + 0.2 * normal.y));
    for (const { place, color, size } of lamps) {
      const toLamp = place.clone().sub(point);
      const falloff = 1 / (size * size + toLamp.lengthSq());
      // Some light wraps around an edge, as if it had bounced.
      const facing = Math.max(0, 0.12 + 0.88 * toLamp.normalize().dot(normal));
      light.add(color.clone().multiplyScalar(falloff * facing * (0.35 + 0.65 * open)));
    }
    return light;
  };
}

/** The share of a spiral of rays that meet nothing nearby. */
function openness(tree: MeshBVH, point: THREE.Vector3, normal: THREE.Vector3): number {
  const turn = new THREE.Quaternion().setFromUnitVectors(new THREE.Vector3(0, 1, 0), normal);
  const ray = new THREE.Ray(point.clone().addScaledVector(normal, 0.02));
  let free = 0;
  for (let index = 0; index < RAYS; index++) {
    const slant = Math.asin(Math.sqrt((index + 0.5) / RAYS));
    ray.direction.setFromSphericalCoords(1, slant, index * GOLDEN_ANGLE).applyQuaternion(turn);
    free += (tree.raycastFirst(ray, THREE.FrontSide, 0, REACH)?.distance ?? REACH) / REACH;
  }
  return free / RAYS;
}
