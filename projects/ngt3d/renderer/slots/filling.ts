// An object always looks as if its slots had been filled afresh, from the shortest path to the longest.
// A change therefore empties what lies over the changed slot, writes it, and fills those again.
import { cannotSet } from '../diagnostics/errors';
import { isStandIn, realOf } from './stand-ins';
import { precedes } from '../model/tree';
import type { Instance } from '../model/nodes';
import { type Fields, hasFlag, isObject } from '../model/types';
import { findInstance } from '../model/records';
import { noteTexture } from './color-space';
import { fitMorphs, hasOtherMorphs } from './morphs';
import { isIndex } from './paths';
import { refresh } from './refresh';
import { joinWriters, leaveWriters, reachesOut } from './shared-paths';
import { Claim, findSlot, findSole, Rank, Slot, slotOf } from '../model/claims';
import { writeSole } from './sole-claims';
import { putBack, readOriginal, restore, write } from './writing';

/** Deeper than any real chain of attachments; a primitive attached inside itself would never end. */
const MAX_ATTACH_DEPTH = 8;

/** Enters a claim on the property of `instance` at `path`. */
export function stake(claim: Claim, instance: Instance, path: readonly string[]): void {
  const slot = slotAt(instance, path);
  claim.slot = slot;
  let previous: Claim | null = null;
  let next = slot.claims;
  while (next && beats(next, claim)) {
    previous = next;
    next = next.nextInSlot;
  }
  claim.nextInSlot = next;
  if (previous) previous.nextInSlot = claim;
  else slot.claims = claim;
  if (slot.winner() === claim) update(slot);
}

/** Gives a new or sole claim a value if it can do without a slot, and says whether it can. */
export function claimAlone(claim: Claim, instance: Instance, value: unknown): boolean {
  return !overlaysOf(instance, 0) && writeSole(claim, instance, value);
}

export function changeClaim(claim: Claim, value: unknown): void {
  const { slot } = claim;
  const won = slot?.winner() === claim;
  claim.value = value;
  if (slot && (won || slot.winner() === claim)) update(slot);
}

export function withdraw(claim: Claim): void {
  const slot = slotOf(claim);
  if (!slot) return;
  const won = slot.winner() === claim;
  let previous: Claim | null = null;
  for (let other = slot.claims; other && other !== claim; other = other.nextInSlot) previous = other;
  if (previous) previous.nextInSlot = claim.nextInSlot;
  else slot.claims = claim.nextInSlot;
  claim.slot = claim.nextInSlot = null;
  if (won) update(slot);
  for (let above: Slot | null = slot; above; above = above.parent) {
    if (above.uncover && !hasAttachmentBelow(above)) update(above);
    if (!above.claims && !above.child) dropSlot(above);
  }
}

/** Gives an object new contents, with nothing written into it meanwhile. `outer` are the slots that hold it. */
export function refill(instance: Instance, outer: readonly Slot[], change: () => void): void {
  outer.forEach(emptyBelow);
  for (let slot = instance.slots; slot; slot = slot.sibling) empty(slot);
  change();
  for (let slot = instance.slots; slot; slot = slot.sibling) fill(slot);
  for (const slot of outer) {
    if (slot.holder) refitMorphs(refresh(slot, slot.holder));
    fillBelow(slot);
  }
}

function beats(a: Claim, b: Claim): boolean {
  if (a.rank !== b.rank) return a.rank > b.rank;
  return a.rank >= Rank.attachment && precedes(b.node, a.node);
}

function slotAt(instance: Instance, path: readonly string[]): Slot {
  const sole = findSole(instance, path[0] === 'quaternion' ? 'rotation' : path[0]);
  if (sole) slotOf(sole);
  let slot: Slot | null = null;
  for (const key of path) {
    const parent: Slot | null = slot;
    const first: Slot | null = parent ? parent.child : instance.slots;
    slot = findSlot(first, key);
    if (slot) continue;
    slot = new Slot(instance, parent, key);
    slot.sibling = first;
    if (parent) parent.child = slot;
    else instance.slots = slot;
  }
  return slot as Slot;
}

function dropSlot(slot: Slot): void {
  const { parent, instance } = slot;
  let previous: Slot | null = null;
  for (let other = parent ? parent.child : instance.slots; other && other !== slot; other = other.sibling) {
    previous = other;
  }
  if (previous) previous.sibling = slot.sibling;
  else if (parent) parent.child = slot.sibling;
  else instance.slots = slot.sibling;
}

function hasAttachmentBelow(slot: Slot): boolean {
  for (let child = slot.child; child; child = child.sibling) {
    if ((child.claims?.rank ?? 0) >= Rank.attachment || hasAttachmentBelow(child)) return true;
  }
  return false;
}

