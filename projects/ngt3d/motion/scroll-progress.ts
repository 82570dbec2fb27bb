import {
  afterRenderEffect,
  ElementRef,
  inject,
  type Injector,
  NgZone,
  type Signal,
  signal,
} from '@angular/core';
import { type NgtNullish, type NgtRef, resolveRef } from 'ngt3d';
import { inContext } from 'ngt3d/kit';

/** Options of `injectScrollProgress`. */
export interface NgtScrollProgressOptions {
  /**
   * As in CSS. `contain`, the default, lasts while a tall element fills the view, or a short one is wholly in it.
   * `cover` lasts while any of it is in view.
   */
  range?: 'contain' | 'cover';
  /** Default `y`. */
  axis?: 'x' | 'y';
  injector?: Injector;
}

type Source = NgtNullish<NgtRef<Element>>;

/**
 * How far an element has been scrolled through the view, from 0 to 1. The view is the nearest ancestor that scrolls,
 * or else the window. It only listens, so the page scrolls as ever. It is 0 without an element, and on a server.
 */
export function injectScrollProgress(
  element?: Source | (() => Source),
  { range = 'contain', axis = 'y', injector }: NgtScrollProgressOptions = {},
): Signal<number> {
  if ((range !== 'contain' && range !== 'cover') || (axis !== 'x' && axis !== 'y')) {
    throw new RangeError(
      `ngt3d: injectScrollProgress takes contain or cover for range and x or y for axis, not "${range}" and "${axis}".`,
    );
  }
  return inContext(injectScrollProgress, injector, () => {
    const source = element === undefined ? inject<ElementRef<Element>>(ElementRef) : element;
    const zone = inject(NgZone);
    const progress = signal(0);
    afterRenderEffect((onCleanup) => {
      const subject = resolveRef(typeof source === 'function' ? source() : source);
      if (!subject) return progress.set(0);
      if (typeof subject.getBoundingClientRect !== 'function')
        throw new TypeError(
          'ngt3d: injectScrollProgress needs an element of the page, and not of the scene.',
        );
      const measure = (): void => progress.set(progressOf(subject, range, axis));
      onCleanup(zone.runOutsideAngular(() => watchPlace(subject, measure)));
    });
    return progress.asReadonly();
  });
}

function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return parent instanceof Element ? [parent, ...ancestorsOf(parent)] : [];
}

/** Content that comes before it may move it. That changes the size of an ancestor, or of what is in one that scrolls. */
function watchPlace(subject: Element, measure: () => void): () => void {
  const view = subject.ownerDocument.defaultView;
  const ancestors = ancestorsOf(subject);
  // A scroll neither bubbles nor leaves its shadow root.
  const roots = new Set([subject.ownerDocument, ...ancestors.map((ancestor) => ancestor.getRootNode())]);
  for (const root of roots) root.addEventListener('scroll', measure, { capture: true, passive: true });
  view?.addEventListener('resize', measure);
  const observer = typeof ResizeObserver === 'undefined' ? null : new ResizeObserver(measure);
  for (const each of [subject, ...ancestors]) observer?.observe(each);
  const boxes = ancestors.filter((ancestor) => /auto|scroll/.test(getComputedStyle(ancestor).overflow));
  const watchContent = (): void => {
    for (const box of boxes) for (const child of box.children) observer?.observe(child);
    measure();
  };
  const mutations = new MutationObserver(watchContent);
  for (const box of boxes) mutations.observe(box, { childList: true });
  watchContent();
  return () => {
    for (const root of roots) root.removeEventListener('scroll', measure, { capture: true });
    view?.removeEventListener('resize', measure);
    observer?.disconnect();
    mutations.disconnect();
  };
}

/** `overflow-x: hidden` makes the other axis `auto`, so a style alone does not tell. */
function scrollerOf(subject: Element, axis: 'x' | 'y'): Element | undefined {
  const { documentElement } = subject.ownerDocument;
  return ancestorsOf(subject).find((ancestor) => {
    const style = getComputedStyle(ancestor);
    const overflows =
      axis === 'x'
        ? ancestor.scrollWidth > ancestor.clientWidth
        : ancestor.scrollHeight > ancestor.clientHeight;
    // Unless the root has an overflow of its own, that of the body is the window's.
    const isWindow =
      ancestor === documentElement ||
      (ancestor.parentElement === documentElement &&
        getComputedStyle(documentElement).overflow === 'visible');
    return overflows && !isWindow && /auto|scroll/.test(axis === 'x' ? style.overflowX : style.overflowY);
  });
}

function progressOf(subject: Element, range: 'contain' | 'cover', axis: 'x' | 'y'): number {
  const isAcross = axis === 'x';
  const scroller = scrollerOf(subject, axis);
  const port = scroller ?? subject.ownerDocument.documentElement;
  const [box, portBox] = [subject.getBoundingClientRect(), scroller?.getBoundingClientRect()];
  const size = isAcross ? box.width : box.height;
  const room = isAcross ? port.clientWidth : port.clientHeight;
  const origin = !portBox ? 0 : isAcross ? portBox.left + port.clientLeft : portBox.top + port.clientTop;
  // How far its leading edge is from that of the view.
  let place = (isAcross ? box.left : box.top) - origin;
  if (isAcross && getComputedStyle(port).direction === 'rtl') place = room - size - place;
  if (box.width + box.height === 0) return 0;
  const [start, end] =
    range === 'cover' ? [room, -size] : [Math.max(0, room - size), Math.min(0, room - size)];
  // A page scrolls by whole pixels, so its last may be out of reach.
  if (place <= end + 0.5 && place < start) return 1;
  return place >= start ? 0 : (start - place) / (start - end);
}
