// A constructor cannot run again on an object, so it makes another, whose contents are then moved over.
import type { BufferAttribute, BufferGeometry } from 'three';
import { constructorThrew } from '../diagnostics/errors';
import type { ElementNode } from '../model/nodes';
import { oncePerPass } from '../model/settle';
import { type Constructor, type Fields, haveSameItems, isObject } from '../model/types';

type Model = BufferGeometry & { parameters: object };

/** A set of arguments that this pass has seen. Copying is quicker than building, so a second use keeps a model. */
interface Pattern {
  readonly args: readonly unknown[];
  model: Model | null;
}

/** What belongs to the object, whatever its shape. A constructor may only add to it. */
const KEPT = ['uuid', 'name', 'userData', '_listeners'];
const MOST_PATTERNS = 16;

/** Only for the classes whose geometries are alike: one of a user's may be random. */
const patterns = /* @__PURE__ */ new WeakMap<object, Pattern[]>();

const forgetLater = /* @__PURE__ */ oncePerPass<Pattern[]>('notice', (lists) => {
  for (const list of lists) list.length = 0;
});

export function noteAlike(type: Constructor): void {
  patterns.set(type, []);
}

/** A copy of `args` to keep. The rows of a list mostly have the same numbers, and then share one. */
export function keepArgs({ handle }: ElementNode, args: readonly unknown[]): readonly unknown[] {
  return patternOf(handle.constructor, args)?.args ?? [...args];
}

/** Gives an element's geometry the contents for `args`, or none for null or if the constructor throws. */
export function build(node: ElementNode, args: readonly unknown[] | null): void {
  const { handle } = node;
  try {
    if (args) fill(handle, args);
    else Object.assign(handle, noContents());
  } catch (error) {
    Object.assign(handle, noContents());
    node.creator.report(constructorThrew(node.tag, node.creator, error));
  }
}

function fill(geometry: Fields, args: readonly unknown[]): void {
  const type = geometry.constructor as Constructor;
  const pattern = patternOf(type, args);
  if (pattern) return copy((pattern.model ??= new type(...args) as Model), geometry as unknown as Model);
  const built = new type(...args) as Fields;
  for (const key of Object.keys(built)) if (!KEPT.includes(key)) geometry[key] = built[key];
  const known = patterns.get(type);
  if (!known) {
    geometry['name'] ||= built['name'];
    Object.assign(geometry['userData'] as object, built['userData']);
  } else if (known.length < MOST_PATTERNS && !Object.values(built['parameters'] ?? {}).some(isObject)) {
    if (known.push({ args, model: null }) === 1) forgetLater(known);
  }
}

function patternOf(type: object, args: readonly unknown[]): Pattern | undefined {
  return patterns.get(type)?.find((pattern) => haveSameItems(pattern.args, args));
}

/** Angular's build turns a spread into a slow loop, hence `Object.assign`. */
function copy(model: Model, geometry: Model): void {
  const attributes: Model['attributes'] = {};
  for (const name in model.attributes)
    attributes[name] = copyAttribute(model.attributes[name] as BufferAttribute);
  (geometry as { type: string }).type = model.type;
  geometry.index = model.index && copyAttribute(model.index);
  geometry.attributes = attributes;
  geometry.morphAttributes = {};
  geometry.groups = model.groups.map(({ start, count, materialIndex }) => ({ start, count, materialIndex }));
  geometry.boundingBox = geometry.boundingSphere = null;
  geometry.drawRange = { start: 0, count: Infinity };
  geometry.parameters = Object.assign({}, model.parameters);
  // With this mark, `toJSON` writes the vertices and not the parameters.
  if ('_transformed' in model) Object.assign(geometry, { _transformed: model._transformed });
}

/** The subclasses of `BufferAttribute` copy the array that they are given, and the class itself does not. */
function copyAttribute({ constructor, array, itemSize }: BufferAttribute): BufferAttribute {
  const attribute = new (constructor as typeof BufferAttribute)(array, itemSize);
  if (attribute.array === array) attribute.array = array.slice();
  return attribute;
}

function noContents(): Fields {
  return {
    index: null,
    attributes: {},
    morphAttributes: {},
    groups: [],
    boundingBox: null,
    boundingSphere: null,
    parameters: undefined,
  };
}
