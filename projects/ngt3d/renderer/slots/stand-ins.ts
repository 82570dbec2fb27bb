// `new Mesh()` makes a geometry and a material that a template nearly always replaces at once. A mesh gets
// stand-ins for them instead, which become real when touched, or when the pass ends with them still there.
import { oncePerPass } from '../model/settle';
import type { Instance } from '../model/nodes';
import { instanceFor } from '../model/records';
import { type Constructor, type Fields, isObject } from '../model/types';

type Key = 'geometry' | 'material';

interface Pending {
  readonly instance: Instance;
  readonly key: Key;
  proxy: object | null;
  real: Fields | null;
}

const KEYS: readonly Key[] = ['geometry', 'material'];
const PENDING = /* @__PURE__ */ Symbol();
export const FORGOTTEN = { [PENDING]: null };
/** All that the constructor of `Mesh` reads from its arguments. */
const INERT = { morphAttributes: {} };

/** three's classes that make a default geometry or material which no other object shares. */
const OWN_DEFAULTS: Record<string, readonly Key[] | undefined> = {
  Mesh: KEYS,
  InstancedMesh: KEYS,
  SkinnedMesh: KEYS,
  Line: KEYS,
  LineLoop: KEYS,
  LineSegments: KEYS,
  Points: KEYS,
  Sprite: ['material'],
  BatchedMesh: ['material'],
};

const defaultClasses = /* @__PURE__ */ new WeakMap<object, Record<Key, Constructor>>();

const STAND_IN: ProxyHandler<Pending> = {
  get: (pending, key) => (key === PENDING ? pending : Reflect.get(realise(pending), key)),
  set: (pending, key, value) => Reflect.set(realise(pending), key, value),
  has: (pending, key) => key in realise(pending),
  getPrototypeOf: (pending) => Object.getPrototypeOf(realise(pending)),
};

const realiseLater = /* @__PURE__ */ oncePerPass<Instance>('structure', (instances) => {
  for (const { object, owner } of instances) {
    if (owner?.dead) continue;
    for (const key of KEYS) if (isStandIn(object[key])) object[key] = realOf(object[key] as Fields);
  }
});

/** Constructs the class of the catalogue entry `name`, and notes the defaults to dispose with it. */
export function construct(type: Constructor, name: string, args: readonly unknown[]): Instance {
  if (args.length === 0 && isPlainMesh(type)) return constructMesh(type);
  const instance = instanceFor(new type(...args));
  const keys = OWN_DEFAULTS[name];
  if (!keys || !instance.object[`is${name}`]) return instance;
  for (const key of keys) {
    const value = instance.object[key];
    if (isObject(value) && !args.includes(value)) (instance.defaults ??= []).push(value);
  }
  return instance;
}

export function isStandIn(value: unknown): boolean {
  return isObject(value) && (value as Record<symbol, unknown>)[PENDING] !== undefined;
}

/** The default that `value` stands in for, or else `value`. */
export function realOf(value: Fields): Fields {
  const pending = (value as Record<symbol, Pending | undefined>)[PENDING];
  return pending ? realise(pending) : value;
}

/** One marker for all stand-ins that have been replaced, so that a mesh does not keep its own for life. */
export function forgetIfStandIn(value: unknown): unknown {
  return isStandIn(value) ? FORGOTTEN : value;
}

/** A new stand-in for a mesh. It becomes real, unless something else has the slot when the pass ends. */
export function standInAgain(mesh: Fields, key: string): object {
  const instance = instanceFor(mesh);
  realiseLater(instance);
  return createStandIn(instance, key as Key);
}

function createStandIn(instance: Instance, key: Key): object {
  const pending: Pending = { instance, key, proxy: null, real: null };
  return (pending.proxy = new Proxy(pending, STAND_IN));
}

/** A subclass may read its arguments, so only three's own `Mesh` gets stand-ins. */
function isPlainMesh({ prototype }: Constructor): boolean {
  return Object.hasOwn(prototype, 'getVertexPosition') && Object.hasOwn(prototype, 'updateMorphTargets');
}

function constructMesh(type: Constructor): Instance {
  const instance = instanceFor(new type(INERT, INERT));
  for (const key of KEYS) instance.object[key] = createStandIn(instance, key);
  realiseLater(instance);
  return instance;
}

function realise(pending: Pending): Fields {
  const { instance, key } = pending;
  if (!pending.real) {
    pending.real = new (defaultClassesOf(instance.object.constructor as Constructor)[key])() as Fields;
    (instance.defaults ??= []).push(pending.real);
  }
  if (instance.object[key] === pending.proxy) instance.object[key] = pending.real;
  return pending.real;
}

/** This entry point imports nothing from three, so it learns the classes from one ordinary mesh. */
function defaultClassesOf(type: Constructor): Record<Key, Constructor> {
  let classes = defaultClasses.get(type);
  if (!classes) {
    const { geometry, material } = new type() as Record<Key, object>;
    classes = {
      geometry: geometry.constructor as Constructor,
      material: material.constructor as Constructor,
    };
    defaultClasses.set(type, classes);
  }
  return classes;
}
