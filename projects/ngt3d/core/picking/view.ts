// What the camera and the renderer leave of a scene, for the rays that go through a pixel.
import {
  type Camera,
  type Intersection,
  type Mesh,
  type Raycaster,
  type ShaderMaterial,
  Vector3,
  type WebGLRenderer,
} from 'three';

/** The picture that a ray goes through. */
export interface View {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly gl: WebGLRenderer;
  /** False for a ray that does not come from the camera, as a controller's. */
  readonly isFromCamera: boolean;
  /** Names the picture, if nothing has asked for another. */
  readonly stillPicture?: number;
}

/** The width of a pixel for such a ray, in radians. */
const RAY_PIXEL = 0.002;

export const views = /* @__PURE__ */ new WeakMap<Raycaster, View>();

const inView = /* @__PURE__ */ new Vector3();

/** Whether a ray goes through a pixel of its camera. An app's own `compute` may aim it in any way. */
export function isThroughPixel({ camera, ray }: Raycaster): boolean {
  if (!camera.isCamera) return false;
  if ('isOrthographicCamera' in camera)
    return inView.setFromMatrixColumn(camera.matrixWorld, 2).normalize().dot(ray.direction) < -0.999999;
  return inView.setFromMatrixPosition(camera.matrixWorld).distanceToSquared(ray.origin) < 1e-12;
}

/** The longer side of a pixel, at a point of the world. */
export function pixelAt(
  point: Vector3,
  { camera, ray }: Raycaster,
  { width, height, isFromCamera }: View,
): number {
  if (!isFromCamera) return ray.origin.distanceTo(point) * RAY_PIXEL;
  const { elements } = camera.projectionMatrix;
  return (
    (2 * Math.abs(elements[15] - elements[11] * depthOf(point, camera))) /
    Math.min(Math.abs(elements[0] * width), Math.abs(elements[5] * height))
  );
}

export function depthOf(point: Vector3, camera: Camera): number {
  return -inView.copy(point).applyMatrix4(camera.matrixWorldInverse).z;
}

/** Whether a hit is on a part that the camera's range or a clipping plane cuts away. */
export function isCutAway({ point, object, face }: Intersection, { camera }: Raycaster, view: View): boolean {
  // The point that a raycast of someone's own gives may be anywhere.
  if (!point || Object.hasOwn(object, 'raycast')) return false;
  const { near = -Infinity, far = Infinity } = camera as { near?: number; far?: number };
  const depth = view.isFromCamera && depthOf(point, camera);
  if (depth !== false && (depth < near || depth > far)) return true;
  const cuts = (plane: { distanceToPoint(point: Vector3): number }): boolean =>
    plane.distanceToPoint(point) < 0;
  const { clippingPlanes, localClippingEnabled } = view.gl;
  const { material } = object as Partial<Mesh>;
  const paint = (Array.isArray(material) ? material[face?.materialIndex ?? 0] : material) as
    ShaderMaterial | undefined;
  // An unseen hit area has no part that shows more than another.
  if (!paint || paint.visible === false || (paint.isShaderMaterial && !paint.clipping)) return false;
  const own = (localClippingEnabled && paint.clippingPlanes) || [];
  return (
    !!clippingPlanes?.some(cuts) ||
    (own.length > 0 && (paint.clipIntersection ? own.every(cuts) : own.some(cuts)))
  );
}
