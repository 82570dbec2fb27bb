import { checkProperty } from '../diagnostics/checks';
import { badParameters, badRef } from '../diagnostics/errors';
import { hold } from '../lifetime/disposal';
import { Claim, isSetting, Rank, settingOf, slotOf } from '../model/claims';
import type { ElementNode } from '../model/nodes';
import { isObject } from '../model/types';
import { noteTemplateChange } from '../model/watching';
import { attach, detach } from '../mounting/attach';
import { connectListeners, noteUpdate } from '../mounting/listeners';
import { clearRef, updateRef } from '../mounting/ref';
import { changeClaim, claimAlone, stake } from '../slots/filling';
import { meaningOfNull } from '../slots/nulls';
import { parsePath } from '../slots/paths';

type Source = 'attribute' | 'binding' | 'parameter';

/** Gives a property, a dotted path or one of the renderer's settings a value; undefined takes it back. */
export function setProperty(node: ElementNode, source: Source, name: string, given: unknown): void {
  const value = given === null ? meaningOfNull(node.handle, name) : given;
  try {
    let claim = findClaim(node, source, name);
    if (claim ? Object.is(claim.value, value) : value === undefined && source !== 'binding') return;
    if (!claim) claim = addClaim(node, source, name, value);
    else if (claim.sole && !claimAlone(claim, node.instance, value)) slotOf(claim);
    if (name === 'parameters') return setParameters(node, claim, value);
    hold(claim, value);
    if (claim.slot) changeClaim(claim, value);
    else if (!claim.sole) changeSetting(node, claim, value);
    if (ngDevMode) checkProperty(claim);
  } catch (error) {
    node.creator.report(error);
  }
  node.root?.invalidate();
  noteTemplateChange(node.handle, name);
  if (node.listeners) noteUpdate(node);
}

export function findClaim(node: ElementNode, source: Source, name: string): Claim | null {
  let claim = node.claims;
  while (claim && (claim.name !== name || sourceOf(claim) !== source)) claim = claim.nextOfNode;
  return claim;
}

function sourceOf({ rank }: Claim): Source {
  return rank === Rank.attribute ? 'attribute' : rank === Rank.parameter ? 'parameter' : 'binding';
}

function addClaim(node: ElementNode, source: Source, name: string, value: unknown): Claim {
  const claim = new Claim(node, name, rankOf(node, source), source === 'attribute' ? 'text' : 'rules');
  const path =
    claimAlone(claim, node.instance, value) || isSetting(node, name) ? null : parsePath(node, name);
  claim.nextOfNode = node.claims;
  node.claims = claim;
  if (path) stake(claim, node.instance, path);
  return claim;
}

/** Of a binding and `[parameters]`, the one that first came later wins. */
function rankOf(node: ElementNode, source: Source): number {
  if (source !== 'binding') return Rank[source];
  return findClaim(node, 'binding', 'parameters')
    ? Rank.bindingAfterParameters
    : Rank.bindingBeforeParameters;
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
