import { signal } from '@angular/core';
import { Raycaster, Vector2 } from 'three';
import { createId } from '../base/id';
import type { NgtState, Store } from '../types/state';
import { createStore } from './create-store';
import { fitCamera, resolveDpr, viewportOf } from './viewport';

const FRAMELOOPS = ['always', 'demand', 'never'];

/** The fields that the frame loop and the pointer bring. */
type Services = Pick<
  NgtState,
  'advance' | 'clock' | 'events' | 'internal' | 'invalidate' | 'pointerMissed$' | 'xr'
>;

/** Makes the store of a canvas. `gl`, `camera` and `scene` are null until the canvas has started. */
export function createCanvasStore(services: Services, onChange: (changes: Partial<NgtState>) => void): Store {
  const size = { width: 0, height: 0, top: 0, left: 0 };
  const state = signal<NgtState>({
    ...services,
    id: createId(),
    gl: null as never,
    camera: null as never,
    scene: null as never,
    raycaster: new Raycaster(),
    pointer: new Vector2(),
    controls: null,
    legacy: false,
    linear: false,
    flat: false,
    frameloop: 'always',
    contextLost: false,
    reducedMotion: false,
    previousRoot: null,
    performance: { current: 1, min: 0.5, max: 1, debounce: 200, regress: regression(() => store) },
    size,
    viewport: {
      ...size,
      aspect: 0,
      distance: 0,
      factor: 0,
      dpr: 0,
      initialDpr: 0,
      getCurrentViewport: (camera = store.snapshot.camera, target = 0, size = store.snapshot.size) =>
        viewportOf(camera, target, size),
    },
    setSize: (width, height, top = 0, left = 0) => store.update({ size: { width, height, top, left } }),
    setDpr: (wanted) => {
      const dpr = resolveDpr(wanted);
      const { viewport } = store.snapshot;
      if (dpr !== viewport.dpr)
        store.update({ viewport: { ...viewport, dpr, initialDpr: viewport.initialDpr || dpr } });
    },
    setFrameloop: (frameloop = 'always') => {
      if (FRAMELOOPS.includes(frameloop)) return store.update({ frameloop });
      throw new RangeError(`ngt3d: frameloop must be one of ${FRAMELOOPS.join(', ')}, not "${frameloop}".`);
    },
    setEvents: (changes) => store.update(({ events }) => ({ events: { ...events, ...changes } })),
  });
  const store: Store = createStore(state, (changes) => {
    state.set(reconcile(state(), changes));
    onChange(changes);
  });
  return store;
}

/** Keeps the camera, the viewport and the drawing buffer in step with the size. */
function reconcile(previous: NgtState, changes: Partial<NgtState>): NgtState {
  const next = { ...previous, ...changes };
  const { gl, camera, size, viewport } = next;
  if (camera && (changes.camera || changes.size)) {
    fitCamera(camera, size);
    next.viewport = { ...viewport, ...viewportOf(camera, 0, size) };
  }
  if (gl && (changes.gl || changes.size || viewport.dpr !== previous.viewport.dpr)) {
    gl.setPixelRatio?.(viewport.dpr || 1);
    gl.setSize?.(size.width, size.height, false);
  }
  return next;
}

function regression(storeOf: () => Store): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const holdAt = (bound: 'min' | 'max'): void => {
    const { performance } = storeOf().snapshot;
    const current = performance[bound];
    if (current !== performance.current) storeOf().update({ performance: { ...performance, current } });
  };
  return () => {
    clearTimeout(timer);
    holdAt('min');
    timer = setTimeout(() => holdAt('max'), storeOf().snapshot.performance.debounce);
  };
}
