import { effect, type Injector } from '@angular/core';
import { inContext } from '../base/injection';
import { injectStore } from '../store/inject-store';
import type { NgtFramePhase, NgtRenderState } from '../types/state';
import { PHASES } from './frame-loop';

type Callback = (state: NgtRenderState) => void;

const MIN_STEP = 0.0001;
/** After a longer pause, as in a hidden tab, the rest of the time is dropped. */
const MAX_CATCH_UP = 1;
/** Sixty steps of 1/60 must fit in a second, whatever the rounding. */
const ROUNDING = 1e-9;

/** Options of `injectBeforeRender`. */
export interface NgtBeforeRenderOptions {
  /** The part of the frame to run in. By default `update`, or `render` for a priority above 0. */
  phase?: NgtFramePhase;
  /** The callbacks of a phase run from the lowest to the highest. Above 0, the callback does the drawing. Default 0. */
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
  const {
    phase,
    priority = 0,
    fixedStep,
    injector,
  } = typeof options === 'number' ? { priority: options } : options;
  if (phase !== undefined && !PHASES.includes(phase)) {
    throw new RangeError(`ngt3d: phase must be one of ${PHASES.join(', ')}, not "${phase}".`);
  }
  let stopped = false;
  const onFrame =
    fixedStep === undefined ? callback : inSteps(fixedStep, (state) => stopped || callback(state));
  const subscription = inContext(injectBeforeRender, injector, () => {
    const store = injectStore();
    return effect((onCleanup) => {
      const rank = typeof priority === 'function' ? priority() : priority;
      if (ngDevMode && rank > 0 && phase && phase !== 'render') {
        console.warn(
          `ngt3d: a frame callback of the ${phase} phase has priority ${rank}, so the canvas leaves the drawing to it.\nTo order callbacks, use priorities up to 0.`,
        );
      }
      onCleanup(store.snapshot.internal.subscribe(onFrame, rank, store, phase));
    });
  });
  return () => {
    stopped = true;
    subscription.destroy();
  };
}

/** The same as `injectBeforeRender`. */
export const beforeRender: typeof injectBeforeRender = injectBeforeRender;

/**
 * A frame callback for something that moves, by `state.step`. While it returns true, the canvas keeps drawing,
 * also on demand. To set it going from rest, call the store's `invalidate()`.
 */
export function injectMotion(
  move: (state: NgtRenderState) => boolean,
  options?: Omit<NgtBeforeRenderOptions, 'fixedStep'>,
): () => void {
  return injectBeforeRender((state) => void (move(state) && state.invalidate()), options);
}

function inSteps(step: number, callback: Callback): Callback {
  if (!(step >= MIN_STEP && Number.isFinite(step))) {
    throw new RangeError(
      `ngt3d: fixedStep is in seconds, from ${MIN_STEP} up, such as 1 / 60; it was ${step}.`,
    );
  }
  let owed = 0;
  return (state) => {
    const { delta, step: frameStep } = state;
    owed += state.frameloop === 'never' ? delta : Math.min(delta, MAX_CATCH_UP);
    state.delta = state.step = step;
    try {
      while (owed >= step - ROUNDING) {
        owed -= step;
        callback(state);
      }
    } finally {
      state.delta = delta;
      state.step = frameStep;
      owed %= step;
    }
  };
}
