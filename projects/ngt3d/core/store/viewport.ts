import { Vector3 } from 'three';
import type { NgtVector3 } from '../types/values';
import type { NgtCamera, NgtDpr, NgtSize, NgtViewport } from '../types/state';

/** A new vector, from any form that a `Vector3` property takes. */
export function toVector3(value: NgtVector3): Vector3 {
  if (typeof value === 'number') return new Vector3().setScalar(value);
  return 'isVector3' in value ? value.clone() : new Vector3(...value);
}

/** What `camera` sees at the distance of `target`. */
export function viewportOf(
  camera: NgtCamera,
  target: NgtVector3,
  size: NgtSize,
): Omit<NgtViewport, 'dpr' | 'initialDpr'> {
  const aspect = size.height > 0 ? size.width / size.height : 1;
  const distance = camera.getWorldPosition(new Vector3()).distanceTo(toVector3(target));
  if ('isOrthographicCamera' in camera) {
    const { zoom } = camera;
    return { ...size, width: size.width / zoom, height: size.height / zoom, factor: 1, distance, aspect };
  }
  const height = 2 * distance * Math.tan((camera.fov * (Math.PI / 180)) / 2);
  return { ...size, width: height * aspect, height, factor: size.height / height, distance, aspect };
}

/** The properties that `fitCamera` sets. Whoever gives one of them has chosen the camera's shape. */
export const SHAPE_KEYS = ['aspect', 'left', 'right', 'top', 'bottom'] as const;

/** Gives a camera the shape of the canvas, unless it is `manual`. */
export function fitCamera(camera: NgtCamera, { width, height }: NgtSize): void {
  if (camera.manual || width <= 0 || height <= 0) return;
  if ('isOrthographicCamera' in camera) {
    Object.assign(camera, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
  } else {
    camera.aspect = width / height;
  }
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
}

export function resolveDpr(dpr: NgtDpr, view: { devicePixelRatio: number } = globalThis): number {
  const ratio =
    typeof dpr === 'number' ? dpr : Math.max(dpr[0], Math.min(dpr[1], view.devicePixelRatio || 1));
  if (ratio > 0 && Number.isFinite(ratio)) return ratio;
  throw new RangeError(`ngt3d: dpr must be a number above 0 or [min, max], not ${JSON.stringify(dpr)}.`);
}
