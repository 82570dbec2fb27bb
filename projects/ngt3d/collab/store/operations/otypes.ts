// What each operation on a property takes, and what it does.
import { copyJson, type Fields, isNumber, isRecord, isSameJson, jsonProblem } from '../json';
import { blendColors, multiplyQuaternions, type Numbers, rotateByEuler, rotateByQuaternion } from './maths';

export interface Shape<T = unknown> {
  readonly name: string;
  fits(value: unknown): value is T;
}

export interface Rule {
  /** The operation's value. */
  readonly takes: Shape;
  /** The property's value, for a relative operation. A set has none. */
  readonly changes?: Shape;
  /** Two in a row can be one: wherever they stand in a run of their kind, or only as neighbours. */
  readonly merges?: 'commutative' | 'adjacent';
  /** `current` is undefined for a property that has no value yet. */
  apply(current: unknown, value: unknown): unknown;
}

function shape<T>(name: string, fits: (value: unknown) => boolean): Shape<T> {
  return { name, fits: fits as Shape<T>['fits'] };
}

function numbers(count: number): Shape<Numbers> {
  return shape(
    `an array of ${count} finite numbers`,
    (value) => Array.isArray(value) && value.length === count && value.every(isNumber),
  );
}

function set(takes: Shape): Rule {
  return { takes, apply: (_, value) => value };
}

/** An operation between two values of one shape. On a missing property it gives its own value. */
function combining<T>(both: Shape<T>, combine: (a: T, b: T) => T, merges?: Rule['merges']): Rule {
  return {
    takes: both,
    changes: both,
    merges,
    apply: (current, value) => (current === undefined ? value : combine(current as T, value as T)),
  };
}

function changing<T, V>(changes: Shape<T>, start: T, takes: Shape<V>, change: (a: T, b: V) => T): Rule {
  return { takes, changes, apply: (current, value) => change((current ?? start) as T, value as V) };
}

function union(items: unknown[], added: unknown[]): unknown[] {
  const result = [...items];
  for (const item of added) if (!result.some((other) => isSameJson(other, item))) result.push(item);
  return result;
}

function builtInRules(): Map<string, Rule> {
  const json = shape<unknown>('a JSON value', (value) => value !== undefined);
  const number = shape<number>('a finite number', isNumber);
  const string = shape<string>('a string', (value) => typeof value === 'string');
  const boolean = shape<boolean>('true or false', (value) => typeof value === 'boolean');
  const color = shape<string>(
    'a colour such as "#ff8800"',
    (value) => typeof value === 'string' && /^#([\da-f]{3}){1,2}$/i.test(value),
  );
  const array = shape<unknown[]>('an array', Array.isArray);
  const object = shape<Fields>('a plain object', isRecord);
  const [vector, quaternion] = [numbers(3), numbers(4)];
  const sum = combining(vector, (a, b) => a.map((part, axis) => part + b[axis]), 'commutative');
  return new Map(
    Object.entries({
      'number.set': set(number),
      'number.add': combining(number, (a, b) => a + b, 'commutative'),
      // Adding 0 turns -0 into 0, which is what JSON would do.
      'number.multiply': combining(number, (a, b) => a * b + 0, 'commutative'),
      'number.min': combining(number, Math.min, 'commutative'),
      'number.max': combining(number, Math.max, 'commutative'),
      'string.set': set(string),
      'string.concat': combining(string, (a, b) => a + b),
      'boolean.set': set(boolean),
      'boolean.or': combining(boolean, (a, b) => a || b, 'commutative'),
      'boolean.and': combining(boolean, (a, b) => a && b, 'commutative'),
      'vector3.set': set(vector),
      'vector3.add': sum,
      'vector3.multiply': combining(
        vector,
        (a, b) => a.map((part, axis) => part * b[axis] + 0),
        'commutative',
      ),
      'vector3.applyEuler': changing(vector, [0, 0, 0], vector, rotateByEuler),
      'vector3.applyQuaternion': changing(vector, [0, 0, 0], quaternion, rotateByQuaternion),
      'euler.set': set(vector),
      'euler.add': sum,
      'quaternion.set': set(quaternion),
      'quaternion.multiply': combining(quaternion, multiplyQuaternions, 'adjacent'),
      'color.set': set(color),
      'color.blend': combining(color, blendColors),
      'array.set': set(array),
      'array.push': changing(array, [], json, (items, item) => [...items, item]),
      'array.union': changing(array, [], array, union),
      'array.remove': changing(array, [], json, (items, item) => items.filter((it) => !isSameJson(it, item))),
      'object.set': set(object),
      'object.merge': combining(object, (a, b) => ({ ...a, ...b })),
      'text.init': set(string),
      'property.remove': {
        takes: shape('no value', (value) => (value ?? null) === null),
        apply: () => undefined,
      },
    }),
  );
}

const RULES = /* @__PURE__ */ builtInRules();

export function ruleFor(otype: string): Rule | undefined {
  return RULES.get(otype);
}

/** Adds `<dtype>.set` and `<dtype>.merge`. */
export function addRules(dtype: string, start: unknown, merge: (a: unknown, b: unknown) => unknown): void {
  const json = shape<unknown>('a JSON value', (value) => value !== undefined);
  RULES.set(`${dtype}.set`, set(json));
  RULES.set(
    `${dtype}.merge`,
    // The function is the app's: it may change its arguments, and a peer's value may make it throw.
    changing(json, start, json, (current, value) => {
      try {
        const merged = merge(copyJson(current), copyJson(value));
        return jsonProblem(merged) ? undefined : copyJson(merged);
      } catch {
        return undefined;
      }
    }),
  );
}

/** The result of a relative operation, or undefined if it does not suit the property or overflows. */
export function relativeResult(rule: Rule, current: unknown, value: unknown): unknown {
  const present = current ?? undefined;
  if (present !== undefined && !rule.changes?.fits(present)) return undefined;
  const result = rule.apply(present, value);
  return rule.changes?.fits(result) ? result : undefined;
}

/** What a property holds after an operation. One that does not suit it changes nothing. */
export function applyRule(rule: Rule, current: unknown, value: unknown): unknown {
  return rule.changes ? (relativeResult(rule, current, value) ?? current) : rule.apply(current, value);
}

/** Splits `vector3.add` into its data type and its verb. */
export function parseOtype(otype: string): { dtype: string; verb: string } {
  const dot = otype.indexOf('.');
  if (dot < 1 || dot === otype.length - 1) {
    throw new Error(`ngt3d: "${otype}" is no operation type. One looks like "vector3.add".`);
  }
  return { dtype: otype.slice(0, dot), verb: otype.slice(dot + 1) };
}

/** Whether two operations of this type in a row add up to one, as the steps of a drag do. */
export function isAdditiveOp(op: { readonly otype: string } | string): boolean {
  return !!ruleFor(typeof op === 'string' ? op : op.otype)?.merges;
}

/** The value of the one operation that stands for two: their sum if they are additive, or else the later. */
export function mergeValues(otype: string, prev: unknown, next: unknown): unknown {
  const rule = ruleFor(otype);
  return rule?.merges ? rule.apply(prev, next) : next;
}
