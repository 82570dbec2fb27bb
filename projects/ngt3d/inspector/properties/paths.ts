import { is } from 'ngt3d';

type Fields = Record<string, unknown>;

/** A vector, a rotation or a colour. */
export interface MathValue {
  isColor?: true;
  clone(): MathValue;
  copy(other: MathValue): unknown;
  equals(other: MathValue): boolean;
  toArray(): unknown[];
  getHexString(): string;
}

export function isMath(value: unknown): value is MathValue {
  return is.obj(value) && 'toArray' in value && typeof value.toArray === 'function';
}

/** What is at a path such as `parameters.width`. */
export function read(target: object, path: string): unknown {
  return path.split('.').reduce<unknown>((owner, key) => (owner as Fields | undefined)?.[key], target);
}

export function write(target: object, path: string, value: unknown): void {
  const keys = path.split('.');
  const key = keys.pop() as string;
  const owner = (keys.length > 0 ? read(target, keys.join('.')) : target) as Fields;
  const held = owner[key];
  if (isMath(held) && isMath(value)) held.copy(value);
  else owner[key] = value;
}
