/** Every browser can lay out an element of this height, also on a dense screen. */
const TALLEST = 8_000_000;
/** This much at each end of a scaled track is true to scale, so that small steps arrive at the ends exactly. */
const END = 100_000;

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** Converts between an offset into the rows and the `scrollTop` of a scroller that may be too short for them. */
export class Track {
  readonly height: number;
  readonly scaled: boolean;
  readonly lastOffset: number;
  readonly lastScrollTop: number;

  constructor(
    total: number,
    readonly view: number,
  ) {
    this.height = Math.min(total, TALLEST);
    this.scaled = total > TALLEST;
    this.lastOffset = Math.max(0, total - view);
    this.lastScrollTop = Math.max(0, this.height - view);
  }

  offsetAt(scrollTop: number): number {
    // A scroller's height is fractional, and its position is rounded.
    if (scrollTop > 0 && scrollTop > this.lastScrollTop - 1) return this.lastOffset;
    return this.#convert(scrollTop, this.lastScrollTop, this.lastOffset);
  }

  scrollTopAt(offset: number): number {
    const scrollTop = this.#convert(offset, this.lastOffset, this.lastScrollTop);
    return this.scaled ? Math.round(scrollTop) : scrollTop;
  }

  /**
   * Whether a move is a step of a wheel, key or finger. Those are not scaled, or they would skip rows. One pixel
   * of a scaled scrollbar is a longer move.
   */
  isStep(from: number, to: number): boolean {
    const short = Math.abs(to - from) <= Math.max(2500, 1.5 * this.view);
    return this.scaled && short && to > 0 && to <= this.lastScrollTop - 1;
  }

  /** Whether steps are about to run out of scroller. */
  isNearEnd(scrollTop: number): boolean {
    return scrollTop < END / 2 || scrollTop > this.lastScrollTop - END / 2;
  }

  #convert(value: number, from: number, to: number): number {
    if (!this.scaled || value <= END) return clamp(value, 0, to);
    if (value >= from - END) return Math.min(to, to - (from - value));
    return END + ((value - END) * (to - 2 * END)) / (from - 2 * END);
  }
}
