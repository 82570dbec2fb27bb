import type { NgtComputeFunction, NgtDomEvent, NgtEventManager, NgtEventPrefix } from '../types/events';
import type { Store } from '../types/state';
import type { InputRouter } from './router';

/** The default `events` of a store, which connect the router to the scene. */
export function createEventManager(storeOf: () => Store, router: InputRouter): NgtEventManager {
  const connect = (target: HTMLElement | undefined): void => {
    if (target) router.listenOn(target);
    router.feedsScene = !!target;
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
    update: () => void (router.feedsScene && router.dispatcher.refreshHover(true)),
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
