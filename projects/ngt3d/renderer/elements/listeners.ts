import type { EventDispatcher } from 'three';
import { afterDisposal } from '../lifetime/disposal';
import { settingOf } from '../properties/slot';
import { oncePerPass } from '../settle';
import { ElementNode } from '../tree/nodes';
import { instanceFor } from '../tree/records';
import type { Creator, SceneRoot } from '../types';

type Handler = (event: unknown) => unknown;

/** A handler of an event that the renderer or the canvas sends. */
export interface Listener {
  readonly event: string;
  readonly handler: (event: unknown) => void;
  /** Set while the canvas is delivering the event. */
  disconnect: (() => void) | null;
  next: Listener | null;
}

/** The events that the canvas delivers. */
const CANVAS_EVENT =
  /^(beforeRender|click|dblclick|contextmenu|wheel|pointer(down|up|move|over|out|enter|leave|cancel|missed))$/;

/** What angular-three called two of the events before its version 2. */
const OLDER_NAMES = /* @__PURE__ */ new Map([
  ['afterAttach', 'attached'],
  ['afterUpdate', 'updated'],
]);

const emitUpdatedLater = /* @__PURE__ */ oncePerPass<ElementNode>('notice', (nodes) => {
  for (const node of new Set(nodes)) if (!node.dead) emit(node, 'updated', node.handle);
});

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
  if (event === 'created') {
    handler(node.handle);
    return () => undefined;
  }
  if (event !== 'attached' && event !== 'updated' && !CANVAS_EVENT.test(event)) {
    return listenToObject(node, event === 'disposed' ? 'dispose' : event, handler);
  }
  const listener: Listener = { event, handler, disconnect: null, next: null };
  append(node, listener);
  connect(node, listener);
  if (event === 'attached' && node.connected) handler({ parent: node.target?.object, node: node.handle });
  return () => unlisten(node, listener);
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
  const node = instance.focus ?? Object.assign(new ElementNode('ngt-primitive', instance, creator), { root });
  return listen(node, name, callback);
}

export function emit(node: ElementNode, event: string, payload: unknown): void {
  for (let listener = node.listeners; listener; listener = listener.next) {
    if (listener.event === event) listener.handler(payload);
  }
}

/** Has `(updated)` sent when the pass ends, once however many properties changed. */
export function noteUpdate(node: ElementNode): void {
  let listener = node.listeners;
  while (listener && listener.event !== 'updated') listener = listener.next;
  if (listener) emitUpdatedLater(node);
}

/** Moves the pointer and frame handlers to the element's present root. */
export function connectListeners(node: ElementNode): void {
  for (let listener = node.listeners; listener; listener = listener.next) connect(node, listener);
}

function connect(node: ElementNode, listener: Listener): void {
  listener.disconnect?.();
  listener.disconnect = null;
  const { event, handler } = listener;
  if (!node.root || !CANVAS_EVENT.test(event)) return;
  const priority = Number(settingOf(node, 'priority')) || 0;
  listener.disconnect = node.root.connect(node.handle, event, handler, priority);
}

function append(node: ElementNode, listener: Listener): void {
  let last = node.listeners;
  while (last?.next) last = last.next;
  if (last) last.next = listener;
  else node.listeners = listener;
}

function unlisten(node: ElementNode, listener: Listener): void {
  listener.disconnect?.();
  listener.disconnect = null;
  if (node.listeners === listener) node.listeners = listener.next;
  for (let other = node.listeners; other; other = other.next) {
    if (other.next === listener) other.next = listener.next;
  }
}

function listenToObject(node: ElementNode, type: string, handler: (event: unknown) => void): () => void {
  const object = node.handle as Partial<EventDispatcher<Record<string, object>>>;
  let listening = true;
  // Angular stops listening as it destroys a view, but `removed` and `dispose` are sent a moment later.
  const forward = (event: unknown): void => {
    if (listening || node.dead) handler(event);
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
