import { signal } from '@angular/core';
import fc from 'fast-check';
import { virtualList } from 'ngt3d/list';

const numbers = (length, from = 0) => Array.from({ length }, (_, index) => from + index);

/** A list, and a scroller that obeys it as a browser's would. */
function scrolling(options) {
  const scrollTop = signal(0);
  const list = virtualList<any>({ containerHeight: 400, ...options, scrollTop });
  const follow = () => scrollTop.set(list.scrollTop());
  return {
    ...list,
    scrollTo(top) {
      scrollTop.set(Math.max(0, Math.min(top, list.totalHeight() - 400)));
      follow();
    },
    /** A row's distance from the top of the view. */
    placeOf(index) {
      follow();
      return parseFloat(list.getItemStyle(index).transform.slice('translateY('.length)) - scrollTop();
    },
  };
}

describe('virtualList', () => {
  it('gives the range, the total and the styles of fixed rows', () => {
    const list = virtualList({ items: numbers(100), itemHeight: 40, containerHeight: 400, scrollTop: 400 });
    expect(list.visibleRange()).toEqual({ start: 10, end: 19 });
    expect(list.renderedRange()).toEqual({ start: 7, end: 22 });
    list.measureItem(0, 99);
    expect(list.totalHeight()).toBe(4000);
    expect(list.getItemStyle(3)).toEqual({
      position: 'absolute',
      top: '0',
      left: '0',
      width: '100%',
      height: '40px',
      transform: 'translateY(120px)',
    });
  });

  it('follows a list that shrinks to nothing', () => {
    const items = signal(numbers(100));
    const list = virtualList({ items, itemHeight: 40, containerHeight: 400, scrollTop: 2000 });
    expect(list.visibleRange().start).toBe(50);
    items.set(numbers(12));
    expect(list.visibleRange()).toEqual({ start: 2, end: 11 });
    items.set([]);
    expect([list.renderedRange(), list.totalHeight()]).toEqual([{ start: 0, end: -1 }, 0]);
  });

  it('names a height that cannot be one', () => {
    const list = virtualList({ items: [1], itemHeight: 0, containerHeight: 400 });
    expect(() => list.totalHeight()).toThrow(/itemHeight must be a number of pixels above 0, not 0/);
  });

  it('keeps heights by key, also through a filter', () => {
    const items = signal(['a', 'b', 'c']);
    const list = scrolling({ items, itemHeight: 'dynamic', getItemKey: (item) => item });
    list.measureItem(0, 100);
    expect([list.totalHeight(), list.placeOf(1), list.getItemStyle(0).height]).toEqual([180, 100, undefined]);
    items.set(['b']);
    expect(list.totalHeight()).toBe(40);
    items.set(['c', 'a', 'b']);
    expect(numbers(3).map(list.placeOf)).toEqual([0, 40, 140]);
  });

  it('aligns a row, and again when its neighbours are measured', () => {
    const list = scrolling({ items: numbers(1000), itemHeight: 'dynamic' });
    list.scrollToIndex(500, 'center');
    expect(list.placeOf(500)).toBe(180);
    list.measureItem(498, 90);
    expect(list.placeOf(500)).toBe(180);
    list.scrollToIndex(501, 'nearest');
    expect(list.placeOf(500)).toBe(180);
    list.scrollToIndex(600, 'nearest');
    expect(list.placeOf(600)).toBe(360);
    list.measureItem(600, 50);
    list.measureItem(600, 70);
    expect(list.placeOf(600)).toBe(330);
    list.scrollToIndex(100, 'nearest');
    expect(list.placeOf(100)).toBe(0);
  });

  it('skips no row of a million, page by page, down and up again', () => {
    const list = scrolling({ items: { length: 1_000_000 }, itemHeight: 40 });
    expect(list.totalHeight()).toBe(8_000_000);
    const starts: number[] = [];
    for (const step of [400, -400]) {
      for (let page = 0; page < 99_999; page++) {
        list.scrollTo(list.scrollTop() + step);
        starts.push(list.visibleRange().start);
      }
    }
    const wrong = starts.findIndex((start, page) => start !== 999_990 - 10 * Math.abs(99_998 - page));
    expect(wrong).toBe(-1);
  });

  it('renders ahead of a moving view, and then nothing until those rows run out', () => {
    const list = scrolling({ items: numbers(1000), itemHeight: 40, overscan: 1, lookahead: 4 });
    const at = (row) => (list.scrollTo(row * 40), Object.values(list.renderedRange()).join('-'));
    expect([100, 101, 103, 105, 106].map(at)).toEqual(['99-110', '100-115', '100-115', '100-115', '105-120']);
    expect([105, 102, 500].map(at)).toEqual(['100-115', '100-115', '499-510']);
  });

  it('always renders the view and the overscan, and at most the lookahead beyond them', () => {
    const change = fc.record({
      by: fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer({ min: -3000, max: 3000 })),
      length: fc.option(fc.nat(120), { freq: 2 }),
      ahead: fc.option(fc.nat(6), { freq: 2 }),
    });
    fc.assert(
      fc.property(fc.array(change, { minLength: 20, maxLength: 40 }), (changes) => {
        const [items, lookahead] = [signal(numbers(100)), signal(5)];
        const list = scrolling({ items, itemHeight: 37, overscan: 2, lookahead });
        for (const { by, length, ahead } of changes) {
          if (length !== null) items.set(numbers(length));
          if (ahead !== null) lookahead.set(ahead);
          list.scrollTo(list.scrollTop() + by);
          const [view, rendered, last] = [list.visibleRange(), list.renderedRange(), items().length - 1];
          expect(rendered.start).toBeLessThanOrEqual(Math.max(0, view.start - 2));
          expect(rendered.start).toBeGreaterThanOrEqual(Math.max(0, view.start - 2 - lookahead()));
          expect(rendered.end).toBeGreaterThanOrEqual(Math.min(last, view.end + 2));
          expect(rendered.end).toBeLessThanOrEqual(Math.min(last, view.end + 2 + lookahead()));
        }
      }),
      { seed: 9, numRuns: 50 },
    );
  });

  it('agrees with plain sums, and holds the view, through any changes above it', () => {
    const change = fc.record({
      insert: fc.boolean(),
      at: fc.nat(280),
      size: fc.integer({ min: 1, max: 200 }),
    });
    fc.assert(
      fc.property(fc.array(change, { maxLength: 30 }), (changes) => {
        const items = signal(numbers(400));
        const heights = new Map();
        const list = scrolling({ items, itemHeight: 'dynamic', getItemKey: (item) => item });
        list.scrollTo(300 * 40 + 7);
        for (const { insert, at, size } of changes) {
          if (insert) {
            items.update((all) => [...all.slice(0, at), ...numbers(size, all.length), ...all.slice(at)]);
          } else {
            list.measureItem(at, size);
            heights.set(items()[at], size);
          }
          expect(list.placeOf(items().indexOf(300))).toBe(-7);
          expect(list.totalHeight()).toBe(items().reduce((sum, item) => sum + (heights.get(item) ?? 40), 0));
        }
      }),
      { seed: 8, numRuns: 50 },
    );
  });
});
