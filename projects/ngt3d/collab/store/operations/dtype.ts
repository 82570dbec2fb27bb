import { copyJson, describe, jsonProblem } from '../json';
import { addRules, ruleFor } from './otypes';

const BUILT_IN: Readonly<Record<string, unknown>> = {
  number: 0,
  string: '',
  boolean: false,
  vector3: [0, 0, 0],
  euler: [0, 0, 0],
  quaternion: [0, 0, 0, 1],
  color: '#ffffff',
  array: [],
  object: {},
  text: '',
};

const registered = /* @__PURE__ */ new Map<string, unknown>();

function getDefault<T = unknown>(dtype: string): T {
  if (Object.hasOwn(BUILT_IN, dtype)) return copyJson(BUILT_IN[dtype]) as T;
  if (registered.has(dtype)) return copyJson(registered.get(dtype)) as T;
  throw new Error(`ngt3d: ${describe(dtype)} is no data type. Add it with DType.register.`);
}

/** The data types of properties. */
export const DType = {
  /**
   * Adds the operations `<dtype>.set` and `<dtype>.merge`. `merge` must be a pure function of JSON, and every
   * client must register it before it creates its store.
   */
  register<T>(dtype: string, defaultValue: T, merge: (current: T, incoming: T) => T): void {
    if (!/^[a-z][\w-]*$/i.test(dtype) || Object.hasOwn(BUILT_IN, dtype) || /^(node|property)$/.test(dtype)) {
      throw new Error(`ngt3d: ${describe(dtype)} cannot name a data type. Use a word that is not built in.`);
    }
    const problem = jsonProblem(defaultValue);
    if (problem) throw new Error(`ngt3d: The default of "${dtype}" holds ${problem}.`);
    registered.set(dtype, copyJson(defaultValue));
    addRules(dtype, copyJson(defaultValue), merge as (a: unknown, b: unknown) => unknown);
  },

  /** A fresh copy of a data type's default value. */
  getDefault,

  /** What `<dtype>.merge` makes of two values. For a type that has no such operation, the incoming one. */
  merge<T>(dtype: string, current: T | undefined, incoming: T): T {
    const start = getDefault<T>(dtype);
    const rule = ruleFor(`${dtype}.merge`);
    return rule ? ((rule.apply(current ?? start, incoming) ?? current) as T) : incoming;
  },
};
