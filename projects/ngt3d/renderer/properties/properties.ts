import { checkProperty } from '../diagnostics/checks';
import { badParameters, badRef } from '../diagnostics/errors';
import { connectListeners, noteUpdate } from '../elements/listeners';
import { noteTemplateChange } from '../elements/watching';
import { hold } from '../lifetime/disposal';
import { attach, detach, VALUE_TAG } from '../tree/attach';
import type { ElementNode } from '../tree/nodes';
import { findInstance } from '../tree/records';
import { type Fields, isObject } from '../types';
import { parsePath } from './paths';
import { Claim, Rank, settingOf } from './slot';
import { changeClaim, stake, withdraw } from './slots';
import { changeVector } from './vector-shortcut';

type Source = 'attribute' | 'binding' | 'parameter';

/** What `[raycast]="null"` stands for. */
export function missEveryRay(): void {
  // No intersection is recorded.
}

/** Gives a property, a dotted path or one of the renderer's settings a value; undefined takes it back. */
export function setProperty(node: ElementNode, source: Source, name: string, given: unknown): void {
  const value = given === null && name === 'raycast' ? missEveryRay : given;
  try {
    let claim = findClaim(node, source, name);
    if (claim ? Object.is(claim.value, value) : value === undefined && source !== 'binding') return;
    claim ??= addClaim(node, source, name);
    if (name === 'parameters') return setParameters(node, claim, value);
    if (!changeVector(claim, value)) {
      hold(claim, value);
      if (claim.slot) changeClaim(claim, value);
      else changeSetting(node, claim, value);
    }
    if (ngDevMode) checkProperty(claim);
  } catch (error) {
    node.creator.report(error);
  }
  node.root?.invalidate();
  noteTemplateChange(node.handle, name);
  if (node.listeners) noteUpdate(node);
}

/** The same for the input of a typed element, which is given its attributes too, after the renderer was. */
export function setInput(object: object, name: string, value: unknown): void {
  const node = findInstance(object)?.focus;
  if (!node) return;
  const isAttribute =
    typeof value === 'string' &&
    findClaim(node, 'attribute', name)?.value === value &&
    !findClaim(node, 'binding', name);
  if (!isAttribute) setProperty(node, 'binding', name, value);
}

/** Gives the object of a primitive back as it was found. */
export function withdrawClaims(node: ElementNode): void {
  for (let claim = node.claims; claim; claim = claim.nextOfNode) withdraw(claim);
}

/** Undoes `withdrawClaims`. */
export function renewClaims(node: ElementNode): void {
  for (let claim = node.claims; claim; claim = claim.nextOfNode) {
    if (claim.slot || isSetting(node, claim.name)) continue;
    stake(claim, node.instance, parsePath(node, claim.name));
  }
}

/** Points the element's `[ref]` at its object, or at nothing once the element is dead. */
export function updateRef(node: ElementNode): void {
  const ref = settingOf(node, 'ref');
  if (!isObject(ref)) return;
  if (node.dead) clearRef(node, ref);
  else ref['nativeElement'] = node.handle;
}

function clearRef(node: ElementNode, ref: Fields): void {
  // Another element may have taken the ref already.
  if (ref['nativeElement'] === node.handle) ref['nativeElement'] = null;
}

function findClaim(node: ElementNode, source: Source, name: string): Claim | null {
  let claim = node.claims;
  while (claim && (claim.name !== name || sourceOf(claim) !== source)) claim = claim.nextOfNode;
  return claim;
}

function sourceOf({ rank }: Claim): Source {
  return rank === Rank.attribute ? 'attribute' : rank === Rank.parameter ? 'parameter' : 'binding';
}

function addClaim(node: ElementNode, source: Source, name: string): Claim {
  const path = isSetting(node, name) ? null : parsePath(node, name);
  const claim = new Claim(node, name, rankOf(node, source), source === 'attribute' ? 'text' : 'rules');
  claim.nextOfNode = node.claims;
  node.claims = claim;
  if (path) stake(claim, node.instance, path);
  return claim;
}

/** Angular sets every binding in its first pass, in the order written, so that is the order they come in. */
function rankOf(node: ElementNode, source: Source): number {
  if (source !== 'binding') return Rank[source];
  return findClaim(node, 'binding', 'parameters')
    ? Rank.bindingAfterParameters
    : Rank.bindingBeforeParameters;
}

function isSetting(node: ElementNode, name: string): boolean {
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
      return !(name in node.handle);
    default:
      return false;
  }
}

function changeSetting(node: ElementNode, claim: Claim, value: unknown): void {
  const { name } = claim;
  if (name === 'ref' && value && !isObject(value)) throw badRef(node);
  const before = settingOf(node, name);
  claim.value = value;
  const after = settingOf(node, name);
  if (before === after) return;
  if (name === 'ref') {
    if (isObject(before)) clearRef(node, before);
    updateRef(node);
  } else if (name === 'priority') {
    connectListeners(node);
  } else if (name === 'rawValue' || (name === 'attach' && !isSamePath(before, after))) {
    detach(node);
    attach(node);
  }
}

function isSamePath(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.join('.') === b.join('.');
}

function setParameters(node: ElementNode, claim: Claim, value: unknown): void {
  const record = value ?? {};
  if (!isObject(record) || Array.isArray(record) || sourceOf(claim) !== 'binding') throw badParameters(node);
  claim.value = value;
  for (let other = node.claims; other; other = other.nextOfNode) {
    if (other.rank === Rank.parameter && !Object.hasOwn(record, other.name)) {
      setProperty(node, 'parameter', other.name, undefined);
    }
  }
  for (const name of Object.keys(record)) setProperty(node, 'parameter', name, record[name]);
}
