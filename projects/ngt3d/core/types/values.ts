import type { ElementRef } from '@angular/core';
import type * as THREE from 'three';

/** A value, or nothing yet. */
export type NgtNullish<T> = T | null | undefined;

/** Where angular-three's types are `any`, code that was written against them compiles only with the same. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

/** A record with keys of any name. */
export type NgtAnyRecord = Record<string, Loose>;

/** `T`, with the members of `Changes` in place of its own. */
export type Overwrite<T, Changes> = Omit<T, keyof Changes> & Changes;

/** An object, or an `ElementRef` to it. */
export type NgtRef<T> = T | ElementRef<T>;

/** What a `Vector2` property takes. A number sets every component. */
export type NgtVector2 = THREE.Vector2 | readonly [x: number, y: number] | number;

/** What a `Vector3` property takes. A number sets every component. */
export type NgtVector3 = THREE.Vector3 | readonly [x: number, y: number, z: number] | number;

/** What a `Vector4` property takes. A number sets every component. */
export type NgtVector4 = THREE.Vector4 | readonly [x: number, y: number, z: number, w: number] | number;

/** What a `Color` property takes. */
export type NgtColor = THREE.ColorRepresentation | readonly [r: number, g: number, b: number];

/** What an `Euler` property takes, in radians. */
export type NgtEuler =
  THREE.Euler | readonly [x: number, y: number, z: number, order?: THREE.EulerOrder] | number;

/** What a `Quaternion` property takes. */
export type NgtQuaternion = THREE.Quaternion | readonly [x: number, y: number, z: number, w: number];

/** What a `Matrix3` property takes. An array is in column-major order. */
export type NgtMatrix3 = THREE.Matrix3 | Readonly<THREE.Matrix3Tuple>;

/** What a `Matrix4` property takes. An array is in column-major order. */
export type NgtMatrix4 = THREE.Matrix4 | Readonly<THREE.Matrix4Tuple>;

/** What a `Layers` property takes. A number is the one layer to be on. */
export type NgtLayers = THREE.Layers | readonly [layer: number] | number;

/** What the property rules accept for a property of type `T`. */
export type NgtValue<T> = T extends THREE.Color
  ? NgtColor
  : T extends THREE.Euler
    ? NgtEuler
    : T extends THREE.Quaternion
      ? NgtQuaternion
      : T extends THREE.Vector4
        ? NgtVector4
        : T extends THREE.Vector3
          ? NgtVector3
          : T extends THREE.Vector2
            ? NgtVector2
            : T extends THREE.Matrix4
              ? NgtMatrix4
              : T extends THREE.Matrix3
                ? NgtMatrix3
                : T extends THREE.Layers
                  ? NgtLayers
                  : T;

/** A record of properties for a `T`, as `[parameters]` takes it. Dotted paths are allowed and unchecked. */
export type NgtParameters<T> = { -readonly [Key in keyof T]?: NgtValue<T[Key]> } & DottedPaths;

export type DottedPaths = Record<`${string}.${string}`, unknown>;

/** Any class. */
export type NgtConstructorRepresentation<T = Loose> = new (...args: Loose[]) => T;

/** The values that `*args` takes for a class. */
export type NgtArguments<T> = T extends typeof THREE.Color
  ? [color: THREE.ColorRepresentation] | [r: number, g: number, b: number]
  : T extends new (...args: infer Args) => unknown
    ? Args
    : Loose[];
