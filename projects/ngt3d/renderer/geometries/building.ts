// A constructor cannot run again on an object, so it makes another, whose contents are then moved over.
import type { BufferAttribute, BufferGeometry } from 'three';
import { constructorThrew } from '../diagnostics/errors';
import type { ElementNode } from '../model/nodes';
import { oncePerPass } from '../model/settle';
import { type Constructor, type Fields, haveSameItems, isObject } from '../model/types';

/** A set of arguments that this pass has seen. Copying is quicker than building, so a second use keeps a model. */
interface Pattern {
  readonly args: readonly unknown[];
  model: Fields | null;
}

/** What belongs to the object, whatever its shape. */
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
    Object.assign(handle, args ? contentsFor(handle.constructor as Constructor, args) : noContents());
  } catch (error) {
    Object.assign(handle, noContents());
    node.creator.report(constructorThrew(node.tag, node.creator, error));
  }
}

function contentsFor(type: Constructor, args: readonly unknown[]): Fields {
  const pattern = patternOf(type, args);
  if (pattern?.model) return copyOf(pattern.model);
  const contents = Object.fromEntries(
    Object.entries(new type(...args)).filter(([key]) => !KEPT.includes(key)),
  );
  if (pattern) return copyOf((pattern.model = contents));
  const known = patterns.get(type);
  if (known && known.length < MOST_PATTERNS && !Object.values(contents['parameters'] ?? {}).some(isObject)) {
    if (known.push({ args, model: null }) === 1) forgetLater(known);
  }
  return contents;
}

function patternOf(type: object, args: readonly unknown[]): Pattern | undefined {
  return patterns.get(type)?.find((pattern) => haveSameItems(pattern.args, args));
}

function copyOf(model: Fields): Fields {
  const { index, attributes, groups, drawRange } = model as unknown as BufferGeometry;
  const copies: Fields = {};
  for (const name in attributes) copies[name] = copyAttribute(attributes[name] as BufferAttribute);
  return {
    ...model,
    index: index && copyAttribute(index),
    attributes: copies,
    morphAttributes: {},
    groups: groups.map((group) => ({ ...group })),
    drawRange: { ...drawRange },
    parameters: { ...(model['parameters'] as object) },
  };
}

/** The subclasses of `BufferAttribute` copy the array that they are given, and the class itself does not. */
function copyAttribute({ constructor, array, itemSize }: BufferAttribute): BufferAttribute {
  const copy = new (constructor as typeof BufferAttribute)(array, itemSize);
  if (copy.array === array) copy.array = array.slice();
  return copy;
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