function update(slot: Slot): void {
  const overlays = overlaysOf(slot.instance, 0);
  overlays?.forEach(emptyBelow);
  updateOwn(slot);
  overlays?.reverse().forEach(fillBelow);
}

/**
 * The slots, outermost first, whose paths reach into an attached object: a mesh's `[material.color]`
 * lies over its material's own `[color]`.
 */
function overlaysOf(instance: Instance, depth: number): Slot[] | null {
  const attachment = instance.current?.attachment;
  if (!(attachment instanceof Claim) || depth >= MAX_ATTACH_DEPTH) return null;
  const { slot, node } = attachment;
  const outer = node.target && overlaysOf(node.target, depth + 1);
  return slot?.child ? [...(outer ?? []), slot] : outer;
}

function updateOwn(slot: Slot): void {
  const pair = rotationPair(slot);
  if (!pair) {
    emptyBelow(slot);
    return fill(slot);
  }
  pair.forEach(empty);
  pair.reverse().forEach(fill);
}

/** `rotation` and `quaternion` are one value under two names; if both are claimed, the later comes first. */
function rotationPair(slot: Slot): Slot[] | null {
  const top = slot.parent ?? slot;
  if (top.parent || (top.key !== 'rotation' && top.key !== 'quaternion')) return null;
  const twinKey = top.key === 'rotation' ? 'quaternion' : 'rotation';
  const twin = findSlot(top.instance.slots, twinKey);
  return twin && (findSlot(top, twinKey) ? [top, twin] : [twin, top]);
}

function fill(slot: Slot): void {
  const claim = slot.winner();
  if (!claim || isOverruled(slot, claim)) {
    release(slot);
  } else {
    try {
      writeClaim(slot, claim);
    } catch (error) {
      claim.node.creator.report(cannotSet(claim, error));
    }
  }
  fillBelow(slot);
}

/** Between a binding and `[parameters]` the later one wins, even where its path is the shorter. */
function isOverruled(slot: Slot, claim: Claim): boolean {
  for (let above = slot.parent; above; above = above.parent) {
    const rival = above.winner();
    if (rival?.node !== claim.node || rival.rank <= claim.rank) continue;
    if (rival.rank === Rank.parameter || claim.rank === Rank.parameter) return true;
  }
  return false;
}

function writeClaim(slot: Slot, claim: Claim): void {
  const holder = holderOf(slot, claim.rank >= Rank.attachment);
  if (holder !== slot.holder) release(slot);
  if (!holder) return;
  write(slot, holder, claim);
  if (reachesOut(slot)) joinWriters(slot, holder);
  noteTexture(slot, claim);
  refitMorphs(refresh(slot, holder));
}

/** The bindings of a mesh's influences lie over those that its geometry gives it. */
function refitMorphs(mesh: Fields | null): void {
  if (!mesh || !hasOtherMorphs(mesh)) return;
  const first = findInstance(mesh)?.slots ?? null;
  const slots = ['morphTargetInfluences', 'morphTargetDictionary'].flatMap(
    (key) => findSlot(first, key) ?? [],
  );
  slots.forEach(empty);
  fitMorphs(mesh);
  slots.forEach(fill);
}

function fillBelow(slot: Slot): void {
  for (let child = slot.child; child; child = child.sibling) fill(child);
}

function empty(slot: Slot): void {
  emptyBelow(slot);
  release(slot);
}

function emptyBelow(slot: Slot): void {
  for (let child = slot.child; child; child = child.sibling) empty(child);
  if (!slot.uncover) return;
  slot.uncover();
  slot.uncover = null;
}

function release(slot: Slot): void {
  const { holder } = slot;
  if (!holder) return;
  try {
    noteTexture(slot, null);
    const other = leaveWriters(slot, holder);
    const claim = other?.winner();
    if (other && claim) write(other, holder, claim);
    else restore(slot, holder);
    refitMorphs(refresh(slot, holder));
  } catch {
    // A setter may refuse the value that the property began with; the last one then stays.
  }
}

/** The object that has the slot's key, or null if the path breaks. Attachments make what is missing. */
function holderOf(slot: Slot, creates: boolean): Fields | null {
  const { parent } = slot;
  if (!parent) return slot.instance.object;
  const outer = holderOf(parent, creates);
  if (!outer) return null;
  const found = outer[parent.key];
  if (creates && needsContainer(found, slot.key)) {
    const covered = readOriginal(outer, parent.key);
    outer[parent.key] = isIndex(slot.key) ? [] : {};
    parent.uncover = () => putBack(outer, parent.key, covered);
    return outer[parent.key] as Fields;
  }
  return isObject(found) ? realOf(found) : null;
}

function needsContainer(found: unknown, key: string): boolean {
  if (found === undefined) return true;
  return isIndex(key) && (found === null || isStandIn(found) || hasFlag(found, 'isMaterial'));
}
