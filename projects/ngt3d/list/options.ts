import type { Signal } from '@angular/core';

/** A value, or a signal or function that gives it. */
export type Live<T> = T | (() => T);

/** The first and the last index of a run of rows. With no rows, it is `{ start: 0, end: -1 }`. */
export interface NgtListRange {
  readonly start: number;
  readonly end: number;
}

/** Where in the view a row is put. `'nearest'` scrolls as little as it can. */
export type NgtListAlign = 'start' | 'center' | 'end' | 'nearest';

/** The CSS that puts a row in its place. */
export type NgtItemStyle = {
  readonly position: 'absolute';
  readonly top: string;
  readonly left: string;
  readonly width: string;
  readonly transform: string;
  readonly height?: string;
};

/** What `virtualList` works from. Each but `getItemKey` may be a signal. */
export interface VirtualListOptions<T> {
  items: Live<ArrayLike<T>>;
  /** Pixels, or `'dynamic'` for heights that `measureItem` reports. */
  itemHeight: Live<number | 'dynamic'>;
  /** The height of a row that is not yet measured: 40. */
  estimatedItemHeight?: Live<number>;
  /** The height of the view, in pixels. */
  containerHeight: Live<number>;
  /** Rows on each side of the view: 3. */
  overscan?: Live<number>;
  /** Further rows to render ahead of a moving view, so that fewer frames have to render any: 0. */
  lookahead?: Live<number>;
  /** The scroller's position: 0. */
  scrollTop?: Live<number>;
  /** What a row's height and place in the view follow when `items` changes: its index. */
  getItemKey?: (item: T, index: number) => unknown;
}

/** The arithmetic of a virtual list, for markup of your own. */
export interface VirtualList {
  /** The rows in view. */
  readonly visibleRange: Signal<NgtListRange>;
  /** The rows to render: those in view, the overscan, and what is left of the lookahead. */
  readonly renderedRange: Signal<NgtListRange>;
  /** The height to give the element that holds the rows: that of all rows, up to 8,000,000 px. */
  readonly totalHeight: Signal<number>;
  /** Where the scroller has to be. It leaves the given position when rows above the view change. */
  readonly scrollTop: Signal<number>;
  /** The CSS that puts a row in its place. */
  getItemStyle(index: number): NgtItemStyle;
  /** Reports a row's real height. Has no effect when the height is fixed. */
  measureItem(index: number, height: number): void;
  /** Brings a row into view, by changing `scrollTop`. */
  scrollToIndex(index: number, align?: NgtListAlign): void;
}

export function read<T>(value: Live<T>): T {
  return typeof value === 'function' ? (value as () => T)() : value;
}

export function positive(name: string, value: number): number {
  if (value > 0 && value < Infinity) return value;
  throw new Error(`ngt3d: a virtual list's ${name} must be a number of pixels above 0, not ${value}.`);
}
