import type { Texture } from 'three';
import type { ElementNode } from '../model/nodes';
import { hasFlag } from '../model/types';
import type { Claim } from '../model/claims';

const COLOR_MAPS = ['map', 'emissiveMap', 'sheenColorMap', 'specularColorMap', 'envMap'];
// three's RGBAFormat and UnsignedByteType.
const RGBA = 1023;
const UNSIGNED_BYTE = 1009;

/** Marks an 8-bit texture that is bound as a colour map as sRGB, unless the canvas is `linear`. */
export function tagColorMap({ value, slot, mode, node }: Claim): void {
  if (mode !== 'rules' || !slot || !hasFlag(value, 'isTexture') || !COLOR_MAPS.includes(slot.key)) return;
  const texture = value as Texture;
  if (!node.root || node.root.isLinear() || texture.colorSpace === 'srgb') return;
  if (texture.format !== RGBA || texture.type !== UNSIGNED_BYTE) return;
  texture.colorSpace = 'srgb';
  if (texture.version > 0) texture.needsUpdate = true;
}

/** The same for what was bound before the element knew its canvas. */
export function tagColorMaps(node: ElementNode): void {
  for (let claim = node.claims; claim; claim = claim.nextOfNode) tagColorMap(claim);
}
