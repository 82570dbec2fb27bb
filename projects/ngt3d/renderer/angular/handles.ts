// Angular knows an element only by its object, so two primitives with one object look alike. Each is the
// whole view of an `*args`, though, and Angular handles a container's anchor just before its views. The
// anchor therefore tells which of them is meant.
import { DomNode, ElementNode, Instance, PRIMITIVE_TAG, type TreeNode } from '../model/nodes';
import { recordOf } from '../model/records';
import type { Creator } from '../model/types';

const bareElements = /* @__PURE__ */ new WeakMap<Instance, ElementNode>();

/** The node for what Angular holds, if it has one. Plain DOM nodes mostly do not. */
export function nodeOf(handle: unknown, asker: Creator): TreeNode | null {
  const record = recordOf(handle);
  if (!(record instanceof Instance)) return record ?? null;
  return record.current ?? bareElement(record, asker);
}

export function elementOf(handle: unknown, asker: Creator): ElementNode | null {
  const node = nodeOf(handle, asker);
  return node instanceof ElementNode ? node : null;
}

/** Like `nodeOf`, for a node that is being inserted, removed or destroyed. */
export function movingNodeOf(handle: unknown, asker: Creator): TreeNode | null {
  const node = nodeOf(handle, asker);
  if (node instanceof DomNode) meanPrimitiveOf(node);
  else if (node?.instance.sharers) meanOwner(node.instance);
  return node;
}

/** The next thing said about the object of the anchor's primitive is said about that primitive. */
export function meanPrimitiveOf({ primitive }: DomNode): void {
  if (primitive) primitive.instance.current = primitive;
}

/** The element that made an object has no anchor, so it is meant whenever no primitive is. */
export function meanOwner(instance: Instance): void {
  if (instance.owner && !instance.owner.dead) instance.current = instance.owner;
}

/** A node for an object that no template declares, such as a scene that is passed to `Renderer2`. */
function bareElement(instance: Instance, asker: Creator): ElementNode {
  let node = bareElements.get(instance);
  if (!node) bareElements.set(instance, (node = new ElementNode(PRIMITIVE_TAG, instance, asker)));
  return node;
}
