import { DestroyRef, Directive, effect, inject, input, output } from '@angular/core';
import { addAfterEffect, injectBeforeRender, injectStore } from 'ngt3d';

/** What the latest frame took. */
export interface FrameCost {
  drawCalls: number;
  milliseconds: number;
}

/** Circles the camera round the city, and reports the cost of the frames. */
@Directive({ selector: 'app-flight' })
export class Flight {
  readonly radius = input.required<number>();
  readonly playing = input.required<boolean>();
  readonly measured = output<FrameCost>();

  constructor() {
    const store = injectStore();
    let angle = 0.6;
    let start: number | null = null;
    effect(() => {
      this.playing();
      this.radius();
      store.snapshot.invalidate();
    });
    injectBeforeRender(({ camera, delta, invalidate }) => {
      start = performance.now();
      if (this.playing()) {
        angle += Math.min(delta, 0.1) / 8;
        invalidate();
      }
      const distance = this.radius() * 1.9;
      camera.position.set(Math.cos(angle) * distance, distance * 0.75, Math.sin(angle) * distance);
      camera.lookAt(0, -distance * 0.08, 0);
    });
    const stop = addAfterEffect(() => {
      if (start === null) return;
      const drawCalls = store.snapshot.gl.info.render.calls;
      this.measured.emit({ drawCalls, milliseconds: performance.now() - start });
      start = null;
    });
    inject(DestroyRef).onDestroy(stop);
  }
}
