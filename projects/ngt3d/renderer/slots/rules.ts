import { type Fields, isObject } from '../model/types';

/** A vector, colour, Euler or the like: changed in place, because three holds on to it. */
export interface Settable extends Fields {
  set(...values: unknown[]): unknown;
  copy?(source: unknown): unknown;
  clone?(): Settable;
  equals?(other: unknown): boolean;
  fromArray?(values: unknown[]): unknown;
  setScalar?(value: number): unknown;
}

/** Whether `value` is written into `target`, the property's own value, and not assigned in its place. */
export function isCopiedInto(target: unknown, value: unknown, key: string): target is Settable {
  if (!isObject(target) || typeof target['set'] !== 'function') return false;
  if (Array.isArray(value)) return true;
  // three cannot draw with a null colour or position, so null stands for the first value there.
  if (value === null) return 'equals' in target && key !== 'background';
  if (!isObject(value)) return typeof value !== 'function';
  if (target['isColor'] && value['isColor']) return true;
  return value.constructor === target.constructor && ('copy' in target || 'mask' in target);
}

export function copyInto(target: Settable, value: unknown): void {
  if (Array.isArray(value)) {
    if (target.fromArray) target.fromArray(value);
    else if (ArrayBuffer.isView(target)) target.set(value);
    else target.set(...value);
  } else if (isObject(value)) {
    if (target.copy) target.copy(value);
    else target['mask'] = value['mask'];
  } else if (target['isColor']) {
    target.set(value);
  } else if (typeof value !== 'number' && (target.setScalar || target['isEuler'])) {
    throw new TypeError(`it takes a number, an array or a vector, not ${JSON.stringify(value)}`);
  } else if (target.setScalar) {
    target.setScalar(value as number);
  } else if (target['isEuler']) {
    target.set(value, value, value);
  } else {
    target.set(value);
  }
}

/** Turns an attribute's text into the type of the property, or into what it looks like if that has none. */
export function coerce(text: string, current: unknown): unknown {
  if (typeof current === 'string') return text;
  if (text === '' || text === 'true') return true;
  if (text === 'false') return false;
  const number = Number(text);
  return Number.isNaN(number) || text.trim() === '' ? text : number;
}

/** Whether a bound string, as from `renderOrder="{{ n }}"`, can only be meant as an attribute's text is. */
export function takesNoText(current: unknown): boolean {
  if (!isObject(current)) return typeof current === 'number' || typeof current === 'boolean';
  return !current['isColor'] && ('setScalar' in current || 'isEuler' in current || 'mask' in current);
}
