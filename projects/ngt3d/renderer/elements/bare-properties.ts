// The property rules, for objects and values that no template names.
import { untracked } from '@angular/core';
import { releaseHeld } from '../lifetime/disposal';
import { noteUpdate } from '../mounting/listeners';
import { ElementNode, Instance } from '../model/nodes';
import { findInstance, instanceFor } from '../model/records';
import type { Creator, Fields } from '../model/types';
import { parsePath } from '../slots/paths';
import { setProperty } from './properties';
import { Claim, Rank } from '../model/claims';
import { stake, withdraw } from '../slots/filling';

/** A call from the user's code has a caller to throw to. */
const CALLER: Creator = {
  name: '',
  report: (error) => {
    throw error;
  },
  warn: () => undefined,
};

/**
 * Keeps a record of properties on an object that is no element, such as the canvas's camera, by the same
 * rules as `[parameters]`. `tag` names its source in messages. The result replaces the record;
 * with `isOver`, the properties stay, but no longer keep the objects of elements from being disposed.
 */
export function bindProperties(
  object: object,
  tag: string,
  creator: Creator,
): (record: object | undefined, isOver?: boolean) => void {
  const node = new ElementNode(tag, instanceFor(object), creator);
  return (record, isOver) => {
    if (!isOver) return setProperty(node, 'binding', 'parameters', record);
    for (let claim = node.claims; claim && !node.dead; claim = claim.nextOfNode) releaseHeld(claim);
    node.dead = true;
  };
}

/** Sets properties once. Its slots are thrown away, so nothing is remembered or restored. */
export function applyProperties(object: object, record: object): void {
  const element = findInstance(object)?.current;
  const node = new ElementNode(element?.tag ?? 'applyProps', new Instance(object as Fields), CALLER);
  // A dead element keeps nothing from being disposed.
  node.dead = true;
  node.root = element?.root ?? null;
  untracked(() => {
    for (const [name, value] of Object.entries(record)) setProperty(node, 'parameter', name, value);
  });
  if (element?.listeners) noteUpdate(element);
}

/** Fills the slot at a dotted path, as an attached child would; the result puts back what was there. */
export function claimPath(object: object, path: string, value: unknown, byRules: boolean): () => void {
  const node = new ElementNode('attach', instanceFor(object), CALLER);
  const claim = new Claim(node, path, Rank.embeddedAttachment, byRules ? 'rules' : 'assign');
  claim.value = value;
  stake(claim, node.instance, parsePath(node, path));
  return () => withdraw(claim);
}
