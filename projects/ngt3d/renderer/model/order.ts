import { precedes } from './tree';
import { ElementNode, type Instance, type TreeNode } from './nodes';
import { domNodeFor, findInstance } from './records';

/** Enough for the anchors and hosts that lie between a row and the end of its parent. */
const MOST_STEPS = 24;

/** Sorts nodes into template order. */
export function compareNodes(a: TreeNode, b: TreeNode): number {
  return precedes(a, b) ? -1 : precedes(b, a) ? 1 : 0;
}

/** Sorts objects into the template order of their elements. */
export function compareElements(a: object, b: object): number {
  const [first, second] = [findInstance(a)?.current, findInstance(b)?.current];
  return first && second ? compareNodes(first, second) : 0;
}

/** The objects of the elements at the top of a component's template. */
export function objectsOfHost(host: Node): object[] {
  const found: ElementNode[] = [];
  collect(domNodeFor(host), found);
  return found.map(({ handle }) => handle);
}

/** The elements that are mounted in an object: those of its own elements, then those of outlets that point at it. */
export function elementsIn(parent: Instance): ElementNode[] {
  const found: ElementNode[] = [];
  for (const holder of [...parent.elements()].sort(compareNodes)) collect(holder, found);
  if (parent.guests) for (const guest of [...parent.guests].sort(compareNodes)) collect(guest, found);
  return found;
}

/** Whether no element comes after `node` in `parent`. It looks only a little way, and says no if in doubt. */
export function isLastIn(parent: Instance, node: ElementNode): boolean {
  const { guests } = parent;
  if (parent.sharers || (guests && guests.size > (parent.current ? 0 : 1))) return false;
  let at: TreeNode = node;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const { next, parent: above }: TreeNode = at;
    if (next ? next.first || next instanceof ElementNode : !above) return false;
    at = (next ?? above) as TreeNode;
    if (at instanceof ElementNode || (!next && at.outlet)) return true;
  }
  return false;
}

function collect(holder: TreeNode, found: ElementNode[]): void {
  for (let node = holder.first; node; node = node.next) {
    if (node instanceof ElementNode) found.push(node);
    else if (!node.outlet) collect(node, found);
  }
}
