import type { NgtCamera } from 'ngt3d';
import { type Box3, MathUtils, Matrix4, Vector3 } from 'three';
import type { Viewpoint } from './camera-flight';

/** The viewpoint from which `box` just fills the view, less a margin, when seen from the side of `offset`. */
export function frameBox(box: Box3, camera: NgtCamera, offset: Vector3, margin: number): Viewpoint {
  const target = box.getCenter(new Vector3());
  const half = box.getSize(new Vector3()).multiplyScalar(0.5);
  // A single point has no size to go by.
  if (half.lengthSq() === 0) return { target, offset, zoom: camera.zoom };
  const toView = new Matrix4().lookAt(offset, new Vector3(), camera.up).transpose();
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
    new Vector3(bits & 1 ? 1 : -1, bits & 2 ? 1 : -1, bits & 4 ? 1 : -1).multiply(half).applyMatrix4(toView),
  );
  /** How many times too large a corner is for a view that reaches this far from its middle. */
  const excess = ({ x, y }: Vector3, across: number, up: number): number =>
    margin * Math.max(Math.abs(x) / across, Math.abs(y) / up);

  if ('isOrthographicCamera' in camera) {
    const { left, right, top, bottom } = camera;
    const largest = Math.max(
      ...corners.map((corner) => excess(corner, (right - left) / 2, (top - bottom) / 2)),
    );
    const distance = Math.max(offset.length(), 2 * half.length() + camera.near);
    return {
      target,
      offset: offset.clone().setLength(distance),
      zoom: largest > 0 ? 1 / largest : camera.zoom,
    };
  }
  const slope = Math.tan(MathUtils.degToRad(camera.getEffectiveFOV()) / 2);
  const distance = Math.max(
    ...corners.map((corner) => excess(corner, slope * camera.aspect, slope) + corner.z),
  );
  return { target, offset: offset.clone().setLength(distance), zoom: camera.zoom };
}
