// The numbers in flight on one canvas. Their state is in one typed array, so that a frame reads memory in order.
import type { Spring } from './spring';
import type { Timing } from './timing';

export type Numbers = Record<string, number>;

const OFFSET = 0;
const VELOCITY = 1;
const TARGET = 2;
/** The energy, as a squared offset, at which a spring has arrived. Energy only falls, so any frame rate agrees. */
const REST = 3;
const FLOOR = 4;
const STRIDE = 5;

/** A spring has arrived when this share of its way is left. */
const NEAR = 5e-4;
/** Thirty steps of 1/60 must make half a second, whatever the rounding. */
const ROUNDING = 1e-9;

/** One number on its way. */
export class Lane {
  /** Its place among the lanes, or -1 at rest. */
  index = -1;
  /** Negative during the delay. It is not kept up for a spring that has set off. */
  elapsed = 0;
  /** The offset that a tween began with. */
  span = 0;

  constructor(
    readonly owner: { arrived(): void },
    readonly holder: Numbers,
    readonly key: string,
    public timing: Timing,
  ) {}
}

export class Lanes {
  private state = new Float64Array(0);
  /** 1, 2 and 3 for `x`, `y` and `z`, which are faster to write by name; 4 for an `x` that its `y` and `z` follow. */
  private readonly axes: number[] = [];
  private readonly holders: Numbers[] = [];
  /** Null for a tween, and during a delay. */
  private readonly springs: (Spring | null)[] = [];
  private readonly lanes: Lane[] = [];
  /** The state of the springs is as it was so many seconds ago. A frame works out the present, and stores nothing. */
  private age = 0;

  constructor(private readonly report: (error: unknown) => void) {}

  get size(): number {
    return this.lanes.length;
  }

  targetOf({ index }: Lane): number {
    return this.state[index * STRIDE + TARGET];
  }

  /** Sends a lane off, or gives it another target. It is never shown below `floor`. */
  aim(lane: Lane, from: number, to: number, timing: Timing, floor: number): void {
    this.catchUp();
    const velocity = lane.index < 0 || timing.delay > 0 ? 0 : this.velocityOf(lane);
    if (lane.index < 0) this.add(lane);
    const { state } = this;
    const at = lane.index * STRIDE;
    const offset = from - to;
    lane.timing = timing;
    lane.elapsed = -timing.delay;
    lane.span = state[at + OFFSET] = offset;
    state[at + VELOCITY] = velocity;
    state[at + TARGET] = to;
    state[at + REST] =
      NEAR * NEAR * (offset * offset + velocity * velocity * (timing.spring?.slackness ?? 0));
    state[at + FLOOR] = floor;
    this.springs[lane.index] = timing.delay > 0 ? null : timing.spring;
    this.regroup(lane.index);
    lane.holder[lane.key] = from;
  }

  /** Leaves its number where it is. */
  remove(lane: Lane): void {
    const { index } = lane;
    const last = this.lanes.length - 1;
    this.state.copyWithin(index * STRIDE, last * STRIDE, (last + 1) * STRIDE);
    this.axes[index] = this.axes[last];
    this.holders[index] = this.holders[last];
    this.springs[index] = this.springs[last];
    (this.lanes[index] = this.lanes[last]).index = index;
    this.axes.length = this.holders.length = this.springs.length = this.lanes.length = last;
    this.regroup(index);
    this.regroup(last);
    lane.index = -1;
  }

  advance(step: number): void {
    const arrivals: Lane[] = [];
    const starters: Lane[] = [];
    this.age += step;
    for (let index = 0; index < this.lanes.length;) {
      const spring = this.springs[index];
      if (spring) {
        index = this.showSprings(spring, index, arrivals);
        continue;
      }
      const lane = this.lanes[index++];
      if (this.advanceOne(lane, step)) arrivals.push(lane);
      else if (lane.timing.spring && lane.elapsed >= -ROUNDING) starters.push(lane);
    }
    if (starters.length > 0) this.catchUp();
    for (const { index, timing } of starters) {
      this.springs[index] = timing.spring;
      this.regroup(index);
    }
    for (const lane of arrivals) this.land(lane);
  }

  /** Brings all to their targets. */
  finish(): void {
    while (this.lanes.length > 0) this.land(this.lanes[this.lanes.length - 1]);
  }

  land(lane: Lane): void {
    if (lane.index < 0) return;
    lane.holder[lane.key] = this.targetOf(lane);
    this.remove(lane);
    lane.owner.arrived();
  }

  /** Looks again which vectors are whole, among those that may have this lane. */
  private regroup(changed: number): void {
    const { axes, holders, springs } = this;
    for (let x = Math.max(0, changed - 2); x <= changed && x < axes.length; x++) {
      if (axes[x] !== 1 && axes[x] !== 4) continue;
      const isInOrder = x + 2 < axes.length && axes[x + 1] === 2 && axes[x + 2] === 3;
      const isOneVector = isInOrder && holders[x + 1] === holders[x] && holders[x + 2] === holders[x];
      axes[x] = isOneVector && springs[x + 1] === springs[x] && springs[x + 2] === springs[x] ? 4 : 1;
    }
  }

