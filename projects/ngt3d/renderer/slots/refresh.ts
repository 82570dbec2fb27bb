import type { LightShadow, Mesh } from 'three';
import { isStandIn } from './stand-ins';
import { type Fields, isObject } from '../model/types';
import { findSlot, type Slot } from '../model/claims';

/** Tells three what it must derive again, now that the property of `slot` has changed. */
export function refresh(slot: Slot, holder: Fields): void {
  const { instance, key } = slot;
  if (slot.replaced) flagForUpdate(holder[key]);
  if (key === 'geometry') refreshGeometryUser(holder);
  if (!slot.parent) return flagForUpdate(holder);
  refreshAlong(slot.parent);
  if (key === 'position' && slot.parent.key === 'attributes') {
    for (const bounds of ['boundingBox', 'boundingSphere']) {
      if (instance.object[bounds] && !findSlot(instance.slots, bounds)) instance.object[bounds] = null;
    }
  }
}

/** Sets `needsUpdate` and `uniformsNeedUpdate`, and recomputes a camera's matrices. */
export function flagForUpdate(value: unknown): void {
  if (!isObject(value) || isStandIn(value)) return;
  if (value['isCamera']) {
    (value['updateProjectionMatrix'] as (() => void) | undefined)?.call(value);
    (value['updateMatrixWorld'] as () => void).call(value);
  } else if ('needsUpdate' in value) {
    // three warns of a texture that is flagged before it has an image.
    if (!value['isTexture'] || value['image']) value['needsUpdate'] = true;
    if (value['uniformsNeedUpdate'] === false) value['uniformsNeedUpdate'] = true;
    if (value['mapSize']) dropOutgrownMap(value as unknown as LightShadow);
  }
}

/** Flags the object and everything on the path to `slot`, and returns the value there. */
function refreshAlong(slot: Slot): unknown {
  const holder = slot.parent ? refreshAlong(slot.parent) : slot.instance.object;
  if (!slot.parent) flagForUpdate(holder);
  const value = isObject(holder) ? holder[slot.key] : undefined;
  flagForUpdate(value);
  return value;
}

/** three reads a geometry's morph targets only in the constructor of a mesh. */
function refreshGeometryUser(holder: Fields): void {
  const { geometry } = holder;
  if (!isObject(geometry) || isStandIn(geometry)) return;
  if (holder['isInstancedMesh']) holder['boundingSphere'] = holder['boundingBox'] = null;
  if (!holder['morphTargetInfluences'] && geometry['morphAttributes']) {
    (holder as Partial<Mesh>).updateMorphTargets?.();
  }
}

/** three sizes a shadow map when it makes it; without one, it makes another. */
function dropOutgrownMap(shadow: LightShadow): void {
  const { map, mapSize } = shadow;
  if (!map) return;
  const extents = shadow.getFrameExtents();
  const fits = (across: number, down: number): boolean =>
    map.width === mapSize.x * across && map.height === mapSize.y * down;
  if (fits(1, 1) || fits(extents.x, extents.y)) return;
  map.depthTexture?.dispose();
  map.dispose();
  shadow.mapPass?.dispose();
  shadow.map = shadow.mapPass = null;
}
