import { effect, type Injector } from '@angular/core';
import { inContext } from '../injection';
import { injectStore } from '../store/inject-store';
import type { NgtRenderState } from '../store/state';

type Callback = (state: NgtRenderState) => void;

const MIN_STEP = 0.0001;
/** After a longer pause, as in a hidden tab, the rest of the time is dropped. */
const MAX_CATCH_UP = 1;
/** Sixty steps of 1/60 must fit in a second, whatever the rounding. */
const ROUNDING = 1e-9;

/** Options of `injectBeforeRender`. */
export interface NgtBeforeRenderOptions {
  /** Callbacks run from the lowest to the highest. Above 0, the callback does the drawing. Default 0. */
  priority?: number | (() => number);
  /** Calls back once for each whole step of this many seconds, with that `delta`, and not once a frame. */
  fixedStep?: number;
  injector?: Injector;
}

/**
 * Calls back before each frame, outside change detection, until the component is destroyed or the result
 * is called. It begins after the component's first check, so inputs and view queries are ready.
 */
export function injectBeforeRender(
  callback: Callback,
  options: NgtBeforeRenderOptions | number = {},
): () => void {
  const { priority = 0, fixedStep, injector } = typeof options === 'number' ? { priority: options } : options;
  let stopped = false;
  const onFrame =
    fixedStep === undefined ? callback : inSteps(fixedStep, (state) => stopped || callback(state));
  const subscription = inContext(injectBeforeRender, injector, () => {
    const store = injectStore();
    return effect((onCleanup) => {
      const rank = typeof priority === 'function' ? priority() : priority;
      onCleanup(store.snapshot.internal.subscribe(onFrame, rank, store));
    });
  });
  return () => {
    stopped = true;
    subscription.destroy();
  };
}

/** The same as `injectBeforeRender`. */
export const beforeRender: typeof injectBeforeRender = injectBeforeRender;

function inSteps(step: number, callback: Callback): Callback {
  if (!(step >= MIN_STEP && Number.isFinite(step))) {
    throw new RangeError(
      `ngt3d: fixedStep is in seconds, from ${MIN_STEP} up, such as 1 / 60; it was ${step}.`,
    );
  }
  let owed = 0;
  return (state) => {
    const { delta } = state;
    owed += state.frameloop === 'never' ? delta : Math.min(delta, MAX_CATCH_UP);
    state.delta = step;
    try {
      while (owed >= step - ROUNDING) {
        owed -= step;
        callback(state);
      }
    } finally {
      state.delta = delta;
      owed %= step;
    }
  };
}
