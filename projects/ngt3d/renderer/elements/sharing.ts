// Angular knows an element only by its object, so two primitives with one object look alike. Each is the
// whole view of an `*args`, though, and Angular handles a container's anchor just before its views. The
// anchor therefore tells which of them is meant.
import type { DomNode, ElementNode, Instance } from '../tree/nodes';
import { domNodeFor } from '../tree/records';

const sharingCallbacks = /* @__PURE__ */ new WeakMap<ElementNode, () => void>();

/** Counts `node` among the elements of its object, and makes it the one that is meant. */
export function enlist(node: ElementNode): void {
  const { instance } = node;
  const { focus } = instance;
  if (focus && focus !== node && !focus.dead) instance.sharers ??= new Set([focus]);
  instance.sharers?.add(node);
  instance.focus = node;
}

/** The next thing said about the object of the anchor's primitive is said about that primitive. */
export function focusOn({ primitive }: DomNode): void {
  if (primitive) primitive.instance.focus = primitive;
}

/** The element that made an object has no anchor, so it is meant whenever no primitive is. */
export function blur(instance: Instance): void {
  if (instance.owner && !instance.owner.dead) instance.focus = instance.owner;
}

/** Lets go of a dead primitive, once Angular has stopped talking about it. */
export function forgetDeadFocus(instance: Instance): void {
  if (!instance.focus?.dead) return;
  const [survivor] = instance.sharers ?? [];
  instance.focus = survivor ?? instance.owner;
}

/** What an `*args` must tell the renderer about the primitive in its view. */
export interface PrimitiveHandle {
  focus(): void;
  blur(): void;
}

/**
 * Gives the primitive in the view just made at `anchor`, if there is one. `onShared` is called when another
 * element stands for the same object; from then on, checking the view must be bracketed by the handle.
 */
export function claimPrimitive(
  anchor: Node,
  onShared: (handle: PrimitiveHandle) => void,
): PrimitiveHandle | null {
  const anchorNode = domNodeFor(anchor);
  const node = anchorNode.primitive;
  if (!node || node.dead) return null;
  const { instance } = node;
  const handle = { focus: () => focusOn(anchorNode), blur: () => blur(instance) };
  sharingCallbacks.set(node, () => onShared(handle));
  if (instance.sharers) {
    for (const sharer of instance.sharers.size === 2 ? instance.sharers : [node]) {
      const notify = sharingCallbacks.get(sharer);
      sharingCallbacks.delete(sharer);
      notify?.();
    }
  }
  blur(instance);
  return handle;
}
