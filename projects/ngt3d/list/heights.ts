const BLOCK = 128;

export type KeyOf<T> = (item: T, index: number) => unknown;

/**
 * Where the rows of one array of items lie. Only measured rows take memory: each block of them holds the running
 * sum of what they have over the usual height.
 */
export class Heights<T> {
  readonly count: number;
  readonly #blocks = new Map<number, Float64Array>();
  /** The excess of all blocks before each one. */
  #before: Float64Array | undefined;

  /** `measured` is by key, outlives this object, and is absent when the height is fixed. */
  constructor(
    readonly items: ArrayLike<T>,
    readonly usual: number,
    readonly keyOf: KeyOf<T> | undefined,
    readonly measured: Map<unknown, number> | undefined,
  ) {
    this.count = items.length;
    if (measured) this.#recall(measured);
  }

  get total(): number {
    return this.offsetOf(this.count);
  }

  keyAt(index: number): unknown {
    return this.keyOf ? this.keyOf(this.items[index], index) : index;
  }

  /** The index of a key, or -1. The search spreads from `near`, since rows seldom move far. */
  find(key: unknown, near: number): number {
    if (!this.keyOf) return typeof key === 'number' && key < this.count ? key : -1;
    const from = Math.min(near, this.count - 1);
    for (let up = from, down = from + 1; up >= 0 || down < this.count; up--, down++) {
      if (up >= 0 && this.keyAt(up) === key) return up;
      if (down < this.count && this.keyAt(down) === key) return down;
    }
    return -1;
  }

  isMeasured(index: number): boolean {
    return !!this.measured?.has(this.keyAt(index));
  }

  offsetOf(index: number): number {
    if (!this.#blocks.size) return index * this.usual;
    const block = Math.floor(index / BLOCK);
    this.#before ??= this.#sumBlocks();
    return index * this.usual + this.#before[block] + (this.#blocks.get(block)?.[index % BLOCK] ?? 0);
  }

  heightOf(index: number): number {
    const sums = this.#blocks.get(Math.floor(index / BLOCK));
    return this.usual + (sums ? sums[(index % BLOCK) + 1] - sums[index % BLOCK] : 0);
  }

  /** The last row that starts at or before `offset`. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  measure(index: number, height: number): void {
    this.measured?.set(this.keyAt(index), height);
    this.#resize(index, height);
  }

  #resize(index: number, height: number): void {
    const change = height - this.heightOf(index);
    if (!change) return;
    const block = Math.floor(index / BLOCK);
    const sums = this.#blocks.get(block) ?? new Float64Array(BLOCK + 1);
    this.#blocks.set(block, sums);
    for (let after = (index % BLOCK) + 1; after <= BLOCK; after++) sums[after] += change;
    this.#before = undefined;
  }

  #sumBlocks(): Float64Array {
    const before = new Float64Array(Math.floor(this.count / BLOCK) + 2);
    for (const [block, sums] of this.#blocks) before[block + 1] = sums[BLOCK];
    for (let block = 1; block < before.length; block++) before[block] += before[block - 1];
    return before;
  }

  #recall(measured: Map<unknown, number>): void {
    if (!this.keyOf) {
      for (const [key, height] of measured) if (this.find(key, 0) >= 0) this.#resize(key as number, height);
      return;
    }
    for (let index = 0, left = measured.size; left && index < this.count; index++) {
      const height = measured.get(this.keyAt(index));
      if (height === undefined) continue;
      this.#resize(index, height);
      left--;
    }
  }
}
