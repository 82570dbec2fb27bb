// Angular names only the root nodes of a view that it destroys, so the rest are found by walking down.
import { enlist } from '../elements/sharing';
import { renewClaims, updateRef, withdrawClaims } from '../properties/properties';
import { detach } from '../tree/attach';
import { mount, mountChildren, setRoot } from '../tree/mounting';
import { NOWHERE } from '../tree/node-tree';
import { DomNode, ElementNode, type Loan, type TreeNode } from '../tree/nodes';
import { release, retain } from './disposal';

/** Ends the life of a node and of all that belongs to it. */
export function kill(node: TreeNode): void {
  if (node.dead) return;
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
  retain(node.instance);
  for (let claim = node.claims; claim; claim = claim.nextOfNode) claim.held?.forEach(retain);
  renewClaims(node);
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
  if (!goesWithTarget) {
    detach(node);
    node.target = null;
  }
  setRoot(node, null);
  instance.sharers?.delete(node);
  if (borrowed) withdrawClaims(node);
  updateRef(node);
  for (let claim = node.claims; claim; claim = claim.nextOfNode) claim.held?.forEach(release);
  release(instance);
}
