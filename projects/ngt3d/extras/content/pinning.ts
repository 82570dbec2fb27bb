// The geometry of DOM that follows a point of the scene.
import type { NgtCamera, NgtSize } from 'ngt3d';
import { isShown, isWithin } from 'ngt3d/kit';
import { Matrix4, type Object3D, Raycaster, Vector2, Vector3 } from 'three';
import { isSolid } from '../base/solids';

/** A point on a surface is not hidden by that surface, whatever the rounding. */
const SURFACE_TOLERANCE = 1e-3;

/** Where the camera sees an object's origin. */
export interface Pin {
  /** In normalised device coordinates. */
  point: Vector3;
  world: Vector3;
  /** How far in front of the camera it is. */
  depth: number;
}

/** Null while the object is hidden, out of `scene`, or outside the camera's `near` and `far`. */
export function pinOf(object: Object3D, scene: Object3D, camera: NgtCamera): Pin | null {
  if (!isWithin(object, scene) || !isShown(object, scene)) return null;
  const world = object.getWorldPosition(new Vector3());
  const point = world.clone().applyMatrix4(camera.matrixWorldInverse);
  const depth = -point.z;
  if (depth < camera.near || depth > camera.far) return null;
  return { point: point.applyMatrix4(camera.projectionMatrix), world, depth };
}

/** Whether a solid mesh in or below one of `occluders` stands between the camera and the pin. */
export function isOccluded(
  { point, world }: Pin,
  camera: NgtCamera,
  occluders: readonly Object3D[],
): boolean {
  const raycaster = new Raycaster();
  raycaster.setFromCamera(new Vector2(point.x, point.y), camera);
  raycaster.layers.mask = camera.layers.mask;
  raycaster.far = raycaster.ray.origin.distanceTo(world) * (1 - SURFACE_TOLERANCE);
  const blocks = (object: Object3D): boolean =>
    object.visible &&
    ((isSolid(object) && raycaster.intersectObject(object, false).length > 0) ||
      object.children.some(blocks));
  return occluders.some(blocks);
}

/** The CSS transform of upright DOM at the pin. With `pixelsPerUnit`, it shrinks with distance. */
export function uprightTransform(
  { point, depth }: Pin,
  camera: NgtCamera,
  size: NgtSize,
  pixelsPerUnit?: number,
): string {
  const [x, y] = [((point.x + 1) * size.width) / 2, ((1 - point.y) * size.height) / 2];
  // Whole pixels keep the text sharp.
  if (!pixelsPerUnit) return `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  const shrinking = 'isOrthographicCamera' in camera ? 1 : depth;
  const onScreen = (camera.projectionMatrix.elements[5] * size.height) / 2 / shrinking;
  return `translate(${x}px, ${y}px) scale(${onScreen / pixelsPerUnit})`;
}

/** The CSS transform of DOM that lies in the object's own XY plane, in the camera's perspective. */
export function planeTransform(
  object: Object3D,
  camera: NgtCamera,
  size: NgtSize,
  pixelsPerUnit: number,
): string {
  const [x, y] = [size.width / 2, size.height / 2];
  const { elements } = new Matrix4()
    .set(x, 0, 0, x, 0, -y, 0, y, 0, 0, 0, 0, 0, 0, 0, 1)
    .multiply(camera.projectionMatrix)
    .multiply(camera.matrixWorldInverse)
    .multiply(object.matrixWorld)
    .scale(new Vector3(1 / pixelsPerUnit, -1 / pixelsPerUnit, 0));
  // DOM is flat, but CSS shows nothing through a matrix that has no inverse.
  elements[10] = elements[15];
  return `matrix3d(${elements.map((value) => value / elements[15]).join(',')})`;
}
