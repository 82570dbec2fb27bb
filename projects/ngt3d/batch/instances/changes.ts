import { InstancedBufferAttribute } from 'three';

/** Ranges pile up while a mesh is not drawn. */
const MOST_RANGES = 32_768;

/** The instances that one pass has changed: each of them while they are few, and else only their span. */
export class Changes {
  few: number[] | null = [];
  first = Infinity;
  last = -1;
  private readonly limit: number;

  /** Beyond about one in 64, a call for each takes longer than one upload of all. */
  constructor(count: number) {
    this.limit = Math.max(256, count / 64);
  }

  get isEmpty(): boolean {
    return this.last < 0;
  }

  add(index: number): void {
    if (index < this.first) this.first = index;
    if (index > this.last) this.last = index;
    if (this.few && this.few.push(index) > this.limit) this.few = null;
  }

  /** Adds them to the ranges that the next upload of an attribute takes. */
  addRangesTo(attribute: InstancedBufferAttribute): void {
    const { itemSize, updateRanges } = attribute;
    if (!this.few) return addSpan(attribute, this.first, this.last + 1);
    for (const index of this.few) {
      const latest = updateRanges.at(-1);
      if (latest && latest.start + latest.count === index * itemSize) latest.count += itemSize;
      else attribute.addUpdateRange(index * itemSize, itemSize);
    }
    if (updateRanges.length > MOST_RANGES) addSpan(attribute, this.first, this.last + 1);
  }
}

/** Makes one range of the instances from `first` up to `end`, and of all that were waiting. */
export function addSpan(attribute: InstancedBufferAttribute, first: number, end: number): void {
  let [from, to] = [first * attribute.itemSize, end * attribute.itemSize];
  for (const { start, count } of attribute.updateRanges) {
    from = Math.min(from, start);
    to = Math.max(to, start + count);
  }
  attribute.clearUpdateRanges();
  if (to > from) attribute.addUpdateRange(from, to - from);
}

export function createAttribute(capacity: number, itemSize: number): InstancedBufferAttribute {
  const attribute = new InstancedBufferAttribute(new Float32Array(capacity * itemSize), itemSize);
  // three keeps the ranges over the first upload, and would send them again with the second.
  return attribute.onUpload(() => attribute.clearUpdateRanges());
}
