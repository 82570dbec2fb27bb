import type { NgZone } from '@angular/core';
import type { Store } from '../store/state';
import type { Dispatcher } from './dispatcher';
import type { NgtComputeFunction, NgtDomEvent, NgtEventManager, NgtEventPrefix } from './types';

const DOM_EVENTS = [
  'click',
  'dblclick',
  'contextmenu',
  'wheel',
  'pointerdown',
  'pointerup',
  'pointermove',
  'pointerleave',
  'pointercancel',
  'lostpointercapture',
];

/** The default `events` of a store: listens to a DOM element and feeds the dispatcher. */
export function createEventManager(
  storeOf: () => Store,
  dispatcher: Dispatcher,
  zone: NgZone,
  report: (error: unknown) => void,
): NgtEventManager {
  let source: HTMLElement | undefined;
  let lastMove: NgtDomEvent | null = null;
  const onEvent = (event: Event): void => {
    if (event.type === 'pointermove') lastMove = event as PointerEvent;
    else if (event.type === 'pointerleave') lastMove = null;
    try {
      dispatcher.dispatch(event as NgtDomEvent);
    } catch (error) {
      report(error);
    }
  };
  const connect = (target: HTMLElement | undefined): void => {
    for (const type of DOM_EVENTS) {
      source?.removeEventListener(type, onEvent);
      // A wheel listener that is not passive would hold up the page's scrolling.
      zone.runOutsideAngular(() => target?.addEventListener(type, onEvent, { passive: type === 'wheel' }));
    }
    source = target;
    lastMove = null;
    storeOf().snapshot.setEvents({ connected: target });
  };
  return {
    enabled: true,
    priority: 1,
    connected: undefined,
    compute: computeBy('offset'),
    filter: undefined,
    connect,
    disconnect: () => connect(undefined),
    update: () => void (lastMove && onEvent(lastMove)),
  };
}

/** Places the pointer by the event's `offsetX`, `clientX` or the like, and aims the ray through it. */
export function computeBy(prefix: NgtEventPrefix): NgtComputeFunction {
  return (event, store) => {
    const { pointer, raycaster, camera, size, gl } = store.snapshot;
    const [x, y] =
      prefix === 'offset' ? offsetIn(gl.domElement, event) : [event[`${prefix}X`], event[`${prefix}Y`]];
    pointer.set((x / size.width) * 2 - 1, 1 - (y / size.height) * 2);
    raycaster.setFromCamera(pointer, camera);
  };
}

/** `offsetX` undoes CSS transforms, but counts from whichever element was under the pointer. */
function offsetIn(canvas: HTMLElement | undefined, event: NgtDomEvent): [number, number] {
  const box = event.target === canvas ? null : canvas?.getBoundingClientRect();
  if (!canvas || !box?.width) return [event.offsetX, event.offsetY];
  return [
    ((event.clientX - box.left) * canvas.offsetWidth) / box.width,
    ((event.clientY - box.top) * canvas.offsetHeight) / box.height,
  ];
}
