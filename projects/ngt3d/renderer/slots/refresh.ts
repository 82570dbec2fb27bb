import type { Camera, LightShadow, Object3D, Texture } from 'three';
import { Claim, type Slot, slotOf } from '../model/claims';
import { type Fields, hasFlag, isObject } from '../model/types';
import { dropBounds, dropComputedBounds } from './bounds';
import { untagLater } from './color-space';
import { renew } from './renewal';
import { dropOutgrownMap, hasResizedAttribute, renewResizedTexture } from './sizes';
import { isStandIn } from './stand-ins';
import { followUniforms, isShown } from './uniforms';
import { refreshForWebGpu } from './webgpu';

/** What three reads from a texture, and from a material, for each draw. */
const READ_FROM_TEXTURE = /^(offset|repeat|center|rotation|matrix|matrixAutoUpdate|name|userData)$/;
const READ_FROM_MATERIAL =
  /^(name|userData|visible|opacity|roughness|metalness|shininess|reflectivity|ior|thickness|size|scale|rotation|linewidth|alphaTest|clearcoat|sheen|transmission|iridescence|anisotropy|dispersion)$|(Intensity|Scale|Bias|Size|Roughness|Ratio|Distance)$/;
/** Longer than any real chain of paths and attachments; a primitive attached inside itself would never end. */
const MOST_STEPS = 16;

/**
 * Tells three what it must derive again, now that the property of `slot` has changed: for its holder, and
 * outwards for all that hold that. It gives the mesh whose geometry has changed, if there is one.
 */
export function refresh(slot: Slot, holder: Fields): Fields | null {
  const value = holder[slot.key];
  if (slot.replaced || hasFlag(value, 'isBufferAttribute')) flagForUpdate(value);
  let hasNewLength = hasResizedAttribute(slot, holder);
  if (holder['isTexture'] && (slot.key === 'image' || slot.key === 'source'))
    renewResizedTexture(slot, holder);
  let step = slot;
  let object = holder;
  let inner = '';
  let isDerived = true;
  let reshaped: Fields | null = null;
  for (let depth = 0; depth < MOST_STEPS; depth++) {
    const { key } = step;
    refreshForWebGpu(slot, object, key, inner);
    isDerived = refreshHolder(object, key, inner, depth, isDerived);
    if (hasNewLength && (object['isBufferGeometry'] || object['isInstancedMesh'])) {
      renew(object);
      hasNewLength = false;
    }
    if (key === 'geometry' && isDerived) reshaped = object;
    const outer = step.parent ?? (isDerived && isPart(object) ? attachedSlot(step) : null);
    const next = outer && holderAlong(outer);
    if (!outer || !next) break;
    step = outer;
    object = next;
    inner = key;
  }
  return reshaped;
}

/** The change is `depth` keys below `key`, and `inner` is the next of those. Says whether it matters further out. */
function refreshHolder(
  object: Fields,
  key: string,
  inner: string,
  depth: number,
  isDerived: boolean,
): boolean {
  if (object['isObject3D']) {
    if (object['isCamera']) flagForUpdate(object);
    else if (key === 'target' && object['isLight']) aimAtTarget(object['target'] as Object3D);
    else if (object['isInstancedMesh'] && key === 'geometry') dropBounds(object);
    else if (object['isInstancedMesh'] && (key === 'count' || key === 'instanceMatrix'))
      dropComputedBounds(object);
    else if ('needsUpdate' in object) flagForUpdate(object);
    return isDerived;
  }
  if (object['isMaterial']) return refreshMaterial(object, key, inner, depth, isDerived);
  if (object['isTexture']) {
    if (READ_FROM_TEXTURE.test(key)) return false;
    if (key === 'colorSpace') untagLater(object as unknown as Texture);
  } else if (object['isBufferGeometry']) {
    if (key === 'morphAttributes') renew(object);
    if (key === 'morphAttributes' || (key === 'attributes' && inner === 'position')) dropBounds(object);
  } else if (object['isUniformNode'] && key === 'value') {
    return false;
  }
  flagForUpdate(object);
  return isDerived;
}

function refreshMaterial(
  material: Fields,
  key: string,
  inner: string,
  depth: number,
  isDerived: boolean,
): boolean {
  const [value, uniforms] = [material[key], material['uniforms']];
  if (material['uniformsNeedUpdate'] === false) material['uniformsNeedUpdate'] = true;
  if (key === 'uniforms' && material['isShaderMaterial']) {
    // Attaching a value may have made the uniform that holds it.
    if (depth < 2 || !isShown(material, inner)) followUniforms(material);
    return false;
  }
  const isUniform = isObject(value)
    ? 'equals' in value || key === 'userData'
    : READ_FROM_MATERIAL.test(key) || (typeof value === 'number' && isObject(uniforms) && key in uniforms);
  if (isDerived && !isUniform) material['needsUpdate'] = true;
  return false;
}

/** Sets `needsUpdate` and `uniformsNeedUpdate`, and recomputes a camera's matrices. */
export function flagForUpdate(value: unknown): void {
  if (!isObject(value) || isStandIn(value)) return;
  if (value['isCamera']) {
    (value['updateProjectionMatrix'] as (() => void) | undefined)?.call(value);
    (value as unknown as Camera).updateMatrixWorld();
  } else if ('needsUpdate' in value) {
    // three warns of a texture that has no image yet, and under WebGPU would destroy that of a render target.
    if (!value['isTexture'] || (value['image'] && !value['isRenderTargetTexture']))
      value['needsUpdate'] = true;
    if (value['uniformsNeedUpdate'] === false) value['uniformsNeedUpdate'] = true;
    if (value['mapSize']) dropOutgrownMap(value as unknown as LightShadow);
  }
}

/** Whether three derives something from it for the object that it is attached to. */
function isPart(object: Fields): boolean {
  return !!(object['isTexture'] || object['isBufferGeometry'] || object['isBufferAttribute']);
}

function attachedSlot({ instance }: Slot): Slot | null {
  const attachment = instance.current?.attachment;
  return attachment instanceof Claim ? slotOf(attachment) : null;
}

function holderAlong({ parent, instance }: Slot): Fields | null {
  const holder = parent ? holderAlong(parent)?.[parent.key] : instance.object;
  return isObject(holder) && !isStandIn(holder) ? holder : null;
}

/** A light's own target is in no scene, so no render places it. */
function aimAtTarget(target: Object3D | null): void {
  if (target?.parent === null) target.updateMatrixWorld();
}
