import { type Box3, type Ray, type TypedArray, Vector3 } from 'three';

/** Of a box's size and distance, so that rounding to 32 bits loses no hit on its edge. */
const PADDING = 1e-5;

/** The boxes around the instances of a shape, in the space of their mesh, and a ray to test boxes against. */
export class InstanceBoxes {
  /** What `measure` found: the least x, y and z, and then the greatest. */
  readonly box = new Float64Array(6);
  private readonly centre: Vector3;
  private readonly half: Vector3;
  private readonly origin = new Float64Array(3);
  private readonly direction = new Float64Array(3);
  private readonly inverse = new Float64Array(3);

  constructor(
    readonly matrices: TypedArray,
    readonly shape: Box3,
  ) {
    this.centre = shape.getCenter(new Vector3());
    this.half = shape.getSize(new Vector3()).multiplyScalar(0.5);
  }

  /** Puts the box of an instance in `box`. False for one that cannot be seen: it has no size, or no place. */
  measure(instance: number): boolean {
    const { matrices: m, box, centre, half } = this;
    let size = 0;
    let sum = 0;
    for (let axis = 0, at = instance * 16; axis < 3; axis++, at++) {
      const middle = m[at] * centre.x + m[at + 4] * centre.y + m[at + 8] * centre.z + m[at + 12];
      const reach = Math.abs(m[at]) * half.x + Math.abs(m[at + 4]) * half.y + Math.abs(m[at + 8]) * half.z;
      const padded = reach + (reach + Math.abs(middle)) * PADDING;
      box[axis] = middle - padded;
      box[axis + 3] = middle + padded;
      size += reach;
      sum += padded;
    }
    return size > 0 && sum < Infinity;
  }

  aim({ origin, direction }: Ray): void {
    this.origin.set(origin.toArray());
    this.direction.set(direction.toArray());
    this.inverse.set(direction.toArray().map((part) => 1 / part));
  }

  /** Whether the ray meets the box that starts at `at`. */
  meets(boxes: Float32Array | Float64Array, at: number): boolean {
    const { origin, inverse } = this;
    let enters = 0;
    let leaves = Infinity;
    for (let axis = 0; axis < 3; axis++) {
      const isForward = inverse[axis] >= 0;
      const near = (boxes[at + axis + (isForward ? 0 : 3)] - origin[axis]) * inverse[axis];
      const far = (boxes[at + axis + (isForward ? 3 : 0)] - origin[axis]) * inverse[axis];
      // A ray that runs along a face gives NaN, which these pass over.
      if (near > enters) enters = near;
      if (far < leaves) leaves = far;
    }
    return enters <= leaves * (1 + 1e-9) && enters < Infinity;
  }

  /** Adds the instances of a range whose boxes the ray meets. */
  scan(from: number, to: number, found: number[]): void {
    const { matrices: m, origin, direction } = this;
    const reach = (this.centre.length() + this.half.length()) ** 2 * (1 + PADDING);
    for (let instance = from; instance < to; instance++) {
      const at = instance * 16;
      const x = m[at + 12] - origin[0];
      const y = m[at + 13] - origin[1];
      const z = m[at + 14] - origin[2];
      const along = x * direction[0] + y * direction[1] + z * direction[2];
      // No vector is stretched by more than the root of this.
      let stretch = m[at] * m[at] + m[at + 1] * m[at + 1] + m[at + 2] * m[at + 2];
      stretch += m[at + 4] * m[at + 4] + m[at + 5] * m[at + 5] + m[at + 6] * m[at + 6];
      stretch += m[at + 8] * m[at + 8] + m[at + 9] * m[at + 9] + m[at + 10] * m[at + 10];
      if ((x * x + y * y + z * z) * (1 - 1e-12) - along * along > reach * stretch) continue;
      if (this.isMet(instance)) found.push(instance);
    }
  }

  isMet(instance: number): boolean {
    return this.measure(instance) && this.meets(this.box, 0);
  }
}
