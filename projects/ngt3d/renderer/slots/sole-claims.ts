// The commonest claims have a property to themselves: a place, a colour, the geometry and material of a mesh.
// They are written here in few steps and without a slot, which they get once anything else has a say.
import { type Claim, findSlot, findSole } from '../model/claims';
import { beforeWrite } from '../model/hooks';
import type { Instance } from '../model/nodes';
import { type Fields, isObject } from '../model/types';
import { hasTargets } from './morphs';
import { flagForUpdate } from './refresh';
import { coerce, copyInto, type Settable } from './rules';
import { FORGOTTEN, isStandIn, realOf } from './stand-ins';
import { snapshotOf } from './writing';

/** Gives a new or sole claim a value, with the result that a slot would have; or does nothing. It says which. */
export function writeSole(claim: Claim, instance: Instance, value: unknown): boolean {
  const { object, slots } = instance;
  const { name, sole } = claim;
  if (!sole && (findSlot(slots, name) || findSole(instance, name))) return false;
  if (name === 'rotation' && findSlot(slots, 'quaternion')) return false;
  const isPart = name === 'geometry' || name === 'material';
  const first = isPart ? replaceStandIn(object, name, value) : copy(claim, object, value);
  if (!first) return false;
  claim.value = value;
  if (sole) return true;
  claim.sole = first;
  claim.nextInSlot = instance.soles;
  instance.soles = claim;
  return true;
}

function replaceStandIn(mesh: Fields, key: string, value: unknown): object | null {
  if (!isObject(value) || !isStandIn(mesh[key])) return null;
  if (key === 'material' ? !value['isMaterial'] : !value['isBufferGeometry'] || hasTargets(value))
    return null;
  flagForUpdate((mesh[key] = realOf(value)));
  return FORGOTTEN;
}

function copy(claim: Claim, object: Fields, given: unknown): object | null {
  const { name, mode, sole } = claim;
  const isColor = name === 'color';
  if (mode === 'assign' || !(isColor || name === 'position' || name === 'scale' || name === 'rotation'))
    return null;
  const target = object[name] as Settable | undefined;
  const value = mode === 'text' ? coerce(given as string, target) : given;
  const fits = isColor
    ? target?.['isColor'] && object['isMaterial'] && !object['isShaderMaterial']
    : (target?.['isVector3'] || target?.['isEuler']) && object['isObject3D'];
  if (
    !target ||
    !fits ||
    !(typeof value === 'number' || (isColor ? typeof value === 'string' : isTriple(value)))
  )
    return null;
  beforeWrite?.(object, claim);
  const first = sole ?? (snapshotOf(target, name) as object);
  copyInto(target, value);
  if (!isColor) flagForUpdate(object);
  return first;
}

function isTriple(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 3) return false;
  return typeof value[0] === 'number' && typeof value[1] === 'number' && typeof value[2] === 'number';
}
