import {
  Box2,
  Box3,
  type Camera,
  Matrix4,
  type Mesh,
  type Object3D,
  type Sphere,
  Vector2,
  Vector3,
  Vector4,
} from 'three';
import type { NgtSize } from '../types/state';

/** A geometry, or an object such as an instanced mesh that has bounds of its own. */
interface Bounded {
  boundingBox: Box3 | null;
  boundingSphere: Sphere | null;
  computeBoundingBox(): void;
  computeBoundingSphere(): void;
}

/** The middle of an object and its descendants in the world; its position, for one that has no geometry. */
export function centreOf(object: Object3D): Vector3 {
  object.updateWorldMatrix(true, false);
  const box = new Box3().setFromObject(object);
  return box.isEmpty() ? object.getWorldPosition(new Vector3()) : box.getCenter(new Vector3());
}

/** The rectangle around an object, in CSS pixels from the top left of the canvas. Empty if behind the camera. */
export function screenBounds(object: Object3D, camera: Camera, { width, height }: NgtSize): Box2 {
  object.updateWorldMatrix(true, true);
  const bounds = new Box2();
  object.traverse((part) => bounds.union(boundsOfPart(part, camera)));
  if (bounds.isEmpty())
    bounds.copy(project([centreOf(object).applyMatrix4(camera.matrixWorldInverse)], camera));
  if (bounds.isEmpty()) return bounds;
  const toPixels = ({ x, y }: Vector2): Vector2 => new Vector2(((1 + x) * width) / 2, ((1 - y) * height) / 2);
  return bounds.setFromPoints([toPixels(bounds.min), toPixels(bounds.max)]);
}

/** A box fits a crate and a sphere a ball, so each is cut to the other. */
function boundsOfPart(part: Object3D, camera: Camera): Box2 {
  const shape = ('boundingBox' in part ? part : (part as Partial<Mesh>).geometry) as Bounded | undefined;
  if (!shape) return new Box2();
  if (!shape.boundingBox) shape.computeBoundingBox();
  if (!shape.boundingSphere) shape.computeBoundingSphere();
  if (!shape.boundingBox || !shape.boundingSphere || shape.boundingBox.isEmpty()) return new Box2();
  const toView = new Matrix4().multiplyMatrices(camera.matrixWorldInverse, part.matrixWorld);
  const { min, max } = shape.boundingBox;
  const corners = [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z).applyMatrix4(toView))),
  );
  const outline = outlineOf(shape.boundingSphere.clone().applyMatrix4(toView), camera);
  return outline ? project(corners, camera).intersect(project(outline, camera)) : project(corners, camera);
}

/** Two opposite corners of the rectangle that a sphere fills, unless it reaches behind the camera. */
function outlineOf({ center, radius }: Sphere, camera: Camera): Vector3[] | null {
  const sides = [-1, 1];
  if (!('isPerspectiveCamera' in camera)) return sides.map((side) => center.clone().addScalar(side * radius));
  const depth = -center.z;
  if (depth <= radius) return null;
  const tangent = (offset: number, side: number): number =>
    Math.tan(Math.atan2(offset, depth) + side * Math.asin(radius / Math.hypot(offset, depth)));
  return sides.map((side) => new Vector3(tangent(center.x, side), tangent(center.y, side), -1));
}

/** The rectangle, from -1 to 1, around points that are given as the camera sees them. */
function project(points: readonly Vector3[], { projectionMatrix }: Camera): Box2 {
  const clipped = points.map(({ x, y, z }) => new Vector4(x, y, z, 1).applyMatrix4(projectionMatrix));
  if (clipped.every(({ w }) => w <= 0)) return new Box2();
  // A point behind the camera would be mirrored; held just in front, it runs off the side where it belongs.
  return new Box2().setFromPoints(
    clipped.map(({ x, y, w }) => new Vector2(x, y).divideScalar(Math.max(w, 1e-6))),
  );
}
