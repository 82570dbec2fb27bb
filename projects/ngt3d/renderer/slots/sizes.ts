// A texture, a buffer or a shadow map on the GPU has the size that it was made with for good.
import type { BufferAttribute, LightShadow, Texture } from 'three';
import { isClaimed, type Slot } from '../model/claims';
import { findInstance } from '../model/records';
import { type Fields, hasFlag } from '../model/types';
import { clonesOf } from './clones';
import { renew } from './renewal';

const sizes = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Notes a size, and tells whether it is new. `first` is the one from before any binding. */
function isNewSize(object: object, size: unknown, first: unknown): boolean {
  const before = sizes.has(object) ? sizes.get(object) : first;
  sizes.set(object, size);
  return before !== size;
}

/** Whether a slot has given an attribute an array of another length, by itself or with a copied attribute. */
export function hasResizedAttribute(slot: Slot, holder: Fields): boolean {
  if (slot.key === 'itemSize' && hasFlag(holder, 'isBufferAttribute'))
    recount(holder as unknown as BufferAttribute);
  const isArray = slot.key === 'array';
  const attribute = (isArray ? holder : !slot.replaced && holder[slot.key]) as BufferAttribute;
  if (!hasFlag(attribute, 'isBufferAttribute') || !attribute.array) return false;
  const first = (isArray ? slot.original : (slot.snapshot as BufferAttribute | undefined)?.array) as
    ArrayBufferView | undefined;
  if (!isNewSize(attribute, attribute.array.byteLength, first?.byteLength)) return false;
  recount(attribute);
  return true;
}

/** A template may give the array before the item size, and may give a count of its own. */
function recount(attribute: BufferAttribute): void {
  const { array, itemSize } = attribute;
  if (array && itemSize && !isClaimed(findInstance(attribute), 'count'))
    Object.assign(attribute, { count: array.length / itemSize });
}

/** For a slot that is a texture's `image` or `source`. */
export function renewResizedTexture({ key, original }: Slot, texture: Fields): void {
  const sizeOf = (image: unknown): string => {
    const { width, height, depth } = Object(image) as Fields;
    return `${width} ${height} ${depth}`;
  };
  const first = key === 'source' ? (Object(original) as Fields)['data'] : original;
  const isResized = isNewSize(texture, sizeOf(texture['image']), sizeOf(first));
  // Even an image of the same size would be uploaded only for the first of them to be drawn.
  const clones = key === 'image' ? clonesOf(texture as unknown as Texture) : [];
  if (isResized || clones.length > 0) [texture, ...clones].forEach(renew);
}

/** three sizes a shadow map when it makes it; without one, it makes another. */
export function dropOutgrownMap(shadow: LightShadow): void {
  const { map, mapSize } = shadow;
  if (!map) return;
  const extents = shadow.getFrameExtents();
  const fits = (across: number, down: number): boolean =>
    map.width === mapSize.x * across && map.height === mapSize.y * down;
  if (!fits(1, 1) && !fits(extents.x, extents.y)) dropShadowMap(shadow);
}

/** Frees the map of a shadow, and has three make and fill another. */
export function dropShadowMap(shadow: LightShadow | undefined): void {
  if (!shadow?.map) return;
  shadow.map.depthTexture?.dispose();
  shadow.dispose();
  Object.assign(shadow, { map: null, mapPass: null, needsUpdate: true });
}
