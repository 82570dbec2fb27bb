import { precedes } from './tree';
import { ElementNode, type Instance, type TreeNode } from './nodes';
import { findInstance } from './records';

/** Sorts nodes into template order. */
export function compareNodes(a: TreeNode, b: TreeNode): number {
  return precedes(a, b) ? -1 : precedes(b, a) ? 1 : 0;
}

/** Sorts objects into the template order of their elements. */
export function compareElements(a: object, b: object): number {
  const [first, second] = [findInstance(a)?.current, findInstance(b)?.current];
  return first && second ? compareNodes(first, second) : 0;
}

/** The elements that are mounted in an object: those of its own elements, then those of outlets that point at it. */
export function elementsIn(parent: Instance): ElementNode[] {
  const found: ElementNode[] = [];
  const collect = (holder: TreeNode): void => {
    for (let node = holder.first; node; node = node.next) {
      if (node instanceof ElementNode) found.push(node);
      else if (!node.outlet) collect(node);
    }
  };
  [...parent.elements()].sort(compareNodes).forEach(collect);
  if (parent.guests) [...parent.guests].sort(compareNodes).forEach(collect);
  return found;
}
