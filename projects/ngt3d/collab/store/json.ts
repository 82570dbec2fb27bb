export type Fields = Record<string, unknown>;

const MAX_DEPTH = 64;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Whether it is a plain object, of this realm or another. */
export function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Half of a surrogate pair does not survive UTF-8, so peers would read another string. */
export function isText(value: unknown): value is string {
  return typeof value === 'string' && !LONE_SURROGATE.test(value);
}

/** Names what keeps a value from being plain JSON, if anything does. */
export function jsonProblem(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'number') return isNumber(value) ? undefined : `${value}, which is not finite`;
  if (typeof value === 'string') return isText(value) ? undefined : 'half of a surrogate pair';
  if (typeof value === 'boolean' || value === null) return undefined;
  if (depth >= MAX_DEPTH) return `more than ${MAX_DEPTH} levels, or itself`;
  let problem: string | undefined;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && !problem; index++)
      problem = jsonProblem(value[index], depth + 1);
    return problem;
  }
  if (!isRecord(value)) return `${describe(value)}, which is not JSON`;
  for (const name in value) {
    problem =
      name === '__proto__' ? 'the key __proto__' : (jsonProblem(name) ?? jsonProblem(value[name], depth + 1));
    if (problem) break;
  }
  return problem;
}

/** Copies JSON, so that its owner may go on changing it. As in JSON, -0 becomes 0. */
export function copyJson<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value === 0 ? (0 as T) : value;
  if (Array.isArray(value)) return value.map(copyJson) as T;
  const copy: Fields = {};
  for (const name in value) copy[name] = copyJson(value[name]);
  return copy as T;
}

export function freezeJson<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  if (Array.isArray(value)) value.forEach(freezeJson);
  else for (const name in value) freezeJson(value[name]);
  return Object.freeze(value);
}

export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSameJson(item, b[index]));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => isSameJson(a[name], own(b, name)));
}

/** A field, but never an inherited one such as `constructor`. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** A value in a few words, for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return 'a bigint';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return isRecord(value) ? 'an object' : 'an instance of a class';
}
