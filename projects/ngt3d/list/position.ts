import type { Heights } from './heights';
import type { NgtListAlign, NgtListRange } from './options';
import { clamp, Track } from './track';

/** A row that stays aligned while estimates around it give way to real heights. */
interface Goal {
  readonly index: number;
  readonly align: NgtListAlign;
  /** It was asked for by its index, and so stays aligned also when its own height changes. */
  readonly asked?: boolean;
}

/** What a list shows at one moment. */
export interface Position<T> {
  readonly heights: Heights<T>;
  readonly track: Track;
  /** How far into the rows the top of the view is. */
  readonly offset: number;
  readonly scrollTop: number;
  readonly goal?: Goal;
}

/** Less than this of a row is rounding, and does not count as in view. */
const SLIVER = 0.01;

export function rangeOf<T>({ heights, offset, track }: Position<T>): NgtListRange {
  if (!heights.count) return { start: 0, end: -1 };
  const start = heights.indexAt(offset + SLIVER);
  return { start, end: Math.max(start, heights.indexAt(offset + track.view - SLIVER)) };
}

export function positionAt<T>(heights: Heights<T>, view: number, wanted: number, goal?: Goal): Position<T> {
  const track = new Track(heights.total, view);
  const offset = clamp(wanted, 0, track.lastOffset);
  return { heights, track, offset, scrollTop: track.scrollTopAt(offset), goal };
}

/** Keeps the scroller where it is, if the track is scaled and so allows it: a write would end a fling. */
function holding<T>(position: Position<T>, scrollTop: number): Position<T> {
  const { track } = position;
  const free = track.scaled && !track.isNearEnd(scrollTop) && !track.isNearEnd(position.scrollTop);
  return free ? { ...position, scrollTop } : position;
}

export function afterScroll<T>(from: Position<T>, scrollTop: number): Position<T> {
  const { heights, track } = from;
  // The scroller has only followed the list.
  if (Math.abs(scrollTop - from.scrollTop) < 1 && (from.goal || track.scaled) && scrollTop > 0) return from;
  const offset = track.isStep(from.scrollTop, scrollTop)
    ? from.offset + scrollTop - from.scrollTop
    : track.offsetAt(scrollTop);
  const atEnd = offset > 0 && offset >= track.lastOffset;
  const goal: Goal | undefined = atEnd ? { index: heights.count - 1, align: 'end' } : undefined;
  return holding(positionAt(heights, track.view, offset, goal), scrollTop);
}

/** Follows the first row in view that is still there. A list at its very top stays there. */
export function afterChange<T>(from: Position<T>, heights: Heights<T>, view: number): Position<T> {
  if (heights === from.heights) {
    // A row that was asked for before the view had a size is aligned now.
    if (from.goal && !from.track.view) return aligned(positionAt(heights, view, 0), from.goal);
    return positionAt(heights, view, from.offset);
  }
  const { start, end } = rangeOf(from);
  // Each search may visit every item, so only a few rows are tried.
  for (const index of from.offset > 0 ? new Set([start, Math.min(start + 1, end), end]) : []) {
    const found = heights.find(from.heights.keyAt(index), index);
    if (found < 0) continue;
    const above = Math.min(from.offset - from.heights.offsetOf(index), heights.heightOf(found));
    return positionAt(heights, view, heights.offsetOf(found) + above);
  }
  return positionAt(heights, view, from.offset);
}

/** Records heights by index, and holds still the first row in view that the user has already seen. */
export function afterMeasuring<T>(from: Position<T>, sizes: readonly [number, number][]): Position<T> {
  const { heights, track } = from;
  const { start, end } = rangeOf(from);
  let anchor = start;
  while (anchor <= end && !heights.isMeasured(anchor)) anchor++;
  if (anchor > end || !from.offset) anchor = start;
  const above = from.offset - heights.offsetOf(anchor);
  const concerns = ([index]: [number, number]): boolean =>
    !heights.isMeasured(index) || (index === from.goal?.index && !!from.goal.asked);
  const goal = sizes.some(concerns) ? from.goal : undefined;

  for (const [index, height] of sizes) heights.measure(index, height);
  const held = positionAt(heights, track.view, heights.offsetOf(anchor) + above);
  return goal ? aligned(held, goal) : holding(held, from.scrollTop);
}

export function aligned<T>(from: Position<T>, goal: Goal): Position<T> {
  const { heights, offset, track } = from;
  const top = heights.offsetOf(goal.index);
  const spare = track.view - heights.heightOf(goal.index);
  if (goal.align === 'nearest') {
    if (top >= offset && top <= offset + spare) return { ...from, goal };
    return aligned(from, { ...goal, align: top < offset || spare < 0 ? 'start' : 'end' });
  }
  const share = { start: 0, center: 0.5, end: 1 }[goal.align];
  return positionAt(heights, track.view, top - spare * share, goal);
}
