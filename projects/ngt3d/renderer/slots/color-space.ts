// An 8-bit texture is sRGB while it is bound as a colour map, unless the canvas is `linear`.
import type { Texture } from 'three';
import { Claim, findSlot, isClaimed, type Slot } from '../model/claims';
import type { ElementNode } from '../model/nodes';
import { findInstance } from '../model/records';
import { oncePerPass } from '../model/settle';
import { hasFlag } from '../model/types';
import { noteClone } from './clones';
import { renewForWebGpu } from './webgpu';

const COLOR_MAPS = ['map', 'emissiveMap', 'sheenColorMap', 'specularColorMap', 'envMap'];
// three's RGBAFormat and UnsignedByteType.
const RGBA = 1023;
const UNSIGNED_BYTE = 1009;

/** The slots that show a texture in a canvas; and while it is tagged, the colour space that it had. */
const uses = /* @__PURE__ */ new WeakMap<Texture, { slots: Set<Slot>; own: string | null }>();

/** A texture that goes from one element to another is for a moment in neither, or in both. */
export const untagLater = /* @__PURE__ */ oncePerPass<Texture>('structure', (textures) => {
  for (const texture of new Set(textures)) {
    const use = uses.get(texture);
    // One that nothing shows stays as it is, and so need not be uploaded again when it is back.
    if (!use || use.own === null || use.slots.size === 0 || [...use.slots].some(isColorMap)) continue;
    if (hasBoundSpace(texture, use.slots)) continue;
    if (texture.colorSpace === 'srgb') setColorSpace(texture, use.own);
    use.own = null;
  }
});

/** Notes what a slot shows now: the value of a claim, or nothing. */
export function noteTexture(slot: Slot, claim: Claim | null): void {
  // An element that leaves its canvas is told so, and then lets go of the texture.
  const texture = claim?.node.root && hasFlag(claim.value, 'isTexture') ? (claim.value as Texture) : null;
  const before = slot.texture as Texture | null | undefined;
  if (before && before !== texture) {
    uses.get(before)?.slots.delete(slot);
    slot.texture = null;
    untagLater(before);
  }
  if (!texture) return;
  if (!uses.has(texture)) noteClone(texture);
  const use = uses.get(texture) ?? { slots: new Set(), own: null };
  uses.set(texture, use);
  if (isColorMap(slot)) tag(texture);
  else untagLater(texture);
  // What `applyProps` sets is never taken back, and neither is its tag.
  if (!claim?.node.dead) use.slots.add(slot);
  else if (isColorMap(slot)) use.own = null;
  slot.texture = texture;
}

/** The same for all that an element shows, when it joins or leaves a canvas. */
export function noteTextures(node: ElementNode): void {
  for (let claim = node.claims; claim; claim = claim.nextOfNode) noteClaim(claim);
  if (node.attachment instanceof Claim) noteClaim(node.attachment);
}

/** Decides again for a texture, after a canvas has become `linear` or ceased to be. */
export function retag(texture: Texture): void {
  if ([...(uses.get(texture)?.slots ?? [])].some(isColorMap)) tag(texture);
  else untagLater(texture);
}

function noteClaim(claim: Claim): void {
  const { slot } = claim;
  if (slot?.holder && slot.winner() === claim) noteTexture(slot, claim);
}

function isColorMap(slot: Slot): boolean {
  const claim = slot.winner();
  return claim?.mode === 'rules' && COLOR_MAPS.includes(slot.key) && claim.node.root?.isLinear() === false;
}

/** On the texture's own element, or by a path. What code assigns cannot be told from the tag. */
function hasBoundSpace(texture: Texture, slots: Set<Slot>): boolean {
  return (
    isClaimed(findInstance(texture), 'colorSpace') ||
    [...slots].some(({ child }) => findSlot(child, 'colorSpace')?.winner())
  );
}

function tag(texture: Texture): void {
  if (texture.colorSpace === 'srgb' || texture.format !== RGBA || texture.type !== UNSIGNED_BYTE) return;
  const use = uses.get(texture);
  if (use) use.own = texture.colorSpace;
  setColorSpace(texture, 'srgb');
}

function setColorSpace(texture: Texture, colorSpace: string): void {
  texture.colorSpace = colorSpace;
  if (texture.version === 0) return;
  texture.needsUpdate = true;
  renewForWebGpu(texture);
}
