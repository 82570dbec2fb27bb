import { untracked } from '@angular/core';
import { type NgtState, type SignalState, type ɵNgtDrawHook, type ɵNgtDrawStep, ɵStage } from 'ngt3d';
import { DrawHooks } from './draw-hooks';

/** The one place that draws a canvas. */
export interface NgtDrawing {
  /** Puts a hook around a step, inside those that are there; the result takes it away. Both ask for a frame. */
  around(step: ɵNgtDrawStep, hook: ɵNgtDrawHook): () => void;
  /** Draws the picture now, through all hooks and with no time passing, so that it can be read at once. */
  redraw(): void;
}

const STEPS: readonly ɵNgtDrawStep[] = ['picture', 'scene', 'render'];

/** The drawing of the canvas that a store belongs to. */
export function drawingOf(store: SignalState<NgtState>): NgtDrawing {
  const { drawing, loop, store: root } = ɵStage.of(store);
  const hooks = (drawing.hooks ??= new DrawHooks(root, (hook, error) =>
    drawing.errors.report(hook, error),
  )) as DrawHooks;
  return {
    around: (step, hook) => {
      if (!STEPS.includes(step))
        throw new RangeError(`ngt3d: a draw hook goes around one of ${STEPS.join(', ')}, not "${step}".`);
      const remove = hooks.around(step, hook);
      loop.invalidate();
      return () => {
        remove();
        loop.invalidate();
      };
    },
    redraw: () => untracked(() => loop.redraw()),
  };
}
