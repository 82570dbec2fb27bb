import { type Object3D, Raycaster, Vector2 } from 'three';
import type { Stage } from '../three/stage';

/** Calls back with the nearest instance of `target()` under each move of the pointer. */
export function onInstanceMove(
  { gl, camera }: Stage,
  target: () => Object3D | null,
  found: (index: number) => void,
): void {
  const raycaster = new Raycaster();
  gl.domElement.addEventListener('pointermove', ({ offsetX, offsetY }) => {
    const object = target();
    raycaster.setFromCamera(new Vector2(offsetX / 100 - 1, 1 - offsetY / 100), camera);
    const index = object ? raycaster.intersectObject(object)[0]?.instanceId : undefined;
    if (index !== undefined) found(index);
  });
}
