// `afterRenderEffect` would serve here, at the price of a kilobyte in an app that has no other use for it.
import { afterNextRender, DestroyRef, effect, inject, Injector, untracked } from '@angular/core';

/** Calls `action` once the page shows each change of `source`: outside Angular's zone, and never on a server. */
export function afterRenderOf<T>(source: () => T, action: (value: T) => void): void {
  const injector = inject(Injector);
  effect((onCleanup) => {
    const value = source();
    const pending = untracked(() => afterNextRender(() => action(value), { injector }));
    onCleanup(() => pending.destroy());
  });
}

/** Calls `action` at once and every `interval()` ms, or never while that is 0. It keeps no app from being stable. */
export function repeat(interval: () => number, action: () => void): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  afterRenderOf(interval, (delay) => {
    clearInterval(timer);
    if (!delay) return;
    timer = setInterval(action, delay);
    action();
  });
  inject(DestroyRef).onDestroy(() => clearInterval(timer));
}
