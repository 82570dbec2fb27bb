import type { NgtTouchAction } from './types';

const GESTURES = ['pan-x', 'pan-y', 'pinch-zoom'];

interface Limits {
  readonly wishes: Set<{ action: NgtTouchAction }>;
  /** The app's own inline value, and the one that was put in its place. */
  own: string;
  written: string | null;
}

const limited = /* @__PURE__ */ new WeakMap<HTMLElement, Limits>();

/**
 * Leaves a finger on `element` no more than `action`, nor more than the app's CSS or another caller leaves it.
 * The result lifts that limit.
 */
export function limitTouchAction(element: HTMLElement, action: NgtTouchAction): () => void {
  if (action === 'auto') return () => undefined;
  const limits = limited.get(element) ?? { wishes: new Set(), own: '', written: null };
  const wish = { action };
  limited.set(element, limits);
  limits.wishes.add(wish);
  apply(element, limits);
  return () => {
    if (limits.wishes.delete(wish)) apply(element, limits);
  };
}

function apply(element: HTMLElement, limits: Limits): void {
  const { style } = element;
  if (style.touchAction !== limits.written) limits.own = style.touchAction ?? '';
  style.touchAction = limits.own;
  limits.written = null;
  if (limits.wishes.size === 0) return;
  const own = (element.isConnected && getComputedStyle(element).touchAction) || limits.own;
  const actions = [own, ...[...limits.wishes].map(({ action }) => action)];
  const allows = (action: string, gesture: string): boolean =>
    /^(auto|manipulation|)$/.test(action) || action.includes(gesture);
  const left = GESTURES.filter((gesture) => actions.every((action) => allows(action, gesture)));
  style.touchAction = left.join(' ') || 'none';
  limits.written = style.touchAction;
}
