import { checkAttachment } from '../diagnostics/checks';
import { badAttach } from '../diagnostics/errors';
import { Claim, Rank, settingClaim, settingOf } from '../model/claims';
import { type ElementNode, type Instance, Placeholder, VALUE_TAG } from '../model/nodes';
import { isEmbedded } from '../model/tree';
import { type Fields, hasFlag } from '../model/types';
import { noteChangeIn, noteTemplateChange } from '../model/watching';
import { claimAlone, stake, withdraw } from '../slots/filling';
import { parsePath } from '../slots/paths';
import { addChild, removeChild } from './child-order';
import { emit } from './listeners';

/** Joins an element to its target, in the way that its `attach` or its kind asks for. */
export function attach(node: ElementNode): void {
  const { target } = node;
  if (!target || node.connected || node.dead || node.handle instanceof Placeholder) return;
  const how = settingOf(node, 'attach') || defaultSlot(node, target.object);
  if (typeof how === 'function' && !node.root) return;
  node.connected = true;
  try {
    if (typeof how === 'function') {
      const cleanup: unknown = how(target.object, valueOf(node), node.root?.store);
      if (typeof cleanup === 'function') node.attachment = cleanup as () => void;
    } else if (!how) {
      if (joinsAsChild(node, target)) addChild(target, node);
    } else if (how !== 'none') {
      fillSlot(node, target, how);
    }
  } catch (error) {
    node.creator.report(error);
  }
  if (ngDevMode) checkAttachment(node);
  noteRelink(node, node.attachment);
  if (node.listeners && !node.instance.awaitsArgs)
    emit(node, 'attached', { parent: target.object, node: node.handle });
}

/** Undoes `attach`. */
export function detach(node: ElementNode): void {
  if (!node.connected) return;
  const { attachment } = node;
  node.connected = false;
  node.attachment = null;
  try {
    if (attachment instanceof Claim) withdraw(attachment);
    else if (attachment) attachment();
    else leaveParent(node);
  } catch (error) {
    node.creator.report(error);
  }
  noteRelink(node, attachment);
}

export function noteRelink(
  { root, instance, target, tag }: ElementNode,
  how: ElementNode['attachment'],
): void {
  root?.invalidate();
  if (target) noteTemplateChange(target.object, how instanceof Claim ? how.name : '');
  instance.onRelink?.();
  target?.onRelink?.();
  // A value is attached anew whenever it changes, which may be in every frame.
  if (target && tag !== VALUE_TAG) noteChangeIn(target);
}

export function attachesByFunction(node: ElementNode): boolean {
  return typeof settingOf(node, 'attach') === 'function';
}

/** Where a geometry or material goes by itself. A group has no place for either. */
function defaultSlot(node: ElementNode, parent: Fields): string | undefined {
  if (node.borrowed) return undefined;
  const object = node.handle;
  const slot = object['isBufferGeometry'] ? 'geometry' : object['isMaterial'] ? 'material' : undefined;
  return slot && (slot in parent || !hasFlag(parent, 'isObject3D')) ? slot : undefined;
}

function joinsAsChild(node: ElementNode, target: Instance): boolean {
  return hasFlag(node.handle, 'isObject3D') && hasFlag(target.object, 'isObject3D');
}

function valueOf(node: ElementNode): unknown {
  return node.tag === VALUE_TAG ? settingOf(node, 'rawValue') : node.handle;
}

function fillSlot(node: ElementNode, target: Instance, how: unknown): void {
  if (typeof how !== 'string' && !Array.isArray(how)) throw badAttach(node, how);
  const name = typeof how === 'string' ? how : how.join('.');
  const mode = node.tag === VALUE_TAG ? (settingClaim(node, 'rawValue')?.mode ?? 'rules') : 'assign';
  const claim = new Claim(node, name, isEmbedded(node) ? Rank.embeddedAttachment : Rank.attachment, mode);
  claim.value = valueOf(node);
  const path = claimAlone(claim, target, claim.value) ? null : parsePath(node, name);
  node.attachment = claim;
  if (path) stake(claim, target, path);
}

/** An object has one parent: when the latest of several primitives lets go, an earlier one has it back. */
function leaveParent(node: ElementNode): void {
  const { instance } = node;
  if (instance.addedBy !== node) return;
  removeChild(node);
  if (!instance.sharers) return;
  for (const other of instance.sharers) {
    const { target } = other;
    if (other.connected && target && !settingOf(other, 'attach') && joinsAsChild(other, target)) {
      return addChild(target, other);
    }
  }
}
