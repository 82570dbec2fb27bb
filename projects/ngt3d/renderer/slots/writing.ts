import { ABSENT, type Claim, type Slot } from '../model/claims';
import { beforeWrite } from '../model/hooks';
import { type Fields, isObject } from '../model/types';
import { nullFor } from './nulls';
import { coerce, copyInto, isCopiedInto, type Settable, takesNoText } from './rules';
import { forgetIfStandIn, isStandIn, realOf, standInAgain } from './stand-ins';

/** The latest snapshot for each key. Ten thousand meshes that began at the origin share one. */
const recentSnapshots = /* @__PURE__ */ new Map<string, Settable>();

export function readOriginal(holder: Fields, key: string): unknown {
  const value = holder[key];
  return value !== undefined || key in holder ? value : ABSENT;
}

/** Gives a property the value of a claim, remembering enough for `restore`. */
export function write(slot: Slot, holder: Fields, claim: Claim): void {
  beforeWrite?.(holder, slot);
  // The rules go by what three put there, never by what an earlier binding assigned.
  if (!slot.replaced) slot.original = forgetIfStandIn(readOriginal(holder, slot.key));
  slot.holder = holder;
  const { key, original } = slot;
  const target = isStandIn(original) ? undefined : original;
  const isText = typeof claim.value === 'string' && (claim.mode === 'text' || takesNoText(target));
  const value = isText ? coerce(claim.value as string, target) : (claim.value ?? nullFor(holder, target));
  if (claim.mode !== 'assign' && isCopiedInto(target, value, key)) {
    undoReplacement(slot, holder);
    copyInPlace(slot, target, value);
  } else {
    undoCopy(slot);
    assign(holder, key, isObject(value) ? realOf(value) : value);
    slot.replaced = true;
  }
}

/** Gives a property back the value it had before `write`. */
export function restore(slot: Slot, holder: Fields): void {
  beforeWrite?.(holder, slot);
  slot.holder = null;
  undoCopy(slot);
  undoReplacement(slot, holder);
  slot.original = undefined;
}

export function putBack(holder: Fields, key: string, original: unknown): void {
  if (original !== ABSENT) {
    assign(holder, key, isStandIn(original) ? standInAgain(holder, key) : original);
    return;
  }
  delete holder[key];
  if (!Array.isArray(holder)) return;
  while (holder.length > 0 && !(holder.length - 1 in holder)) holder.length--;
}

/** A setter may do more than store its value, such as turning an automatic choice off. */
function assign(holder: Fields, key: string, value: unknown): void {
  if (value === undefined || !Object.is(holder[key], value)) holder[key] = value;
}

function copyInPlace(slot: Slot, target: Settable, value: unknown): void {
  const tupleLength = Array.isArray(value) ? value.length : 0;
  // A shorter tuple must not inherit from a longer one, as an Euler would its order.
  if (tupleLength !== slot.tupleLength || value === null) undoCopy(slot);
  slot.tupleLength = tupleLength;
  if (value === null) return;
  slot.snapshot ??= snapshotOf(target, slot.key);
  copyInto(target, value);
}

export function snapshotOf(target: Settable, key: string): unknown {
  if (!target.clone) return 'mask' in target ? { mask: target['mask'] } : undefined;
  if (!target.equals) return target.clone();
  const recent = recentSnapshots.get(key);
  if (recent?.constructor === target.constructor && target.equals(recent)) return recent;
  const snapshot = target.clone();
  recentSnapshots.set(key, snapshot);
  return snapshot;
}

function undoCopy(slot: Slot): void {
  const { snapshot } = slot;
  if (snapshot === undefined) return;
  slot.snapshot = undefined;
  const target = slot.original as Settable;
  if (target.copy) target.copy(snapshot);
  else Object.assign(target, snapshot);
}

function undoReplacement(slot: Slot, holder: Fields): void {
  if (!slot.replaced) return;
  slot.replaced = false;
  putBack(holder, slot.key, slot.original);
}
