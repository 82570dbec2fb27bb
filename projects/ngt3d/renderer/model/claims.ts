import { type ElementNode, type Instance, VALUE_TAG } from './nodes';
import type { Fields } from './types';

/** Of two claims on one slot, the higher rank wins. */
export const Rank = {
  attribute: 0,
  bindingBeforeParameters: 1,
  parameter: 2,
  bindingAfterParameters: 3,
  attachment: 4,
  embeddedAttachment: 5,
} as const;

/** The original of a property that did not exist. */
export const ABSENT = /* @__PURE__ */ Symbol();

/** How a value is written: coerced from an attribute's text, by the property rules, or as it is. */
export type Mode = 'text' | 'rules' | 'assign';

/** The wish of an attribute, binding, parameter or attached child that a property have some value. */
export class Claim {
  /** Undefined wishes nothing. */
  value: unknown = undefined;
  /** Null for a sole claim, and for what is said to the renderer, such as `attach`, and not to the object. */
  slot: Slot | null = null;
  /** On a sole claim, which has its property to itself: what a slot would remember of the first value. */
  sole: object | null = null;
  /** The renderer's own objects in the value, which it keeps from being disposed. */
  declare held?: Instance[] | null;
  nextOfNode: Claim | null = null;
  /** Of a sole claim, the next that the object has. */
  nextInSlot: Claim | null = null;

  constructor(
    readonly node: ElementNode,
    readonly name: string,
    readonly rank: number,
    readonly mode: Mode,
  ) {}
}

/** A property that has claims on it or below it. The slots of an object are a tree of its paths. */
export class Slot {
  child: Slot | null = null;
  sibling: Slot | null = null;
  /** Strongest first. */
  claims: Claim | null = null;
  /** The object that was written to, while the slot is filled. */
  holder: Fields | null = null;
  /** What the property held before, and whether something else has been assigned in its place. */
  original: unknown = undefined;
  replaced = false;
  /** The earlier contents of the original, when it was changed in place, and the length of the tuple used. */
  snapshot: unknown = undefined;
  tupleLength = 0;
  /** Removes the array or record that was made here for the attachments below. */
  declare uncover?: (() => void) | null;
  /** The texture that it shows. */
  declare texture?: object | null;

  constructor(
    readonly instance: Instance,
    readonly parent: Slot | null,
    readonly key: string,
  ) {}

  winner(): Claim | null {
    let claim = this.claims;
    while (claim && claim.value === undefined) claim = claim.nextInSlot;
    return claim;
  }
}

export function findSlot(first: Slot | null, key: string): Slot | null {
  let slot = first;
  while (slot && slot.key !== key) slot = slot.sibling;
  return slot;
}

/** The slot of a claim. A sole one gets it now, as it would have been had it been there from the start. */
export function slotOf(claim: Claim): Slot | null {
  const { sole, node, name, value } = claim;
  if (!sole) return claim.slot;
  const instance = claim.rank < Rank.attachment ? node.instance : (node.target as Instance);
  if (instance.soles === claim) instance.soles = claim.nextInSlot;
  for (let other = instance.soles; other; other = other.nextInSlot)
    if (other.nextInSlot === claim) other.nextInSlot = claim.nextInSlot;
  claim.sole = claim.nextInSlot = null;
  const slot = new Slot(instance, null, name);
  slot.sibling = instance.slots;
  slot.claims = claim;
  slot.holder = instance.object;
  slot.replaced = !('equals' in sole);
  slot.original = slot.replaced ? sole : instance.object[name];
  if (!slot.replaced) slot.snapshot = sole;
  slot.tupleLength = Array.isArray(value) ? 3 : 0;
  return (claim.slot = instance.slots = slot);
}

export function findSole({ soles }: Instance, key: string): Claim | null {
  let claim = soles;
  while (claim && claim.name !== key) claim = claim.nextInSlot;
  return claim;
}

/** Whether a template gives a value to this property of the object. */
export function isClaimed(instance: Instance | null | undefined, key: string): boolean {
  return !!instance && !!(findSole(instance, key) ?? findSlot(instance.slots, key)?.winner());
}

/** The paths of an object that anything but an attribute has a claim on, with or without a value. */
export function boundPaths(instance: Instance): string[] {
  const claims: Claim[] = [];
  for (let claim = instance.current?.claims; claim; claim = claim.nextOfNode) claims.push(claim);
  for (let claim = instance.soles; claim; claim = claim.nextInSlot) claims.push(claim);
  const collect = (first: Slot | null): void => {
    for (let slot = first; slot; slot = slot.sibling) {
      for (let claim = slot.claims; claim; claim = claim.nextInSlot) claims.push(claim);
      collect(slot.child);
    }
  };
  collect(instance.slots);
  return [...new Set(claims.filter(({ rank }) => rank !== Rank.attribute).map(({ name }) => name))];
}

/** The strongest claim that gives a value to one of the renderer's own settings, such as `attach`. */
export function settingClaim(node: ElementNode, name: string): Claim | null {
  let best: Claim | null = null;
  for (let claim = node.claims; claim; claim = claim.nextOfNode) {
    if (claim.name === name && claim.value !== undefined && (!best || claim.rank > best.rank)) best = claim;
  }
  return best;
}

export function settingOf(node: ElementNode, name: string): unknown {
  return settingClaim(node, name)?.value;
}

/** Whether a name is said to the renderer, and is no property of the object. */
export function isSetting(node: ElementNode, name: string): boolean {
  switch (name) {
    case 'attach':
    case 'dispose':
    case 'parameters':
    case 'ref':
    case '*args':
      return true;
    case 'rawValue':
      return node.tag === VALUE_TAG;
    case 'priority':
    case 'transition':
      return !(name in node.handle);
    default:
      return false;
  }
}
