// three scales by how much farther the pointer is from the object's origin than it was at the press. After a
// press on or near the origin, that is any number at all.
import { type OrthographicCamera, type PerspectiveCamera, Plane, Quaternion, Vector3 } from 'three';
import type { TransformControls } from 'three/addons/controls/TransformControls.js';

/** A press on an axis or a plane counts as at least this share of a handle's length from the origin. */
const NEAREST = 0.4;

/** Takes over a drag that has just begun. The result bends the controls' ray, before each move. */
export function steadyScaling(controls: TransformControls): () => void {
  const { pointStart } = controls as unknown as { pointStart: Vector3 };
  const { camera, object, axis } = controls;
  const { ray } = controls.getRaycaster();
  const origin = object.getWorldPosition(new Vector3());
  const length = handleLength(controls, origin);
  if (axis !== 'XYZ') {
    const turn = object.getWorldQuaternion(new Quaternion());
    const pressed = pointStart.clone().applyQuaternion(turn.clone().invert());
    const shift = new Vector3();
    for (const name of ['x', 'y', 'z'] as const) {
      if (!axis?.includes(name.toUpperCase()) || Math.abs(pressed[name]) >= NEAREST * length) continue;
      // A plane's handle, and the inner end of an axis, lie on the side that the pointer is on.
      shift[name] = (pressed[name] < 0 ? -1 : 1) * NEAREST * length - pressed[name];
    }
    pointStart.add(shift.applyQuaternion(turn));
    return () => ray.origin.add(shift);
  }
  // The middle handle doubles the size for each two lengths of a handle to the right or up, and never flips it.
  const [right, up, back] = [new Vector3(), new Vector3(), new Vector3()];
  camera.matrixWorld.extractBasis(right, up, back);
  const plane = new Plane().setFromNormalAndCoplanarPoint(back.normalize(), origin);
  const pressed = origin.clone().add(pointStart);
  const outwards = right.normalize().clone().add(up.normalize());
  pointStart.copy(right);
  return () => {
    const travel = ray.intersectPlane(plane, new Vector3())?.sub(pressed).dot(outwards) ?? 0;
    ray.origin
      .copy(origin)
      .addScaledVector(right, 2 ** (travel / length / 2))
      .add(back);
    ray.direction.copy(back).negate();
  };
}

/** In units of the world. It is the same on the screen at any distance. */
function handleLength({ camera, size }: TransformControls, origin: Vector3): number {
  const { isOrthographicCamera, top, bottom, zoom } = camera as OrthographicCamera;
  const distance = camera.getWorldPosition(new Vector3()).distanceTo(origin);
  const height = isOrthographicCamera
    ? top - bottom
    : 2 * distance * Math.tan((Math.PI * (camera as PerspectiveCamera).fov) / 360);
  return (size * height) / zoom / 8;
}
