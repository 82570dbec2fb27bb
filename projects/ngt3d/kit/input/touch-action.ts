import { computed, effect, type Injector, type Signal } from '@angular/core';
import type { ɵInputRouter } from 'ngt3d';
import type { NgtTool } from './types';

const GESTURES = ['pan-x', 'pan-y', 'pinch-zoom'];

/** Keeps `touch-action` at what every tool leaves to the page. While they leave all, it is the app's own. */
export function followTouchAction(
  router: ɵInputRouter,
  tools: Signal<readonly NgtTool[]>,
  injector: Injector,
): void {
  const action = computed(() => {
    const wishes = tools().map((tool) => tool.touchAction?.() ?? 'auto');
    const left = GESTURES.filter((gesture) =>
      wishes.every((wish) => wish === 'auto' || wish.includes(gesture)),
    );
    return left.length === GESTURES.length ? null : left.join(' ') || 'none';
  });
  effect(
    (onCleanup) => {
      const [value, surface] = [action(), router.pressSurface()];
      if (!value || !surface) return;
      const { style } = surface;
      const before = style.touchAction ?? '';
      style.touchAction = value;
      onCleanup(() => (style.touchAction = before));
    },
    { injector },
  );
}
