import type { InstanceBoxes } from './instance-boxes';

const INSTANCES_PER_LEAF = 32;
/** The splits are found in one step, which more would make too long. */
const MOST_LEAVES = 2 ** 14;
/** One step of building takes a few milliseconds. */
const INSTANCES_PER_STEP = 12_288;
const GOLDEN = 0.618033988749895;
const NONE = -1;

/**
 * A bounding volume hierarchy over instances, in some 7 bytes for each. Its splits come from a sample, so that
 * instances can be added in steps and moved one by one. Node 1 is the root, and node n has 2n and 2n + 1 below it.
 */
export class InstanceTree {
  /** It holds the instances below this. */
  size = 0;
  private readonly leaves: number;
  private readonly axes: Uint8Array;
  private readonly splits: Float64Array;
  private readonly bounds: Float32Array;
  /** The instances of a leaf are a linked list. */
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  /** 0 for an instance that cannot be seen. */
  private readonly leafOf: Uint16Array;
  private moves = 0;

  constructor(
    private readonly boxes: InstanceBoxes,
    private readonly plannedFor: number,
  ) {
    const capacity = boxes.matrices.length / 16;
    this.leaves = Math.min(MOST_LEAVES, 2 ** Math.ceil(Math.log2(plannedFor / INSTANCES_PER_LEAF)));
    this.axes = new Uint8Array(this.leaves);
    this.splits = new Float64Array(this.leaves);
    this.bounds = new Float32Array(this.leaves * 12);
    for (let at = 0; at < this.bounds.length; at++) this.bounds[at] = at % 6 < 3 ? Infinity : -Infinity;
    this.heads = new Int32Array(this.leaves * 2).fill(NONE);
    this.next = new Int32Array(capacity);
    this.leafOf = new Uint16Array(capacity);
    const sample = this.sample();
    this.split(1, sample, 0, sample.length);
  }

  /** Takes in the next instances, up to `count`. */
  grow(count: number): void {
    const end = Math.min(count, this.size + INSTANCES_PER_STEP);
    for (let instance = this.size; instance < end; instance++) this.place(instance);
    this.size = end;
  }

  move(instance: number): void {
    if (!(instance >= 0 && instance < this.size)) return;
    this.moves++;
    this.place(instance);
  }

  /** Boxes only grow and splits stay, so after much change a new tree is quicker. */
  isWorn(count: number): boolean {
    return this.moves > this.plannedFor || count > this.plannedFor * 2;
  }

  /** Adds the instances below `count` whose boxes the ray meets. */
  collect(count: number, found: number[], node = 1): void {
    const { boxes, next } = this;
    if (!boxes.meets(this.bounds, node * 6)) return;
    if (node < this.leaves) {
      this.collect(count, found, node * 2);
      return this.collect(count, found, node * 2 + 1);
    }
    for (let instance = this.heads[node]; instance !== NONE; instance = next[instance])
      if (instance < count && boxes.isMet(instance)) found.push(instance);
  }

  /** Twice the middle of some instances, three numbers each. Even steps would fall in with the rows of a grid. */
  private sample(): Float64Array {
    const { boxes } = this;
    const wanted = Math.min(this.plannedFor, Math.max(1024, this.leaves * 2));
    const points = new Float64Array(wanted * 3);
    let length = 0;
    for (let at = 0; at < wanted; at++) {
      if (!boxes.measure(Math.floor(((at + ((at * GOLDEN) % 1)) * this.plannedFor) / wanted))) continue;
      for (let axis = 0; axis < 3; axis++) points[length++] = boxes.box[axis] + boxes.box[axis + 3];
    }
    return points.subarray(0, length);
  }

  /** Parts the points at their mean, along the axis on which they spread the most. */
  private split(node: number, points: Float64Array, from: number, to: number): void {
    if (node >= this.leaves || from === to) return;
    let widest = -1;
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      let squares = 0;
      for (let at = from + axis; at < to; at += 3) {
        const offset = points[at] - points[from + axis];
        sum += offset;
        squares += offset * offset;
      }
      const mean = (sum * 3) / (to - from);
      if (squares - sum * mean <= widest) continue;
      widest = squares - sum * mean;
      this.axes[node] = axis;
      this.splits[node] = points[from + axis] + mean;
    }
    let middle = from;
    for (let at = from; at < to; at += 3) {
      if (points[at + this.axes[node]] > this.splits[node]) continue;
      for (let axis = 0; axis < 3; axis++, middle++) {
        const other = points[middle];
        points[middle] = points[at + axis];
        points[at + axis] = other;
      }
    }
    this.split(node * 2, points, from, middle);
    this.split(node * 2 + 1, points, middle, to);
  }

  private place(instance: number): void {
    const { axes, splits, leaves, heads, leafOf } = this;
    const { box } = this.boxes;
    let leaf = this.boxes.measure(instance) ? 1 : 0;
    while (leaf > 0 && leaf < leaves)
      leaf = leaf * 2 + +(box[axes[leaf]] + box[axes[leaf] + 3] > splits[leaf]);
    for (let node = leaf; node > 0 && this.widen(node);) node >>= 1;
    if (leaf === leafOf[instance]) return;
    if (leafOf[instance] > 0) this.unlink(instance);
    leafOf[instance] = leaf;
    if (leaf === 0) return;
    this.next[instance] = heads[leaf];
    heads[leaf] = instance;
  }

  /** Makes a node hold the box that was measured last, and says whether it had to grow. */
  private widen(node: number): boolean {
    const { bounds } = this;
    const { box } = this.boxes;
    let grew = false;
    for (let axis = 0, at = node * 6; axis < 3; axis++, at++) {
      if (box[axis] < bounds[at]) {
        bounds[at] = box[axis];
        grew = true;
      }
      if (box[axis + 3] > bounds[at + 3]) {
        bounds[at + 3] = box[axis + 3];
        grew = true;
      }
    }
    return grew;
  }

  private unlink(instance: number): void {
    const { heads, next } = this;
    const leaf = this.leafOf[instance];
    if (heads[leaf] === instance) return void (heads[leaf] = next[instance]);
    let before = heads[leaf];
    while (next[before] !== instance) before = next[before];
    next[before] = next[instance];
  }
}
