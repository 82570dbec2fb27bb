// `[args]` builds a geometry in place, and tells all that has derived something from it.
import { untracked } from '@angular/core';
import type { BufferGeometry } from 'three';
import { where } from '../diagnostics/errors';
import { makers } from '../elements/creation';
import { findClaim } from '../elements/properties';
import { hold } from '../lifetime/disposal';
import { Claim, Rank, type Slot, slotOf } from '../model/claims';
import type { ElementNode, Instance } from '../model/nodes';
import { findInstance } from '../model/records';
import { type Constructor, hasFlag, haveSameItems, isObject } from '../model/types';
import { noteTemplateChange } from '../model/watching';
import { noteRelink } from '../mounting/attach';
import { emit, noteUpdate } from '../mounting/listeners';
import { dropBounds } from '../slots/bounds';
import { refill } from '../slots/filling';
import { hasTargets } from '../slots/morphs';
import { renew } from '../slots/renewal';
import { flagMaterials, layoutForWebGpu } from '../slots/webgpu';
import { unblank } from './blanks';
import { build, keepArgs } from './building';

const TOO_EARLY =
  'was changed before it was built from its [args], and the change is lost.\n' +
  'Make it in (created), which is sent after each build.';
const CANNOT_FOLLOW =
  'was made from a geometry whose [args] have changed, and keeps its shape.\n' +
  'Give it a typed element of its own, or use *args for both.';

/** Geometries may be one another's arguments. */
const underWay: ElementNode[] = [];

/** Keeps the default of a blank geometry from being built, since its element binds `[args]`. */
export function awaitArgs(object: object): void {
  const instance = findInstance(object);
  if (instance && unblank(instance.object)) instance.awaitsArgs = true;
}

/** Builds the geometry of an element for these arguments, unless it has them already. */
export function setArgs(object: object, given: unknown): void {
  const node = findInstance(object)?.owner;
  // What stands in for a geometry that could not be made has been reported.
  if (!node || !hasFlag(object, 'isBufferGeometry')) return;
  awaitArgs(object);
  const args = argsIn(given, node);
  let claim = findClaim(node, 'binding', '*args');
  const before = claim?.value as readonly unknown[] | null | undefined;
  if (before === args || (before && args && haveSameItems(before, args))) return;
  if (ngDevMode && isChangedEarly(node)) node.creator.warn(`ngt3d: ${where(node)} ${TOO_EARLY}`);
  if (!claim) {
    claim = new Claim(node, '*args', Rank.bindingBeforeParameters, 'rules');
    claim.nextOfNode = node.claims;
    node.claims = claim;
  }
  claim.value = args && keepArgs(node, args);
  hold(claim, args);
  untracked(() => (isUntouched(node) ? buildFirst(claim) : rebuild(claim)));
}

/** Whether a geometry is new, and nothing has a say in it but the plain mesh that it is in. So are most. */
function isUntouched({ instance, listeners, attachment }: ElementNode): boolean {
  const isSole = attachment instanceof Claim && !!attachment.sole;
  return !!instance.awaitsArgs && isSole && !listeners && !instance.slots && instance.users === 1;
}

/** An effect or `ngOnInit` runs before its component's bindings, and so finds the geometry still empty. */
function isChangedEarly(node: ElementNode): boolean {
  const { instance, handle } = node;
  const hasAttributes = Object.keys(handle['attributes'] as object).length > 0;
  return !!instance.awaitsArgs && (!!handle['_transformed'] || (hasAttributes && isUntouched(node)));
}

function buildFirst(claim: Claim): void {
  const { node } = claim;
  const { handle } = node;
  if (claim.held || layoutForWebGpu(handle)) return rebuild(claim);
  node.instance.awaitsArgs = false;
  build(node, claim.value as readonly unknown[] | null);
  if (hasTargets(handle)) refill(node.instance, slotsWith(node.instance), () => undefined);
  noteRelink(node, node.attachment);
}

/** As with `*args`, null, undefined and `[null]` give nothing to draw. */
function argsIn(given: unknown, node: ElementNode): readonly unknown[] | null {
  if (Array.isArray(given)) return given.length === 1 && given[0] === null ? null : given;
  if (given === null || given === undefined) return null;
  node.creator.report(
    new TypeError(`ngt3d: ${where(node)} takes an array of constructor arguments, as in [args]="[2, 1, 1]".`),
  );
  return null;
}

function rebuild({ node, value }: Claim): void {
  if (underWay.includes(node)) return;
  underWay.push(node);
  try {
    replaceContents(node, value as readonly unknown[] | null);
    node.instance.holders?.forEach(follow);
  } finally {
    underWay.pop();
  }
}

function replaceContents(node: ElementNode, args: readonly unknown[] | null): void {
  const { instance, handle } = node;
  instance.awaitsArgs = false;
  // The renderers free the buffers of the attributes that it has at this moment.
  renew(handle);
  const slots = slotsWith(instance);
  const layout = layoutForWebGpu(handle);
  refill(instance, slots, () => {
    build(node, args?.some(isEmptyGeometry) ? null : args);
    // What these handlers do to the vertices has to be done to the new ones too.
    if (!node.listeners || isEmptyGeometry(handle)) return;
    emit(node, 'created', handle);
    if (node.connected) emit(node, 'attached', { parent: node.target?.object, node: handle });
  });
  if (layout !== layoutForWebGpu(handle)) for (const { holder } of slots) if (holder) flagMaterials(holder);
  noteTemplateChange(handle, 'args');
  for (const element of instance.elements()) noteRelink(element, element.attachment);
  if (node.listeners) noteUpdate(node);
}

/** The slots that an attachment or a binding has put an object in. */
function slotsWith(instance: Instance): Slot[] {
  const claims = [...instance.elements()]
    .map(({ attachment }) => attachment)
    .concat([...(instance.holders ?? [])]);
  return claims.flatMap((claim) =>
    claim instanceof Claim && slotOf(claim)?.winner() === claim ? (claim.slot ?? []) : [],
  );
}

/** For an element that binds the geometry, or has it among its own arguments. */
function follow(claim: Claim): void {
  const { node, slot, name } = claim;
  if (name === '*args' && node.handle['isBufferGeometry']) {
    if (makers.has(node.handle.constructor as Constructor)) rebuild(claim);
    else if (ngDevMode) node.creator.warn(`ngt3d: ${where(node)} ${CANNOT_FOLLOW}`);
    return;
  }
  if (!slot && node.handle['isInstancedMesh']) dropBounds(node.handle);
  node.root?.invalidate();
  noteTemplateChange(node.handle, 'geometry');
}

function isEmptyGeometry(value: unknown): boolean {
  return (
    isObject(value) &&
    !!value['isBufferGeometry'] &&
    !(value as unknown as BufferGeometry).attributes['position']
  );
}
