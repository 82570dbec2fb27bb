// The types from which angular-three builds its own. Add-ons and apps name them; ngt3d's types do without.
import type * as THREE from 'three';
import type { Loose } from '../types/values';

type Method = (...args: never[]) => unknown;
type Only<T, Keys> = Pick<T, keyof T & Keys>;
type KeysWith<T, Value> = keyof { [Key in keyof T as T[Key] extends Value ? Key : never]: 0 };

/** @deprecated The keys of `T` that are no methods. */
export type NgtNonFunctionKeys<T> = Exclude<keyof T, KeysWith<T, Method>>;

/** @deprecated `T` without its methods. Use `NgtParameters`. */
export type NgtProperties<T> = Pick<T, NgtNonFunctionKeys<T>>;

/** @deprecated `T`, whose members may be read-only. */
export type NgtMutable<T> = {
  [Key in keyof T]: T[Key] extends unknown[] ? T[Key] : Readonly<T[Key]> | T[Key];
};

/** @deprecated The flags of `T`, such as `isMesh`. */
export type NgtIsProperties<T> = Only<T, KeysWith<T, true>>;

/** @deprecated The keys that identify an object and its place. */
export type NgtNonMutableProperties = keyof Pick<
  THREE.Object3D,
  'children' | 'id' | 'name' | 'parent' | 'type' | 'uuid'
>;

/** @deprecated Those members of `T`. */
export type NgtNonPartialProperties<T> = Only<T, NgtNonMutableProperties>;

/** @deprecated The `raycast` of `T`, or null. */
export type NgtNullableRaycast<T> = { [Key in keyof Only<T, 'raycast'>]: T[Key] | null };

/** @deprecated Anything that can be picked. */
export type NgtRaycastableRepresentation = Pick<THREE.Object3D, 'raycast'>;

/** @deprecated A value that is set from numbers. */
export interface NgtMathRepresentation {
  set(...components: number[]): Loose;
}

/** @deprecated One that can also be set from a single number. */
export interface NgtVectorRepresentation extends NgtMathRepresentation {
  setScalar(scalar: number): Loose;
}

/** @deprecated Any of three's vectors, matrices, rotations and colours. */
export type NgtMathTypes = THREE.Color | THREE.Euler | NgtMathRepresentation;

type Scalable = THREE.Euler | THREE.Layers | NgtVectorRepresentation;

/** What a property of type `T` takes. Unlike those of `NgtVector3`, its tuples are mutable, so `Array.isArray` rules them out. */
export type NgtMathType<T extends NgtMathTypes> = T extends THREE.Color
  ? THREE.ColorRepresentation | [r: number, g: number, b: number]
  : T | Parameters<T['set']> | (T extends Scalable ? number : never);

/** @deprecated The same for each such member of `T`. Use `NgtParameters`. */
export type NgtMathProperties<T> = {
  [Key in keyof Only<T, KeysWith<T, NgtMathTypes>>]: NgtMathType<Extract<T[Key], NgtMathTypes>>;
};

/** @deprecated Write the conditional type. */
export type NgtConditionalType<T, Pattern, Then, Else> = T extends Pattern ? Then : Else;

/** @deprecated Use `NgtLoaded`. */
export type NgtBranchingReturn<T, Pattern, Then> = T extends Pattern ? Then : T;
