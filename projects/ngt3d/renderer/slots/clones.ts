// The clones of a texture have one image, and on the GPU one copy of it, which lives while any of them does.
import type { Texture } from 'three';

/** By their source. One that shows no longer may still be on the GPU. */
const families = /* @__PURE__ */ new WeakMap<object, WeakRef<Texture>[]>();

/** Call it once for each texture that a template shows. */
export function noteClone(texture: Texture): void {
  if (!texture.source) return;
  const all = families.get(texture.source) ?? [];
  // At each power of two, it forgets those that were collected.
  const kept = all.length & (all.length - 1) ? all : all.filter((one) => one.deref());
  kept.push(new WeakRef(texture));
  families.set(texture.source, kept);
}

/** The other textures with the source of this one, of those that a template has shown. */
export function clonesOf(texture: Texture): Texture[] {
  return (families.get(texture.source) ?? [])
    .flatMap((one) => one.deref() ?? [])
    .filter((other) => other !== texture && other.source === texture.source);
}
