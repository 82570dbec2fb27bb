import { PerspectiveCamera, Vector3, type Vector3Tuple } from 'three';
import type { Spot } from './view';

/** Tells where a point of the world must appear on a 4:3 canvas whose camera looks at the origin. */
export function projection(fov: number, position: Vector3Tuple) {
  const camera = new PerspectiveCamera(fov, 4 / 3);
  camera.position.set(...position);
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  return (...point: Vector3Tuple): Spot => {
    const { x, y } = new Vector3(...point).project(camera);
    return { across: (1 + x) / 2, down: (1 - y) / 2 };
  };
}
