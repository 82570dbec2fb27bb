import { connectListeners } from './listeners';
import { noteTextures } from '../slots/color-space';
import { oncePerPass } from '../model/settle';
import { noticeHidden } from '../model/tree';
import type { SceneRoot } from '../model/types';
import { attach, attachesByFunction, detach } from './attach';
import { reorderChildren } from './child-order';
import { ElementNode, type Instance, type Site, type TreeNode } from '../model/nodes';

/** Most removals are the first half of a move, so an element keeps its root until the pass ends. */
const uprootLater = /* @__PURE__ */ oncePerPass<ElementNode>('structure', (nodes) => {
  for (const node of nodes) if (!node.target) setRoot(node, null);
});

/** Puts the elements at the top of `node` into `site`, taking them from where they were. */
export function mount(node: TreeNode, site: Site): void {
  if (node instanceof ElementNode) return mountElement(node, site);
  noticeHidden(node);
  if (!node.outlet) mountChildren(node, site);
  else if (node.outlet.instance) reorderChildren(node.outlet.instance);
}

export function mountChildren(parent: TreeNode, site: Site): void {
  for (let child = parent.first; child; child = child.next) mount(child, site);
}

function mountElement(node: ElementNode, { instance, root }: Site): void {
  if (node.dead) return;
  detach(node);
  node.target = instance;
  if (instance) {
    setRoot(node, root);
    attach(node);
  } else if (node.root) {
    uprootLater(node);
  }
}

/** Moves an element, and all below it, to another canvas or portal. */
export function setRoot(node: ElementNode, root: SceneRoot | null): void {
  if (node.root === root) return;
  // An attach function is given the store, so it holds only as long as the root does.
  const rerun = attachesByFunction(node);
  if (rerun) detach(node);
  node.root = root;
  connectListeners(node);
  noteTextures(node);
  if (rerun) attach(node);
  setRootBelow(node, root);
  setRootOfGuests(node.instance, root);
}

function setRootBelow(parent: TreeNode, root: SceneRoot | null): void {
  for (let child = parent.first; child; child = child.next) {
    if (!(child instanceof ElementNode)) {
      if (!child.outlet) setRootBelow(child, root);
    } else if (!child.dead || !root) {
      setRoot(child, root);
    }
  }
}

function setRootOfGuests({ guests }: Instance, root: SceneRoot | null): void {
  if (!guests) return;
  for (const guest of guests) {
    if (!guest.outlet?.follows) continue;
    guest.outlet.root = root;
    setRootBelow(guest, root);
  }
}
