import { computed, type Signal } from '@angular/core';
import { Vector2, Vector3, Vector4 } from 'three';
import type { NgtNullish, NgtVector2, NgtVector3, NgtVector4 } from '../types/values';

type KeysOf<T, Value> = { [Key in keyof T]-?: T[Key] extends NgtNullish<Value> ? Key : never }[keyof T];

/** Makes a signal of a vector from one of a number, a tuple or a vector, or from a member of a record. */
export interface NgtVectorComputed<Vector, Value> {
  (source: () => NgtNullish<Value>): Signal<Vector>;
  (source: () => NgtNullish<Value>, keepUndefined: true): Signal<Vector | undefined>;
  <T extends object>(source: () => T, key: KeysOf<T, Value>): Signal<Vector>;
  <T extends object>(source: () => T, key: KeysOf<T, Value>, keepUndefined: true): Signal<Vector | undefined>;
}

interface AnyVector {
  setScalar(value: number): AnyVector;
  equals(other: never): boolean;
}

function vectorComputed<Vector extends AnyVector, Value>(
  type: new (...components: number[]) => Vector,
): NgtVectorComputed<Vector, Value> {
  const create = (
    source: () => unknown,
    key?: string | true,
    keepUndefined = key === true,
  ): Signal<AnyVector | undefined> =>
    computed(
      () => {
        const value = typeof key === 'string' ? (source() as Record<string, unknown>)[key] : source();
        if (value === undefined || value === null) return keepUndefined ? undefined : new type();
        if (typeof value === 'number') return new type().setScalar(value);
        return Array.isArray(value) ? new type(...value) : (value as Vector);
      },
      { equal: (a, b) => (a && b ? a.equals(b as never) : a === b) },
    );
  return create as NgtVectorComputed<Vector, Value>;
}

/** A signal of a `Vector2`. Undefined gives the origin, unless `keepUndefined`. */
export const vector2 = /* @__PURE__ */ vectorComputed<Vector2, NgtVector2>(Vector2);

/** A signal of a `Vector3`. Undefined gives the origin, unless `keepUndefined`. */
export const vector3 = /* @__PURE__ */ vectorComputed<Vector3, NgtVector3>(Vector3);

/** A signal of a `Vector4`. Undefined gives three's default, unless `keepUndefined`. */
export const vector4 = /* @__PURE__ */ vectorComputed<Vector4, NgtVector4>(Vector4);
