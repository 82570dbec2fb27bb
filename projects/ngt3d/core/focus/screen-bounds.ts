import { Box2, Box3, type Camera, Matrix4, type Object3D, Vector2, Vector4 } from 'three';
import type { NgtSize } from '../store/state';

/** The box around an object and its descendants in the world; a point, for one that has no geometry. */
export function worldBounds(object: Object3D): Box3 {
  object.updateWorldMatrix(true, false);
  const box = new Box3().setFromObject(object);
  return box.isEmpty() ? box.setFromPoints([object.getWorldPosition(box.min.clone())]) : box;
}

/** The rectangle around an object, in CSS pixels from the top left of the canvas. Empty if behind the camera. */
export function screenBounds(object: Object3D, camera: Camera, { width, height }: NgtSize): Box2 {
  const { min, max } = worldBounds(object);
  const toClip = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
  const corners = [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector4(x, y, z, 1).applyMatrix4(toClip))),
  );
  if (corners.every(({ w }) => w <= 0)) return new Box2();
  // A corner behind the camera would be mirrored; held just in front, it runs off the side where it belongs.
  const points = corners.map(({ x, y, w }) => new Vector2(x, -y).divideScalar(Math.max(w, 1e-6)));
  return new Box2().setFromPoints(
    points.map(({ x, y }) => new Vector2(((x + 1) * width) / 2, ((y + 1) * height) / 2)),
  );
}
