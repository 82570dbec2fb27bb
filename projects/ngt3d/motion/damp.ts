import type { Color, Euler, Quaternion, Vector2, Vector3, Vector4 } from 'three';
import type { Numbers } from './lanes';
import { componentsOf } from './values';

/** Nearer than this, it is put on its target, so that a canvas on demand comes to rest. */
const NEAR = 1e-4;

/**
 * For frame callbacks: gives `current` moved towards `target`, by the same rule at any frame rate. `rate` is that of
 * three's `MathUtils.damp`: each `1 / rate` seconds cover 63% of what is left. Unlike that one, it arrives.
 */
export function damp(current: number, target: number, rate: number, step: number): number;
/** Moves a vector, colour, Euler or quaternion in place. It says whether that is still on its way, as `injectMotion` asks. */
export function damp<T extends Vector2 | Vector3 | Vector4 | Color | Euler | Quaternion>(
  current: T,
  target: NoInfer<T>,
  rate: number,
  step: number,
): boolean;
export function damp(current: unknown, target: unknown, rate: number, step: number): number | boolean {
  if (!(rate > 0)) throw new RangeError(`ngt3d: damp needs a rate above 0, such as 8, not ${rate}.`);
  if (!(step >= 0)) throw new RangeError(`ngt3d: damp needs the seconds of the frame's step, not ${step}.`);
  const left = step === 0 ? 1 : Math.exp(-rate * step);
  if (typeof current === 'number') return approach(current, target, left);
  const keys = componentsOf(current);
  if (!keys || componentsOf(target) !== keys)
    throw new TypeError(
      'ngt3d: damp needs two numbers, or two vectors, colours, Eulers or quaternions of one kind.',
    );
  const [from, to] = [current, target] as Numbers[];
  if (from['isQuaternion']) return turn(current as Quaternion, target as Quaternion, left);
  let isMoving = false;
  for (const key of keys) {
    from[key] = approach(from[key], to[key], left);
    isMoving ||= from[key] !== to[key];
  }
  return isMoving;
}

function approach(current: number, target: unknown, left: number): number {
  if (typeof target !== 'number' || !Number.isFinite(target))
    throw new RangeError(`ngt3d: damp needs a finite target, not ${target}.`);
  const offset = (current - target) * left;
  // A current value that is not finite gets over it.
  return Number.isFinite(offset) && Math.abs(offset) > NEAR ? target + offset : target;
}

function turn(current: Quaternion, target: Quaternion, left: number): boolean {
  if (!(target.length() > 0))
    throw new RangeError(`ngt3d: damp needs a unit quaternion, not ${target.toArray()}.`);
  // Rounded numbers would keep an angle between the two for ever.
  const goal = target.clone().normalize();
  const isMoving =
    current
      .normalize()
      .slerp(goal, 1 - left)
      .angleTo(goal) > NEAR;
  if (!isMoving) current.copy(target);
  return isMoving;
}
