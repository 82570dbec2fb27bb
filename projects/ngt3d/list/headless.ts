import { computed, linkedSignal, untracked } from '@angular/core';
import { Heights, type KeyOf } from './heights';
import { type Need, rangeFor } from './lookahead';
import {
  type Live,
  type NgtItemStyle,
  type NgtListAlign,
  type NgtListRange,
  positive,
  read,
  type VirtualList,
  type VirtualListOptions,
} from './options';
import {
  afterChange,
  afterMeasuring,
  afterScroll,
  aligned,
  type Position,
  positionAt,
  rangeOf,
} from './position';
import { clamp } from './track';

interface Given<T> {
  heights: Heights<T>;
  view: number;
  scrollTop: number;
}

function sameRange(a: NgtListRange, b: NgtListRange): boolean {
  return a.start === b.start && a.end === b.end;
}

function rowsOf(option: Live<number>): number {
  return Math.max(0, Math.floor(read(option)) || 0);
}

/** The state behind both forms of the list. */
export class ListModel<T> {
  readonly #measured = new Map<unknown, number>();

  readonly heights = computed(() => {
    const { items, itemHeight, estimatedItemHeight = 40 } = this.options;
    const height = read(itemHeight);
    return height === 'dynamic'
      ? new Heights(
          read(items),
          positive('estimatedItemHeight', read(estimatedItemHeight)),
          this.keyOf(),
          this.#measured,
        )
      : new Heights(read(items), positive('itemHeight', height), this.keyOf(), undefined);
  });

  readonly #position = linkedSignal<Given<T>, Position<T>>({
    source: () => ({
      heights: this.heights(),
      view: Math.max(0, read(this.options.containerHeight) || 0),
      scrollTop: read(this.options.scrollTop ?? 0) || 0,
    }),
    computation: ({ heights, view, scrollTop }, previous) => {
      let position = previous?.value ?? positionAt(heights, view, 0);
      if (heights !== position.heights || view !== position.track.view) {
        position = afterChange(position, heights, view);
      }
      return scrollTop === previous?.source.scrollTop ? position : afterScroll(position, scrollTop);
    },
  });

  readonly visibleRange = computed(() => rangeOf(this.#position()), { equal: sameRange });
  readonly renderedRange = linkedSignal<Need, NgtListRange>({
    source: () => {
      const [{ start, end }, { count }] = [this.visibleRange(), this.heights()];
      const overscan = rowsOf(this.options.overscan ?? 3);
      const lookahead = rowsOf(this.options.lookahead ?? 0);
      return {
        start: Math.max(0, start - overscan),
        end: Math.min(count - 1, end + overscan),
        lookahead,
        count,
      };
    },
    computation: (need, previous) => rangeFor(need, previous?.value),
    equal: sameRange,
  }).asReadonly();
  /** What scaling adds to the place of each row. Most scrolling leaves it as it is. */
  readonly shift = computed(() => this.#position().scrollTop - this.#position().offset);
  readonly totalHeight = computed(() => this.#position().track.height);
  readonly scrollTop = computed(() => this.#position().scrollTop);

  constructor(
    private readonly options: VirtualListOptions<T>,
    private readonly keyOf: () => KeyOf<T> | undefined,
  ) {}

  /** Where a row starts in the element that holds the rows. */
  topOf(index: number): number {
    const { heights, offset, scrollTop } = this.#position();
    return heights.offsetOf(clamp(index, 0, heights.count)) + (scrollTop - offset);
  }

  styleOf(index: number): NgtItemStyle {
    const { measured, usual } = this.heights();
    const transform = `translateY(${this.topOf(index)}px)`;
    const style = { position: 'absolute', top: '0', left: '0', width: '100%', transform } as const;
    return measured ? style : { ...style, height: `${usual}px` };
  }

  /** Takes heights by index, and says whether any was news. */
  measure(sizes: readonly [number, number][]): boolean {
    return untracked(() => {
      const heights = this.heights();
      if (!heights.measured) return false;
      const news = sizes.filter(
        ([index, height]) =>
          Number.isInteger(index) &&
          index >= 0 &&
          index < heights.count &&
          height >= 0 &&
          height < Infinity &&
          heights.measured?.get(heights.keyAt(index)) !== height,
      );
      if (news.length) this.#position.set(afterMeasuring(this.#position(), news));
      return news.length > 0;
    });
  }

  scrollToIndex(index: number, align: NgtListAlign): void {
    untracked(() => {
      const { count } = this.heights();
      if (!count || Number.isNaN(index)) return;
      const goal = { index: clamp(Math.floor(index), 0, count - 1), align, asked: true };
      this.#position.set(aligned(this.#position(), goal));
    });
  }

  /** Moves the scroller to where its thumb tells the truth again, after steps on a scaled track. */
  settle(): void {
    const { heights, track, offset, goal } = this.#position();
    if (track.scaled) this.#position.set(positionAt(heights, track.view, offset, goal));
  }
}

/** Works out which rows of a long list to render, and where. It needs no injection context and no DOM. */
export function virtualList<T>(options: VirtualListOptions<T>): VirtualList {
  const model = new ListModel(options, () => options.getItemKey);
  const { visibleRange, renderedRange, totalHeight, scrollTop } = model;
  return {
    visibleRange,
    renderedRange,
    totalHeight,
    scrollTop,
    getItemStyle: (index) => model.styleOf(index),
    measureItem: (index, height) => void model.measure([[index, height]]),
    scrollToIndex: (index, align = 'start') => model.scrollToIndex(index, align),
  };
}
