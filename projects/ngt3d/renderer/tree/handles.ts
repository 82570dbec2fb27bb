import { blur, focusOn } from '../elements/sharing';
import type { Creator } from '../types';
import { DomNode, ElementNode, Instance, type TreeNode } from './nodes';
import { recordOf } from './records';

const bareElements = /* @__PURE__ */ new WeakMap<Instance, ElementNode>();

/** The node for what Angular holds, if it has one. Plain DOM nodes mostly do not. */
export function nodeOf(handle: unknown, asker: Creator): TreeNode | null {
  const record = recordOf(handle);
  if (!(record instanceof Instance)) return record ?? null;
  return record.focus ?? bareElement(record, asker);
}

export function elementOf(handle: unknown, asker: Creator): ElementNode | null {
  const node = nodeOf(handle, asker);
  return node instanceof ElementNode ? node : null;
}

/** Like `nodeOf`, for a node that is being inserted, removed or destroyed. */
export function movingNodeOf(handle: unknown, asker: Creator): TreeNode | null {
  const node = nodeOf(handle, asker);
  if (node instanceof DomNode) focusOn(node);
  else if (node?.instance.sharers) blur(node.instance);
  return node;
}

/** A node for an object that no template declares, such as a scene that is passed to `Renderer2`. */
function bareElement(instance: Instance, asker: Creator): ElementNode {
  let node = bareElements.get(instance);
  if (!node) bareElements.set(instance, (node = new ElementNode('ngt-primitive', instance, asker)));
  return node;
}
