import { signal } from '@angular/core';

/** How long after the last scroll event the scroller counts as at rest, in milliseconds. */
const REST = 200;

/** The host element as signals, and the one place that writes its `scrollTop`. */
export class Scroller {
  readonly scrollTop = signal(0);
  /** The height that is left for rows, once it is known. */
  readonly height = signal<number | undefined>(undefined);
  #timer: ReturnType<typeof setTimeout> | undefined;
  #asked = 0;

  constructor(private readonly element: HTMLElement) {}

  /** Reads the position after a scroll event, and calls `onRest` when no other has followed. */
  follow(onRest: () => void): number {
    const { scrollTop } = this.element;
    if (scrollTop !== this.scrollTop()) this.#asked = scrollTop;
    this.scrollTop.set(scrollTop);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(onRest, REST);
    return scrollTop;
  }

  moveTo(wanted: number): void {
    // Beyond the ends is the rubber band of a touch screen, which a write would cut short.
    if (wanted === this.#asked || (wanted === 0 && this.#asked < 0)) return;
    this.#asked = wanted;
    this.element.scrollTop = wanted;
    // A hidden element cannot scroll, and is asked again when it has a size.
    if (this.element.clientHeight) this.scrollTop.set(this.element.scrollTop);
  }

  measure(header: HTMLElement): void {
    const { element } = this;
    const screen = element.ownerDocument.defaultView?.innerHeight ?? Infinity;
    // In a parent of no height, 100% is the height of all rows, and all of them would be rendered.
    if (element.clientHeight > 8 * screen) element.style.maxHeight = '100vh';
    if (!element.clientHeight) {
      this.#asked = NaN;
      return;
    }
    this.height.set(Math.max(0, element.clientHeight - header.offsetHeight));
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
