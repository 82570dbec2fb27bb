// `animate.enter` and `animate.leave` take their element for one of the DOM, and tell the renderer nothing.
import type { EventDispatcher } from 'three';
import type { ElementNode } from '../model/nodes';
import { afterSettling } from '../model/settle';

/** What Angular listens for as an animation begins. */
export const ANIMATION_EVENT = /^(animation|transition)(start|end)$/;

const passing = /* @__PURE__ */ new WeakSet<object>();
const prepared = /* @__PURE__ */ new WeakSet<object>();

function lend(object: object, name: string, value: unknown): void {
  if (Object.isExtensible(object))
    Object.defineProperty(object, name, { value, configurable: true, writable: true });
}

/**
 * A development build checks `nodeType` before it makes any call. Event replay goes by it too, and would set
 * attributes, so an object has none while its listeners are being added.
 */
export function passForElement({ handle }: ElementNode): void {
  if (passing.has(handle)) delete handle['nodeType'];
  if ('nodeType' in handle) return;
  passing.add(handle);
  afterSettling(() => lend(handle, 'nodeType', 1));
}

/** Gives an object the two further members that Angular uses. A class animates nothing, so it ends at once. */
export function prepareForAnimation({ handle }: ElementNode): void {
  if (prepared.has(handle)) return;
  prepared.add(handle);
  // With none, Angular would ask for the computed style.
  lend(handle, 'getAnimations', () => [{}]);
  const dispatch = (handle as Partial<EventDispatcher<Record<string, object>>>).dispatchEvent?.bind(handle);
  const ignore = (): void => undefined;
  lend(handle, 'dispatchEvent', (event: CustomEvent) => {
    // three writes the target, which an event of the DOM refuses.
    const { type, detail } = event;
    dispatch?.(
      event instanceof Event
        ? ({ type, detail, stopPropagation: ignore, composedPath: () => [handle] } as { type: string })
        : event,
    );
  });
}
