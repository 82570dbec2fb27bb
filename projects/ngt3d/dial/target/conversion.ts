// Between the objects of a live target and the plain values of a panel. three.js is known here by its shapes
// alone, so that a panel does not import it.
import { isSignal, isWritableSignal } from '@angular/core';
import { kindOf, withDtype } from '../schema/dtypes';
import { keyOf, membersOf } from '../schema/members';
import type { DialSchema, DialSettings } from '../schema/schema';
import { hexOf } from '../values/colors';
import { equal, isPlain, isRecord, own } from '../values/equal';
import { convertAngle } from '../schema/numbers';
import { unwrap } from '../values/unwrap';

/** A `Color`, an `Euler`, a `Quaternion`, or a vector or matrix. */
interface MathObject {
  isColor?: true;
  isEuler?: true;
  isQuaternion?: true;
  toArray(): number[];
  fromArray(values: readonly number[]): unknown;
  getHexString(): string;
  set(color: unknown): unknown;
  normalize(): unknown;
  clone(): MathObject;
}

/** An edit on its way into a target. */
export interface Write {
  schema: DialSettings;
  value: unknown;
  /** The value that the edit was made from. The parts that still equal it are left as they are. */
  base: unknown;
  /** Whether objects are changed, as three.js expects, or replaced by copies, as Angular does. */
  inPlace: boolean;
}

/** The keys that lead to a name such as `material.color`. */
export function pathIn(owner: unknown, name: string | number): string[] {
  return isRecord(owner) && name in owner ? [`${name}`] : `${name}`.split('.');
}

/** What is at the end of a path, which may be a signal. */
export function follow(owner: unknown, path: readonly string[]): unknown {
  return path.reduce((held, key) => own(unwrap(held), key), owner);
}

/** What a panel shows for something that a target holds. */
export function toPlain(source: unknown, schema: DialSettings, around: readonly unknown[] = []): unknown {
  const held = unwrap(source);
  if (!isRecord(held) || around.includes(held)) return held;
  if (isMath(held)) {
    if (held.isColor) return `#${held.getHexString()}`;
    if (!held.isEuler) return held.toArray();
    return held
      .toArray()
      .slice(0, 3)
      .map((angle) => (inDegrees(schema) ? convertAngle(angle, 'rad', 'deg') : angle));
  }
  const parts = nestedIn(schema, held).map((member) => [
    keyOf(member),
    toPlain(follow(held, pathIn(held, keyOf(member))), member, [...around, held]),
  ]);
  if (Array.isArray(held)) return Object.assign([...held], Object.fromEntries(parts));
  // An option is known by its identity, and so is any object whose members the schema does not name.
  return parts.length > 0 ? Object.fromEntries(parts) : held;
}

/** Writes to the end of a path. `assign` replaces the first key's value, where assignment will not do. */
export function put(
  owner: unknown,
  [key, ...rest]: readonly string[],
  write: Write,
  assign?: (value: unknown) => void,
): void {
  if (!isRecord(owner) || key === '__proto__') return;
  const slot = own(owner, key);
  const held = unwrap(slot);
  const inner = { ...write, inPlace: write.inPlace && !isSignal(slot) };
  let next: unknown;
  if (rest.length === 0) next = merge(held, inner);
  else put((next = inner.inPlace ? held : copyOf(held)), rest, inner);

  if (next === held) return;
  if (isWritableSignal(slot)) slot.set(next);
  else if (assign) assign(next);
  else if (!isSignal(slot)) owner[key] = next;
  // Without these, three.js would not notice the change.
  if (owner['isCamera']) (owner['updateProjectionMatrix'] as (() => void) | undefined)?.call(owner);
  const isMode = typeof next !== 'number' || kindOf(write.schema) === 'select';
  if (isMode && (owner['isMaterial'] || owner['isTexture'])) owner['needsUpdate'] = true;
}

/** What the target should hold in place of `held`. */
function merge(held: unknown, { schema, value, base, inPlace }: Write): unknown {
  if (typeof held === 'number' && schema.dtype === 'color' && hexOf(value)) {
    return parseInt(hexOf(value)!.slice(1), 16);
  }
  if (isMath(held)) {
    const result = inPlace ? held : held.clone();
    if (held.isColor) result.set(value);
    else {
      const parts = held.toArray().map((part, index) => {
        const given = own(value, index);
        if (typeof given !== 'number' || given === own(base, index)) return part;
        return held.isEuler && inDegrees(schema) ? convertAngle(given, 'deg', 'rad') : given;
      });
      result.fromArray(parts);
      if (held.isQuaternion) result.normalize();
    }
    return result;
  }
  const known = withDtype(schema, value);
  if (!isRecord(held) || !isRecord(value) || kindOf(known) !== 'interface') return value;
  const result = inPlace ? held : copyOf(held);
  const named = membersOf(known, value);
  for (const member of named.length > 0 ? named : Object.keys(value).map((name) => ({ name }))) {
    const key = keyOf(member);
    const write = { schema: member, value: own(value, key), base: own(base, key), inPlace };
    if (!equal(write.value, write.base)) put(result, pathIn(result, key), write);
  }
  return result;
}

function nestedIn(schema: DialSettings, held: object): readonly DialSchema[] {
  const known = withDtype(schema, held);
  return kindOf(known) === 'interface' ? membersOf(known, held) : [];
}

function copyOf(held: unknown): unknown {
  if (isMath(held)) return held.clone();
  if (Array.isArray(held)) return [...held];
  if (isPlain(held)) return { ...held };
  // An instance of some other class cannot be copied safely.
  return held;
}

function isMath(value: unknown): value is MathObject {
  return (
    isRecord(value) && typeof value['fromArray'] === 'function' && typeof value['toArray'] === 'function'
  );
}

function inDegrees({ dtype }: DialSettings): boolean {
  return dtype === 'euler' || dtype === 'euler-deg';
}
