import { settingOf } from '../model/claims';
import type { ElementNode, Listener } from '../model/nodes';
import { oncePerPass } from '../model/settle';

/** The events that the canvas delivers. */
export const CANVAS_EVENT =
  /^(beforeRender|click|dblclick|contextmenu|wheel|pointer(down|up|move|over|out|enter|leave|cancel|missed))$/;

const emitUpdatedLater = /* @__PURE__ */ oncePerPass<ElementNode>('notice', (nodes) => {
  for (const node of new Set(nodes)) if (!node.dead) emit(node, 'updated', node.handle);
});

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

/** Gives an element a handler, after those that it has; the result takes it away. */
export function addListener(node: ElementNode, event: string, handler: Listener['handler']): () => void {
  const listener: Listener = { event, handler, disconnect: null, next: null };
  let last = node.listeners;
  while (last?.next) last = last.next;
  if (last) last.next = listener;
  else node.listeners = listener;
  connect(node, listener);
  return () => {
    listener.disconnect?.();
    listener.disconnect = null;
    if (node.listeners === listener) node.listeners = listener.next;
    for (let other = node.listeners; other; other = other.next) {
      if (other.next === listener) other.next = listener.next;
    }
  };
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
