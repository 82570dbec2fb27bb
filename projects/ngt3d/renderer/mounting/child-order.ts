import type { Object3D } from 'three';
import { oncePerPass } from '../model/settle';
import type { Creator } from '../model/types';
import { elementsIn, isLastIn } from '../model/order';
import type { ElementNode, Instance } from '../model/nodes';
import { findInstance } from '../model/records';

interface Departure {
  readonly child: Instance;
  readonly creator: Creator;
}

const settleChildren = /* @__PURE__ */ oncePerPass<Instance>('structure', (parents) => {
  const left = departures;
  departures = [];
  const notices = left.map(({ child, creator }) => (child.addedBy ? null : cutLoose(child, creator)));
  for (const parent of parents) putInOrder(parent);
  for (const notify of notices) notify?.();
  for (const { child } of left) if (!child.addedTo) child.goHome?.();
});
let departures: Departure[] = [];

/** Adds the object of `node` to `parent` now; unless it comes last, it gets its place in `children` when the pass ends. */
export function addChild(parent: Instance, node: ElementNode): void {
  const child = node.instance;
  child.addedBy = node;
  const isBack = child.addedTo === parent && object3D(child).parent === object3D(parent);
  if (!parent.childrenUnsettled && (child.addedTo || !child.owner || !isLastIn(parent, node)))
    unsettle(parent);
  if (isBack) return;
  if (!child.owner && !child.addedTo) child.goHome = wayHome(object3D(child));
  cutLoose(child, node.creator)?.();
  child.addedTo = parent;
  object3D(parent).add(object3D(child));
}

/**
 * Removes the object of `node` when the pass ends, unless it is back by then: Angular moves a view by
 * removing and inserting it, and `Object3D.remove` searches the whole list for each child.
 */
export function removeChild(node: ElementNode): void {
  const child = node.instance;
  if (child.addedBy !== node || !child.addedTo) return;
  child.addedBy = null;
  departures.push({ child, creator: node.creator });
  unsettle(child.addedTo);
}

function wayHome(object: Object3D): (() => void) | null {
  const home = object.parent;
  if (!home) return null;
  const index = home.children.indexOf(object);
  return () => {
    if (object.parent) return;
    home.add(object);
    if (home.children.at(-1) === object) home.children.splice(index, 0, home.children.pop() as Object3D);
  };
}

function unsettle(parent: Instance): void {
  if (parent.childrenUnsettled) return;
  parent.childrenUnsettled = true;
  settleChildren(parent);
}

/** Takes `child` from its parent, apart from its entry in `children`. The result tells three's listeners. */
function cutLoose(child: Instance, creator: Creator): (() => void) | null {
  const from = child.addedTo;
  if (!from) return null;
  child.addedTo = null;
  const object = object3D(child);
  const parent = object3D(from);
  let finish: () => void;
  if (overridesRemove(parent)) {
    finish = () => parent.remove(object);
  } else if (object.parent === parent) {
    object.parent = null;
    unsettle(from);
    finish = () => {
      object.dispatchEvent({ type: 'removed' });
      parent.dispatchEvent({ type: 'childremoved', child: object });
    };
  } else {
    // Moved by hand since: the renderer's own object leaves all the same, the user's stays there.
    finish = () => child.owner && object.removeFromParent();
  }
  return () => {
    try {
      finish();
    } catch (error) {
      creator.report(error);
    }
  };
}

function overridesRemove(parent: Object3D): boolean {
  let base: object | null = parent;
  while (base && !Object.hasOwn(base, 'traverseAncestors')) base = Object.getPrototypeOf(base);
  return parent.remove !== (base as Object3D | null)?.remove;
}

/** Rewrites `children`: those added by hand keep their places, and the declared ones fill the rest. */
function putInOrder(parent: Instance): void {
  parent.childrenUnsettled = false;
  const object = object3D(parent);
  const { children } = object;
  const declared = declaredChildren(parent);
  let kept = 0;
  let placed = 0;
  for (const child of children) {
    const instance = findInstance(child);
    if (instance && child.parent !== object) continue;
    if (instance?.addedTo !== parent) children[kept++] = child;
    else if (placed < declared.length) children[kept++] = declared[placed++];
  }
  children.length = kept;
}

function declaredChildren(parent: Instance): Object3D[] {
  return elementsIn(parent)
    .filter((node) => node.instance.addedBy === node && node.handle['parent'] === parent.object)
    .map((node) => object3D(node.instance));
}

function object3D(instance: Instance): Object3D {
  return instance.object as unknown as Object3D;
}

/** Has `children` put in order again, after something that holds them has moved. */
export function reorderChildren(parent: Instance): void {
  if (Array.isArray(parent.object['children'])) unsettle(parent);
}
