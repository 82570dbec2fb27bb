// What the inputs accept. An attribute reaches an input as text, so each type includes the text that the
// renderer converts. `undefined` always restores the first value, and so does `null` for a vector or colour.
import type {
  NgtColor,
  NgtEuler,
  NgtLayers,
  NgtMatrix3,
  NgtMatrix4,
  NgtQuaternion,
  NgtVector2,
  NgtVector3,
  NgtVector4,
} from 'ngt3d';
import type { EulerOrder, Object3D } from 'three';

/** A boolean, a bare attribute, `"true"` or `"false"`. */
export type NgtBooleanInput = boolean | '' | 'true' | 'false' | undefined;

/** A number, or one as text. */
export type NgtNumberInput = number | `${number}` | undefined;

/** A `Color`, a CSS colour, a hex number or `[r, g, b]`. */
export type NgtColorInput = NgtColor | null | undefined;

/** A `Vector2`, `[x, y]`, or one number for both. */
export type NgtVector2Input = NgtVector2 | `${number}` | null | undefined;

/** A `Vector3`, `[x, y, z]`, or one number for all three. */
export type NgtVector3Input = NgtVector3 | `${number}` | null | undefined;

/** A `Vector4`, `[x, y, z, w]`, or one number for all four. */
export type NgtVector4Input = NgtVector4 | `${number}` | null | undefined;

/** An `Euler`, `[x, y, z]` in radians with an optional order, or one angle for all three. */
export type NgtEulerInput = NgtEuler | `${number}` | null | undefined;

/** The order of an `Euler`'s rotations. */
export type NgtEulerOrderInput = EulerOrder | undefined;

/** A `Quaternion` or `[x, y, z, w]`. */
export type NgtQuaternionInput = NgtQuaternion | null | undefined;

/** A `Matrix3`, or its 9 numbers column by column. */
export type NgtMatrix3Input = NgtMatrix3 | null | undefined;

/** A `Matrix4`, or its 16 numbers column by column. */
export type NgtMatrix4Input = NgtMatrix4 | null | undefined;

/** `Layers`, or the one layer to be on. */
export type NgtLayersInput = NgtLayers | `${number}` | undefined;

/** A replacement for `raycast`, or `null` for an object that is never hit. */
export type NgtRaycastInput = Object3D['raycast'] | null | undefined;

/** The type that the property `Key` has in `T`. A constant such as `DoubleSide` may be given as text. */
export type NgtInput<T, Key extends string> = Key extends keyof T
  ? T[Key] | `${Extract<T[Key], number | boolean>}` | (true extends T[Key] ? '' : never) | undefined
  : never;