  /** Brings the state of the springs to the present, before another joins them. */
  private catchUp(): void {
    const { state, springs, age } = this;
    this.age = 0;
    for (let index = 0; age > 0 && index < springs.length; index++) {
      const spring = springs[index];
      if (!spring) continue;
      spring.prepare(age);
      const at = index * STRIDE;
      const offset = state[at + OFFSET];
      const velocity = state[at + VELOCITY];
      state[at + OFFSET] = offset * spring.a + velocity * spring.b;
      state[at + VELOCITY] = offset * spring.c + velocity * spring.d;
    }
  }

  /** Writes the run of lanes that share a spring, and gives the index after it. */
  private showSprings(spring: Spring, first: number, arrivals: Lane[]): number {
    spring.prepare(this.age);
    const { a, b, c, d, slackness } = spring;
    const { state, axes, holders, springs, lanes } = this;
    const count = springs.length;
    let index = first;
    // The places in the state are spelled out, since a bundler turns their constants into variables.
    for (let at = first * 5; index < count && springs[index] === spring; index++, at += 5) {
      const offset = state[at] * a + state[at + 1] * b;
      const rest = state[at + 3];
      const axis = axes[index];
      if (axis === 4) {
        const y = state[at + 5] * a + state[at + 6] * b;
        const z = state[at + 10] * a + state[at + 11] * b;
        if (offset * offset > rest && y * y > state[at + 8] && z * z > state[at + 13]) {
          const vector = holders[index];
          vector['x'] = atLeast(state[at + 4], state[at + 2] + offset);
          vector['y'] = atLeast(state[at + 9], state[at + 7] + y);
          vector['z'] = atLeast(state[at + 14], state[at + 12] + z);
          index += 2;
          at += 10;
          continue;
        }
      }
      if (!(offset * offset > rest)) {
        const velocity = state[at] * c + state[at + 1] * d;
        if (!(offset * offset + velocity * velocity * slackness > rest)) {
          arrivals.push(lanes[index]);
          continue;
        }
      }
      const value = atLeast(state[at + 4], state[at + 2] + offset);
      if (axis === 1 || axis === 4) holders[index]['x'] = value;
      else if (axis === 2) holders[index]['y'] = value;
      else if (axis === 3) holders[index]['z'] = value;
      else if (!this.put(lanes[index], value)) arrivals.push(lanes[index]);
    }
    return index;
  }

  /** For a tween, and for what is in its delay. It says whether the lane has arrived. */
  private advanceOne(lane: Lane, step: number): boolean {
    const { timing, index } = lane;
    const elapsed = (lane.elapsed += step);
    if (elapsed < -ROUNDING) return false;
    if (elapsed >= timing.duration - ROUNDING) return true;
    const at = index * STRIDE;
    const { state } = this;
    if (timing.spring) {
      const { spring } = timing;
      spring.prepare(Math.max(0, elapsed));
      const offset = (state[at + OFFSET] = lane.span * spring.a);
      const velocity = (state[at + VELOCITY] = lane.span * spring.c);
      if (!(offset * offset + velocity * velocity * spring.slackness > state[at + REST])) return true;
    } else {
      state[at + OFFSET] = this.offsetAt(lane, elapsed);
      if (Number.isNaN(state[at + OFFSET])) return true;
    }
    return !this.put(lane, Math.max(state[at + FLOOR], state[at + TARGET] + state[at + OFFSET]));
  }

  /** A setter may refuse a value on the way, which must not hold up the others. It says whether it was taken. */
  private put({ holder, key }: Lane, value: number): boolean {
    try {
      holder[key] = value;
      return true;
    } catch (error) {
      this.report(error);
      return false;
    }
  }

  /** An easing may be the user's own function. NaN means that it has failed, which has been reported. */
  private offsetAt({ timing, span }: Lane, elapsed: number): number {
    try {
      const eased = timing.ease(Math.max(0, elapsed) / timing.duration);
      if (Number.isFinite(eased)) return span * (1 - eased);
      throw new RangeError(`ngt3d: an easing function has to give a finite number, not ${eased}.`);
    } catch (error) {
      this.report(error);
      return NaN;
    }
  }

  private velocityOf(lane: Lane): number {
    if (lane.timing.spring || lane.elapsed <= 0) return this.state[lane.index * STRIDE + VELOCITY];
    const moment = Math.min(lane.elapsed, lane.timing.duration / 1000);
    return (this.offsetAt(lane, lane.elapsed) - this.offsetAt(lane, lane.elapsed - moment)) / moment || 0;
  }

  private add(lane: Lane): void {
    lane.index = this.lanes.push(lane) - 1;
    this.axes.push(lane.key.length === 1 ? 'xyz'.indexOf(lane.key) + 1 : 0);
    this.holders.push(lane.holder);
    this.springs.push(null);
    if (this.state.length >= this.lanes.length * STRIDE) return;
    const larger = new Float64Array(2 * this.lanes.length * STRIDE);
    larger.set(this.state);
    this.state = larger;
  }
}

/** `Math.max` takes longer, since it minds NaN and the sign of 0. */
function atLeast(floor: number, value: number): number {
  return value < floor ? floor : value;
}
