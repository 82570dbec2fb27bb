import { ngtCoreInternal, type NgtState, type SignalState } from 'ngt3d';

const holds = /* @__PURE__ */ new WeakMap<HTMLElement, { count: number; before: string }>();

/**
 * The element that controls listen to: the `eventSource`, or else the `<canvas>`. On `<ngt-canvas>`, which the
 * objects listen to, they would take the pointer from its DOM children.
 */
export function surfaceOf(store: SignalState<NgtState>): HTMLElement {
  const { connected } = store.events();
  return connected && connected !== ngtCoreInternal.Stage.of(store).host ? connected : store.gl().domElement;
}

/** Keeps a finger on `element` from scrolling the page, until the last of those who asked lets go. */
export function holdTouch(element: HTMLElement): () => void {
  const hold = holds.get(element) ?? { count: 0, before: '' };
  holds.set(element, hold);
  if (hold.count++ === 0) hold.before = element.style.touchAction ?? '';
  element.style.touchAction = 'none';
  return () => void (element.style.touchAction = --hold.count === 0 ? hold.before : 'none');
}
