import { afterNextRender, DestroyRef, inject, NgZone } from '@angular/core';

const INTERVAL_MS = 250;
/** A task takes at most one part in this many of the time, however large the scene. */
const SHARE = 25;

/** Repeats a look at the scene, since plain code changes objects without telling anyone. */
export function poll(task: () => void): void {
  const zone = inject(NgZone);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (milliseconds: number): void => {
    timer = zone.runOutsideAngular(() => setTimeout(run, Math.max(INTERVAL_MS, milliseconds)));
  };
  const run = (): void => {
    const start = performance.now();
    task();
    wait((performance.now() - start) * SHARE);
  };
  afterNextRender(() => wait(0));
  inject(DestroyRef).onDestroy(() => clearTimeout(timer));
}
