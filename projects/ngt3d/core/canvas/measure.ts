import type { NgtSize } from '../types/state';

/**
 * Reports the size of `element` now and whenever it changes; the result stops that. It is the size that
 * layout gives, which a CSS transform does not alter.
 */
export function watchSize(element: HTMLElement, report: (size: NgtSize) => void): () => void {
  const measure = (width: number, height: number): void => {
    const { top, left } = element.getBoundingClientRect();
    report({ width, height, top, left });
  };
  measure(element.clientWidth, element.clientHeight);
  if (typeof ResizeObserver === 'undefined') return () => undefined;
  const observer = new ResizeObserver(([{ contentRect }]) => measure(contentRect.width, contentRect.height));
  observer.observe(element);
  return () => observer.disconnect();
}

/** Reports each new device pixel ratio, as after a zoom or a move to another screen; the result stops that. */
export function watchDeviceRatio(report: (ratio: number) => void): () => void {
  let query: MediaQueryList | undefined;
  const onChange = (): void => {
    query?.removeEventListener('change', onChange);
    query = globalThis.matchMedia?.(`(resolution: ${devicePixelRatio}dppx)`);
    query?.addEventListener('change', onChange);
    report(globalThis.devicePixelRatio);
  };
  onChange();
  return () => query?.removeEventListener('change', onChange);
}

/** Reports now, and whenever it changes, whether the user prefers reduced motion; the result stops that. */
export function watchReducedMotion(report: (reduced: boolean) => void): () => void {
  const query = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)') as MediaQueryList | undefined;
  const onChange = (): void => report(query?.matches ?? false);
  onChange();
  query?.addEventListener('change', onChange);
  return () => query?.removeEventListener('change', onChange);
}
