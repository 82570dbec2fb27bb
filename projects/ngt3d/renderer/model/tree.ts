import { DomNode, type Site, type TreeNode } from './nodes';
import { domNodeFor } from './records';

export const NOWHERE: Site = { instance: null, root: null };

/** Puts `node` among the children of `parent`, before `before` or else last. */
export function link(parent: TreeNode, node: TreeNode, before: TreeNode | null): void {
  unlink(node);
  const next = before?.parent === parent ? before : null;
  const previous = next ? next.previous : parent.last;
  node.parent = parent;
  node.previous = previous;
  node.next = next;
  if (previous) previous.next = node;
  else parent.first = node;
  if (next) next.previous = node;
  else parent.last = node;
}

export function unlink(node: TreeNode): void {
  const { parent, previous, next } = node;
  if (!parent) return;
  if (previous) previous.next = next;
  else parent.first = next;
  if (next) next.previous = previous;
  else parent.last = previous;
  node.parent = node.previous = node.next = null;
}

/** Brings what a DOM node already holds into the tree, when it first meets a scene. */
export function track(node: TreeNode): void {
  if (!(node instanceof DomNode) || node.tracked) return;
  node.tracked = true;
  const holder = (node.isHost && (node.handle as Element).shadowRoot) || node.handle;
  for (let handle = holder.firstChild; handle; handle = handle.nextSibling) {
    const child = domNodeFor(handle);
    track(child);
    link(node, child, null);
  }
}

/** Where the children of `parent` go: hosts and other DOM nodes pass them up. */
export function siteBelow(parent: TreeNode | null): Site {
  let node = parent;
  while (node instanceof DomNode && !node.outlet) node = node.parent;
  if (!node || node.dead) return NOWHERE;
  return node instanceof DomNode ? (node.outlet ?? NOWHERE) : node;
}

/** Tells a node that waits for it that it stands in a scene, and not in DOM that is shown over one. */
export function noticeHidden(node: DomNode): void {
  const { onHidden } = node;
  if (!onHidden) return;
  let above = node.parent;
  while (above instanceof DomNode && !above.outlet) above = above.pinnedIn ? null : above.parent;
  if (!above) return;
  node.onHidden = null;
  onHidden();
}

/** Whether a view container stands between `node` and the element above it. */
export function isEmbedded(node: TreeNode): boolean {
  return node.embedded || (node.parent instanceof DomNode && isEmbedded(node.parent));
}

/** Whether `a` comes before `b` in template order. Nodes of different trees are in no order. */
export function precedes(a: TreeNode, b: TreeNode): boolean {
  const aboveA = lineage(a);
  const aboveB = lineage(b);
  if (aboveA[0] !== aboveB[0]) return false;
  const fork = aboveA.findIndex((node, depth) => node !== aboveB[depth]);
  if (fork === -1) return a !== b;
  if (fork === aboveB.length) return false;
  // Looking both ways costs the distance between the two, not the length of the list.
  let ahead = aboveA[fork].next;
  let behind = aboveA[fork].previous;
  while (ahead && behind && ahead !== aboveB[fork] && behind !== aboveB[fork]) {
    ahead = ahead.next;
    behind = behind.previous;
  }
  return ahead === aboveB[fork] || behind === null;
}

function lineage(node: TreeNode): TreeNode[] {
  const nodes = [];
  for (let above: TreeNode | null = node; above; above = above.parent) nodes.push(above);
  return nodes.reverse();
}
