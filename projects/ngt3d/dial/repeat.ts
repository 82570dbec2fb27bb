import { afterRenderEffect, inject, NgZone } from '@angular/core';

/** Calls `action` every `interval()` milliseconds, or never while that is 0. It keeps no app from being stable. */
export function repeat(interval: () => number, action: () => void): void {
  const zone = inject(NgZone);
  afterRenderEffect((onCleanup) => {
    const delay = interval();
    if (!delay) return;
    const timer = zone.runOutsideAngular(() => setInterval(action, delay));
    onCleanup(() => clearInterval(timer));
  });
}
