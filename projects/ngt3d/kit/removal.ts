// How an add-on keeps an element in the scene for a while after Angular has destroyed it.
import { ɵdelayRemoval, ɵwhenGone } from 'ngt3d/renderer';

/**
 * Calls `handler` when an element, or the host of a component, is destroyed while its parent stays. If that returns
 * true, it remains in the scene with all inside it, and is hit by no ray, until `done` is called or its parent goes.
 * An element has one handler, which the result takes away.
 */
export function delayRemoval(element: object, handler: (done: () => void) => boolean): () => void {
  return ɵdelayRemoval(element, handler);
}

/** For an element or host that is being destroyed: runs `task` now, or if its removal is delayed, after that. */
export function whenGone(element: object, task: () => void): void {
  ɵwhenGone(element, task);
}
