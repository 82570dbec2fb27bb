import { effect, untracked } from '@angular/core';
import { injectBeforeRender } from '../frames/before-render';
import { Stage } from '../stage/stage';
import type { Store } from '../types/state';

/**
 * Draws a portal over the picture at a priority, or not at all while that is 0, and lets its objects get
 * pointer events first unless it has an event priority of its own.
 */
export function drawOverScene(
  store: Store,
  priority: () => number,
  eventPriority: () => number | undefined,
): void {
  const outer = (): Store => store.snapshot.previousRoot as Store;
  effect(() => {
    const rank = eventPriority() ?? outer().events.priority() + priority();
    untracked(() => store.snapshot.setEvents({ priority: rank }));
  });
  injectBeforeRender(
    ({ gl, scene, camera }) => {
      if (priority() === 0) return;
      const { autoClear } = gl;
      try {
        gl.autoClear = true;
        if (priority() === 1) drawAround(outer());
        gl.autoClear = false;
        gl.clearDepth();
        gl.render(scene, camera);
      } finally {
        gl.autoClear = autoClear;
      }
    },
    { priority },
  );
}

/** The canvas's own scene goes through its hooks, so that effects stay under what is drawn over it. */
function drawAround(outer: Store): void {
  const { gl, scene, camera, previousRoot } = outer.snapshot;
  if (previousRoot) gl.render(scene, camera);
  else Stage.of(outer).drawing.drawScene();
}
