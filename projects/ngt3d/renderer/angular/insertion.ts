import { revive } from '../lifetime/lifetime';
import { beforeTakingOut } from '../model/hooks';
import type { TreeNode } from '../model/nodes';
import { link, NOWHERE, siteBelow, unlink } from '../model/tree';
import { mount } from '../mounting/mounting';

/** Puts `node` in the tree and its elements in the scene. */
export function insert(holder: TreeNode, node: TreeNode, before: TreeNode | null, embedded: boolean): void {
  // Of several elements for one object, the one that holds `before` is meant.
  const parent = before?.parent?.handle === holder.handle ? before.parent : holder;
  link(parent, node, before);
  node.embedded = embedded;
  revive(node);
  mount(node, siteBelow(parent));
}

export function takeOut(node: TreeNode): void {
  beforeTakingOut?.(node);
  unlink(node);
  mount(node, NOWHERE);
}
