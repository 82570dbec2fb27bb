import type { Vector3 } from 'three';
import { flagForUpdate } from './refresh';
import type { Claim } from '../model/claims';

/**
 * The commonest change of all: three new numbers for a vector that was given three before, and that nothing
 * else has a say in. It does what `changeClaim` would, in fewer steps, or else nothing, and says which.
 */
export function changeVector(claim: Claim, value: unknown): boolean {
  const { slot, node } = claim;
  if (!slot || slot.claims !== claim || slot.parent || slot.child || node.attachment || claim.held)
    return false;
  const { holder } = slot;
  const vector = slot.original as Vector3;
  const wasCopied = slot.tupleLength === 3 && slot.snapshot !== undefined && !slot.replaced;
  if (!holder || !wasCopied || !vector.isVector3 || holder[slot.key] !== vector) return false;
  if (!Array.isArray(value) || value.length !== 3 || slot.instance.sharers) return false;
  if (typeof value[0] !== 'number' || typeof value[1] !== 'number' || typeof value[2] !== 'number')
    return false;
  claim.value = value;
  vector.fromArray(value);
  flagForUpdate(holder);
  return true;
}
