// Development only. Each check waits for the end of the pass, when bindings and children have arrived.
import { classNameOf, knownClassNames } from '../model/catalogue';
import { ABSENT, Claim, settingOf, type Slot } from '../model/claims';
import { type ElementNode, Placeholder } from '../model/nodes';
import { domNodeFor } from '../model/records';
import { afterSettling } from '../model/settle';
import { type Creator, type Fields, hasFlag, isObject } from '../model/types';
import { where } from './errors';
import { closest, propertyNames, tagOf } from './suggestions';

const SETTINGS = ['attach', 'parameters', 'rawValue'];
const MOTION = ['transition', 'enter', 'leave'];

/** Where each kind of object usually goes, for those that are of no use without `attach`. */
const USUAL_SLOTS: Record<`is${string}`, string> = {
  isTexture: 'map',
  isColor: 'background',
  isFog: 'fog',
  isFogExp2: 'fog',
  isBufferAttribute: 'attributes.position',
};

const ARGS_ADVICE =
  'only the typed element of a geometry builds from that.\nWrite *args="[…]", or import NGT_ELEMENTS.';

const checkedClaims = /* @__PURE__ */ new WeakSet<Claim>();

export function checkTag(tag: string, element: Node, creator: Creator): void {
  if (!tag.startsWith('ngt-') || globalThis.customElements?.get(tag)) return;
  afterSettling(() => {
    if (domNodeFor(element).isHost) return;
    const name = classNameOf(tag);
    const near = closest(name, [...knownClassNames(), 'Primitive', 'Value']);
    const advice = near
      ? `Did you mean <${tagOf(near)}>? For a class of your own, call extend({ MyClass }).`
      : `Call extend({ ${name} }) before it is rendered; if it is a component, add it to the imports.`;
    creator.report(new Error(`ngt3d: ${where({ tag, creator })} is not in the catalogue.\n${advice}`));
  });
}

/** The directive takes the attribute away again, and keeps a binding from ever coming here. */
function checkMotion(claim: Claim): void {
  checkedClaims.add(claim);
  afterSettling(() => {
    const { node, name, value } = claim;
    if (value === undefined || !isInUse(node)) return;
    const advice = "For it to move, import NGT_MOTION from 'ngt3d/motion'.";
    node.creator.warn(`ngt3d: ${where(node)} sets "${name}", which does nothing by itself.\n${advice}`);
  });
}

export function checkProperty(claim: Claim): void {
  const isOfMotion = MOTION.includes(claim.name) && (!claim.slot || claim.slot.original === ABSENT);
  if (isOfMotion && !checkedClaims.has(claim)) return checkMotion(claim);
  if (!claim.slot || claim.value === undefined || checkedClaims.has(claim)) return;
  if (claim.slot.holder && claim.slot.original !== ABSENT) return;
  checkedClaims.add(claim);
  afterSettling(() => {
    const { node, slot, name } = claim;
    const problem =
      slot &&
      isInUse(node) &&
      (name === 'args' ? ARGS_ADVICE : problemWith(slot, slot.parent ? [] : SETTINGS));
    if (problem) node.creator.warn(`ngt3d: ${where(node)} sets "${name}", but ${problem}`);
  });
}

export function checkAttachment(node: ElementNode): void {
  if (node.instance.addedBy === node) return;
  afterSettling(() => {
    const parent = node.target?.object;
    if (!parent || parent instanceof Placeholder || !node.connected || !isInUse(node)) return;
    const { attachment } = node;
    if (attachment instanceof Claim) {
      const problem = attachment.slot && attachment.value !== undefined && problemWith(attachment.slot, []);
      if (problem)
        node.creator.warn(`ngt3d: ${where(node)} attaches to "${attachment.name}", but ${problem}`);
    } else if (!settingOf(node, 'attach') && node.instance.users === 1 && !settingOf(node, 'ref')) {
      const advice = adviceForUnattached(node, parent);
      if (advice) node.creator.warn(`ngt3d: ${where(node)} is not attached to anything.\n${advice}`);
    }
  });
}

function isInUse(node: ElementNode): boolean {
  return !node.dead && !(node.handle instanceof Placeholder);
}

/** Says where the path to a slot breaks. A new key is allowed, so it counts only if it looks like a slip. */
function problemWith(slot: Slot, alsoKnown: readonly string[]): string | undefined {
  const path: Slot[] = [];
  for (let step: Slot | null = slot; step; step = step.parent) path.unshift(step);
  let holder: Fields = slot.instance.object;
  let holderName = `its ${kindOf(holder)}`;
  for (const step of path) {
    const { key } = step;
    const value = holder[key];
    const isNew = step.original === ABSENT || !(key in holder) || (step.uncover && !Array.isArray(value));
    const isRecord = Array.isArray(holder) || holder.constructor === Object;
    const names = isNew && !(isRecord && step.holder) ? [...propertyNames(holder), ...alsoKnown] : [];
    const near = closest(
      key,
      names.filter((name) => name !== key),
    );
    if (near) return `${holderName} has no "${key}".\nDid you mean "${near}"?`;
    if (step === slot) break;
    if (value === undefined)
      return `${holderName} has no "${key}".\nCheck the path, or give it that property.`;
    // A slot with a claim is waiting for its value, such as a texture that is still loading.
    if (!isObject(value)) return step.claims ? undefined : `"${key}" is ${value}.\nGive it an object first.`;
    holder = value;
    holderName = `"${key}"`;
  }
  return undefined;
}

function adviceForUnattached(node: ElementNode, parent: Fields): string | undefined {
  const object = node.handle;
  const usual = Object.entries(USUAL_SLOTS).find(([flag]) => object[flag])?.[1];
  const ownSlot = object['isMaterial'] ? 'material' : object['isBufferGeometry'] ? 'geometry' : undefined;
  if (ownSlot && !(ownSlot in parent)) {
    return `A ${kindOf(parent)} has no ${ownSlot}. Move it into a mesh, or write attach="none".`;
  }
  if (object['isObject3D'] && !hasFlag(parent, 'isObject3D')) {
    return `A ${kindOf(parent)} cannot have children. Move it out, or name a property with attach="…".`;
  }
  if (node.tag === 'ngt-value')
    return 'Name the property that gets the value, as in attach="material.opacity".';
  const example = usual ?? ownSlot;
  return example && `Name the property that it goes in, as in attach="${example}", or write attach="none".`;
}

function kindOf(object: Fields): string {
  return typeof object['type'] === 'string'
    ? object['type']
    : (object.constructor?.name.replace(/^_/, '') ?? 'object');
}
