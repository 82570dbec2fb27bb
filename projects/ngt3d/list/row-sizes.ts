import type { Row } from './row';

/** Watches the heights of rows. */
export class RowSizes<T> {
  readonly #watched = new Set<Row<T>>();
  readonly #observer: ResizeObserver | undefined;

  constructor(onResize: () => void) {
    if (typeof ResizeObserver === 'function') this.#observer = new ResizeObserver(onResize);
  }

  /** Watches these rows and no others, and says whether any is new. */
  watch(rows: readonly Row<T>[]): boolean {
    const fresh = new Set(rows);
    for (const row of this.#watched) {
      if (fresh.delete(row)) continue;
      this.#watched.delete(row);
      this.#observer?.unobserve(row.element);
    }
    for (const row of fresh) {
      this.#watched.add(row);
      this.#observer?.observe(row.element);
    }
    return fresh.size > 0;
  }

  /** Each row's index and height. A row with no height is hidden or still empty, and keeps what it had. */
  read(): [number, number][] {
    return [...this.#watched]
      .map(({ index, element }): [number, number] => [index, heightOf(element)])
      .filter(([, height]) => height > 0);
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}

/** A bounding box would be scaled by a dialog's opening animation, and `offsetHeight` is rounded. */
function heightOf(element: HTMLElement): number {
  return parseFloat(getComputedStyle(element).height) || element.offsetHeight;
}
