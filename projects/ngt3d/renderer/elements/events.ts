import type { EventDispatcher } from 'three';
import { afterDisposal } from '../lifetime/disposal';
import { ElementNode, PRIMITIVE_TAG } from '../model/nodes';
import { instanceFor } from '../model/records';
import type { Creator, SceneRoot } from '../model/types';
import { addListener, CANVAS_EVENT } from '../mounting/listeners';
import { isBeingRenewed } from '../slots/renewal';

type Handler = (event: unknown) => unknown;

/** What angular-three called two of the events before its version 2. */
const OLDER_NAMES = /* @__PURE__ */ new Map([
  ['afterAttach', 'attached'],
  ['afterUpdate', 'updated'],
]);

/** Starts calling `callback` for an event of an element; the result stops it. */
export function listen(node: ElementNode, name: string, callback: Handler): () => void {
  const event = OLDER_NAMES.get(name) ?? name;
  const handler = (payload: unknown): void => {
    try {
      callback(payload);
    } catch (error) {
      node.creator.report(error);
    }
  };
  if (event !== 'created' && event !== 'attached' && event !== 'updated' && !CANVAS_EVENT.test(event)) {
    return listenToObject(node, event === 'disposed' ? 'dispose' : event, handler);
  }
  const stop = addListener(node, event, handler);
  if (node.instance.awaitsArgs) return stop;
  if (event === 'created') handler(node.handle);
  if (event === 'attached' && node.connected) handler({ parent: node.target?.object, node: node.handle });
  return stop;
}

/** The same for the first event alone. */
export function listenOnce(node: ElementNode, name: string, callback: Handler): () => void {
  let isOver = false;
  // Some events are sent before `listen` returns.
  let stop: (() => void) | undefined = undefined;
  stop = listen(node, name, (event) => {
    if (isOver) return;
    isOver = true;
    stop?.();
    callback(event);
  });
  if (isOver) stop();
  return stop;
}

/** The same from code, for any object. One without an element gets its pointer events in `root`. */
export function listenTo(
  object: object,
  name: string,
  callback: Handler,
  root: SceneRoot,
  creator: Creator,
): () => void {
  const instance = instanceFor(object);
  const node = instance.current ?? Object.assign(new ElementNode(PRIMITIVE_TAG, instance, creator), { root });
  return listen(node, name, callback);
}

function listenToObject(node: ElementNode, type: string, handler: (event: unknown) => void): () => void {
  const object = node.handle as Partial<EventDispatcher<Record<string, object>>>;
  let listening = true;
  // Angular stops listening as it destroys a view, but `removed` and `dispose` are sent a moment later.
  const forward = (event: unknown): void => {
    if ((listening || node.dead) && !isBeingRenewed(object)) handler(event);
  };
  object.addEventListener?.(type, forward);
  if (type === 'added' && node.handle['parent']) handler({ type, target: object });
  return () => {
    listening = false;
    const stop = (): void => object.removeEventListener?.(type, forward);
    if (type === 'removed' || type === 'childremoved' || type === 'dispose') afterDisposal(stop);
    else stop();
  };
}
