// What a `WebGLRenderer` notices by itself, and the WebGPU renderer has to be told.
import type { Slot } from '../model/claims';
import { type Fields, isObject } from '../model/types';
import { renew } from './renewal';
import { isStandIn } from './stand-ins';

/** What it reads only as it makes a texture. */
const MADE_INTO_TEXTURE = /^(colorSpace|format|type|generateMipmaps|minFilter)$/;

let hasWebGpu = false;

export function noteRenderer(gl: object): void {
  hasWebGpu ||= 'isWebGPURenderer' in gl;
}

/** What of a geometry it builds into the program; '' where nothing draws with WebGPU. */
export function layoutForWebGpu(geometry: Fields): string {
  return hasWebGpu ? `${!geometry['index']} ${Object.keys(geometry['attributes'] as object)}` : '';
}

export function flagMaterials(mesh: Fields): void {
  for (const material of materialsOf(mesh)) material['needsUpdate'] = true;
}

export function renewForWebGpu(object: object): void {
  if (hasWebGpu && !(object as Fields)['isRenderTargetTexture']) renew(object);
}

/** For each step outwards from `slot`, which has changed: `key` of `object` leads there, by way of `inner`. */
export function refreshForWebGpu(slot: Slot, object: Fields, key: string, inner: string): void {
  if (object['isTexture'] && MADE_INTO_TEXTURE.test(key)) renewForWebGpu(object);
  // It builds the colours of instances, and a geometry's attributes, into the program.
  // Renewing the mesh also drops what was built for its former materials.
  if (key === 'instanceColor' && !object[key]) [...materialsOf(object), object].forEach(renewForWebGpu);
  else if (key === 'instanceColor' && slot.key === key && hasWebGpu) flagMaterials(object);
  if (key === 'geometry' && slot.key !== 'array' && /^(attributes|morphAttributes)$/.test(inner))
    flagMaterials(object);
}

function materialsOf({ material }: Fields): Fields[] {
  return [material].flat().filter((one): one is Fields => isObject(one) && !isStandIn(one));
}
