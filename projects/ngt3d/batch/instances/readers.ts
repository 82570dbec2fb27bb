// Each reader turns one of the inputs into a function that leaves the numbers of an item in a shared array.
import type { NgtChecks } from 'ngt3d/kit';
import { Color, Euler, type EulerOrder, Quaternion, SRGBColorSpace, type TypedArray } from 'three';
import type { NgtItemValues } from './types';

/** Returns false where the item has no value, and `out` is then as it was. */
export type Reader = (index: number, out: Float64Array) => boolean;

/** One of the inputs, with what is needed to read it. */
export interface Source {
  readonly name: string;
  readonly values: NgtItemValues<never, unknown>;
  readonly items: ArrayLike<unknown>;
  readonly checks: NgtChecks;
}

type Fields = Partial<Record<'x' | 'y' | 'z' | 'w' | 'r' | 'g' | 'b', number> & { order: EulerOrder }>;

/** Parsing a colour takes a microsecond, and most lists have a small palette. */
const MOST_NAMED_COLORS = 4096;

const euler = /* @__PURE__ */ new Euler();
const quaternion = /* @__PURE__ */ new Quaternion();
const color = /* @__PURE__ */ new Color();

/** `sizes` are the numbers that a typed array may hold for an item. */
export function vectorReader(source: Source, sizes: readonly number[]): Reader | null {
  return readerOf(source, sizes, 'a number, [x, y, z] or { x, y, z }', putVector, (array, size) => {
    const step = size === 1 ? 0 : 1;
    return (index, out) =>
      put(out, array[index * size], array[index * size + step], array[index * size + step * 2]);
  });
}

/** Leaves a quaternion. */
export function rotationReader(source: Source): Reader | null {
  const forms = 'three angles, an Euler or a quaternion';
  return readerOf(source, [3, 4], forms, putRotation, (array, size) => (index, out) => {
    const at = index * size;
    if (size === 3) return putAngles(out, array[at], array[at + 1], array[at + 2]);
    out[3] = array[at + 3];
    return put(out, array[at], array[at + 1], array[at + 2]);
  });
}

/** Leaves red, green and blue in the working colour space. Bytes are sRGB, as in an image. */
export function colorReader(source: Source): Reader | null {
  const named = new Map<string, Color>();
  const putColor = (value: unknown, out: Float64Array): boolean => {
    if (typeof value === 'number') {
      color.setHex(value);
      return put(out, color.r, color.g, color.b);
    }
    if (Array.isArray(value)) return value.length >= 3 && put(out, value[0], value[1], value[2]);
    let known = typeof value === 'string' ? named.get(value) : (value as Fields);
    if (!known) {
      known = new Color(value as string);
      if (named.size < MOST_NAMED_COLORS) named.set(value as string, known as Color);
    }
    return known.r !== undefined && put(out, known.r, known.g as number, known.b as number);
  };
  return readerOf(source, [3], 'a colour', putColor, (array) => {
    if (!/^Uint8/.test(array[Symbol.toStringTag]))
      return (index, out) => put(out, array[index * 3], array[index * 3 + 1], array[index * 3 + 2]);
    const levels = Float64Array.from({ length: 256 }, (_, byte) => {
      return color.setRGB(byte / 255, byte / 255, byte / 255, SRGBColorSpace).r;
    });
    return (index, out) =>
      put(out, levels[array[index * 3]], levels[array[index * 3 + 1]], levels[array[index * 3 + 2]]);
  });
}

function readerOf(
  { name, values, items, checks }: Source,
  sizes: readonly number[],
  forms: string,
  putValue: (value: unknown, out: Float64Array) => boolean,
  arrayReader: (array: TypedArray, size: number) => Reader,
): Reader | null {
  if (values === null || values === undefined || items.length === 0) return null;
  if (typeof values === 'function') {
    return (index, out) => {
      let value: unknown;
      try {
        value = values(items[index] as never, index);
      } catch (error) {
        throw checks.error(`could not get ${name} for the item at index ${index}: ${String(error)}`, error);
      }
      if (value === null || value === undefined) return false;
      if (putValue(value, out)) return true;
      throw checks.error(
        `needs ${forms} from ${name}, not ${describe(value)} for the item at index ${index}.`,
      );
    };
  }
  if (!ArrayBuffer.isView(values))
    throw checks.error(`needs a function or a typed array for ${name}, not ${describe(values)}.`);
  const size = values.length / items.length;
  if (sizes.includes(size)) return arrayReader(values, size);
  const lengths = sizes.map((each) => each * items.length).join(' or ');
  throw checks.error(`has ${items.length} items, so ${name} needs ${lengths} numbers, not ${values.length}.`);
}

export function describe(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'string') return `"${value}"`;
  return typeof value === 'object' ? `this ${value?.constructor?.name ?? 'object'}` : `a ${typeof value}`;
}

function put(out: Float64Array, x: number, y: number, z: number): true {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return true;
}

function putVector(value: unknown, out: Float64Array): boolean {
  if (Array.isArray(value)) return value.length >= 3 && put(out, value[0], value[1], value[2]);
  if (typeof value === 'number') return put(out, value, value, value);
  const { x, y, z } = value as Fields;
  return x !== undefined && y !== undefined && z !== undefined && put(out, x, y, z);
}

function putRotation(value: unknown, out: Float64Array): boolean {
  if (!putVector(value, out)) return false;
  const fourth: unknown = Array.isArray(value) ? value[3] : ((value as Fields).w ?? (value as Fields).order);
  if (typeof fourth !== 'number')
    return putAngles(out, out[0], out[1], out[2], fourth as EulerOrder | undefined);
  out[3] = fourth;
  return true;
}

function putAngles(out: Float64Array, x: number, y: number, z: number, order: EulerOrder = 'XYZ'): true {
  quaternion.setFromEuler(euler.set(x, y, z, order), false);
  out[3] = quaternion.w;
  return put(out, quaternion.x, quaternion.y, quaternion.z);
}
