import { parentCycle } from '../diagnostics/errors';
import type { SceneRoot } from '../model/types';
import { mountChildren } from './mounting';
import { noticeHidden, track } from '../model/tree';
import { DomNode, type Instance, type TreeNode } from '../model/nodes';
import { domNodeFor, instanceFor } from '../model/records';

/**
 * Sends the elements in the DOM node `host` to `destination`, wherever the host itself stands. With
 * `follows`, they join the canvas or portal of the destination's element, if it has one.
 */
export function pointOutlet(host: Node, destination: object | null, root: SceneRoot, follows = false): void {
  const node = domNodeFor(host);
  const instance = destination && instanceFor(destination);
  if (instance && isInside(instance, node)) throw parentCycle(instance.object);
  track(node);
  const outlet = (node.outlet ??= { instance: null, root: null, follows });
  if (instance && outlet.instance === instance) return;
  outlet.instance?.guests?.delete(node);
  outlet.instance = instance;
  outlet.root = follows && instance?.current ? instance.current.root : root;
  if (instance) (instance.guests ??= new Set()).add(node);
  mountChildren(node, outlet);
}

/** Whether `object` is content of the outlet `host`, and so cannot be its destination. */
export function isOutletContent(host: Node, object: object): boolean {
  return isInside(instanceFor(object), domNodeFor(host));
}

function isInside(instance: Instance, outlet: DomNode): boolean {
  let node: TreeNode | null = instance.current;
  while (node && node !== outlet) {
    node = node instanceof DomNode && node.outlet ? (node.outlet.instance?.current ?? null) : node.parent;
  }
  return node === outlet;
}

/** Shows a component of the scene as DOM in `parent`, and keeps Angular from moving its host from there. */
export function pinInDom(host: Node, parent: Node): void {
  const node = domNodeFor(host);
  // The tree is made from the DOM, so it must be made while the host is still in its place.
  if (host.parentNode && !node.parent) track(domNodeFor(host.parentNode));
  track(node);
  node.pinnedIn = parent;
  parent.appendChild(host);
}

/** Calls back if `host` stands where no DOM is shown. For projected content, that is known only once it is placed. */
export function whenHidden(host: Node, callback: () => void): void {
  const node = domNodeFor(host);
  track(node);
  node.onHidden = callback;
  noticeHidden(node);
}
