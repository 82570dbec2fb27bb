import { Claim, isSetting } from '../model/claims';
import { spares } from '../model/hooks';
import { DomNode, ElementNode, type Loan, type TreeNode } from '../model/nodes';
import { NOWHERE } from '../model/tree';
import { detach } from '../mounting/attach';
import { mount, mountChildren, setRoot } from '../mounting/mounting';
import { updateRef } from '../mounting/ref';
import { stake, withdraw } from '../slots/filling';
import { parsePath } from '../slots/paths';
import { reachesOut } from '../slots/shared-paths';
import { release, releaseHeld, retain, retainHeld } from './disposal';

/** Counts `node` among the elements and the users of its object, and makes it the current one. */
export function enlist(node: ElementNode): ElementNode {
  const { instance } = node;
  const { current } = instance;
  if (current && current !== node && !current.dead) instance.sharers ??= new Set([current]);
  instance.sharers?.add(node);
  instance.current = node;
  retain(instance);
  return node;
}

/** Ends the life of a node and of all that belongs to it. */
export function kill(node: TreeNode): void {
  if (node.dead || spares?.(node)) return;
  node.dead = true;
  node.loan?.nodes?.delete(node);
  for (let child = node.first; child; child = child.next) {
    if (outlivesParent(child)) mount(child, NOWHERE);
    else kill(child);
  }
  if (node instanceof ElementNode) return killElement(node);
  node.outlet?.instance?.guests?.delete(node);
  if (node.lends) endLoan(node.lends);
}

/** Undoes `kill`, for a node that Angular inserts again, as it does projected content on a hot reload. */
export function revive(node: TreeNode): void {
  if (!node.dead || (node instanceof DomNode && node.isHost)) return;
  node.dead = false;
  for (let child = node.first; child; child = child.next) revive(child);
  if (!(node instanceof ElementNode)) return;
  enlist(node);
  for (let claim = node.claims; claim; claim = claim.nextOfNode) {
    retainHeld(claim);
    if (!claim.slot && !claim.sole && !isSetting(node, claim.name))
      stake(claim, node.instance, parsePath(node, claim.name));
  }
  updateRef(node);
  mountChildren(node, node);
}

/** A host dies with its component, and projected content with the view that declared it. */
export function outlivesParent(node: TreeNode): boolean {
  return (node instanceof DomNode && !!node.isHost) || (!!node.loan && !node.loan.ended);
}

export function endLoan(loan: Loan): void {
  loan.ended = true;
  loan.nodes?.forEach(kill);
}

function killElement(node: ElementNode): void {
  const { instance, borrowed, target } = node;
  // What the renderer made inside an object that is itself on its way out need not be taken apart.
  const goesWithTarget = !borrowed && !instance.sharers && target?.owner?.dead && !target.sharers;
  if (!goesWithTarget || isInOthers(node.attachment)) {
    detach(node);
    node.target = null;
  }
  setRoot(node, null);
  instance.sharers?.delete(node);
  for (let claim = node.claims; claim; claim = claim.nextOfNode) {
    // The object of a primitive is given back as it was found, and so is any that a path leads into.
    if (borrowed || isInOthers(claim)) withdraw(claim);
    releaseHeld(claim);
  }
  updateRef(node);
  release(instance);
}

function isInOthers(claim: ElementNode['attachment']): boolean {
  return claim instanceof Claim && !!claim.slot && reachesOut(claim.slot);
}
