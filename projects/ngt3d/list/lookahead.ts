import type { NgtListRange } from './options';

/** The rows that have to be rendered, and how many more may be on each side. */
export interface Need extends NgtListRange {
  readonly lookahead: number;
  readonly count: number;
}

/** Keeps the rows of `before` while they cover the need. When they run out, it adds more in that direction. */
export function rangeFor({ start, end, lookahead, count }: Need, before?: NgtListRange): NgtListRange {
  // After a jump, the next move may well be another.
  if (!before || start > before.end || end < before.start) return { start, end };
  const [first, last] = [Math.max(0, start - lookahead), Math.min(count - 1, end + lookahead)];
  if (start < before.start) return { start: first, end };
  if (end > before.end) return { start, end: last };
  return { start: Math.max(first, before.start), end: Math.min(last, before.end) };
}
