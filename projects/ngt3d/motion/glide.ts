// A template never sees a value in flight. Before it writes, the value is lifted: the object gets its bound value
// back. When the pass ends, what the object has then is the target, and it is shown where it had got to.
import type { NgtWrite } from 'ngt3d/kit';
import type { Driver, Shown } from './driver';
import { Lane, type Numbers } from './lanes';
import type { Timing } from './timing';
import { floorOf } from './values';

/** A smaller change is a rounding error. */
const NO_CHANGE = 1e-12;

/** The element whose bindings glide. */
export interface Pilot {
  readonly isEntering: boolean;
  readonly isLeaving: boolean;
  /** Null for a path that is to jump. `isUnderWay` says that this pilot has it in flight already. */
  timingFor(path: string, isUnderWay: boolean): Timing | null;
  /** Null while it is in no canvas. */
  driver(): Driver | null;
  /** One of its values has changed, and may or may not glide. */
  noteChange(): void;
  noteFlight(glide: Glide, isFlying: boolean): void;
  report(problem: string): void;
}

/** One property that may be on its way to its bound value. */
export abstract class Glide implements Shown {
  /** The next of the same anchor. */
  next: Glide | null = null;
  /** Who has changed it in this pass, if that is anyone with a transition. */
  asker: Pilot | null = null;
  protected pilot: Pilot | null = null;
  protected readonly lanes: (Lane | undefined)[] = [];
  /** Those that leave, and wait for it although another has set it off, as with a shared material. */
  private passengers: Set<Pilot> | undefined;
  protected driver: Driver | null = null;
  /** The canvases of all who have asked, if that is more than one element. One moves it, but each has to draw it. */
  private canvases: Set<Driver | null> | undefined;

  constructor(
    /** The anchor and the key are what it is found by. */
    readonly anchor: object,
    readonly key: string,
    /** The latest write by an asker, or else the first. */
    public write: NgtWrite,
    /** From the object of that write to the whole value. */
    public path: string,
    private readonly onRest: (glide: Glide) => void,
  ) {}

  get isFlying(): boolean {
    return this.lanes.some((lane) => lane && lane.index >= 0);
  }

  /** Notes what is shown, and gives the object its bound value. */
  abstract lift(): void;

  /** Whether the path still leads here, which it does not after a material has been swapped. */
  abstract isInPlace(): boolean;

  /** While it is lifted: says who is changing it. */
  askedBy(pilot: Pilot): void {
    const earlier = this.asker ?? this.pilot;
    if (earlier && earlier !== pilot) (this.canvases ??= new Set()).add(earlier.driver()).add(pilot.driver());
    this.asker = pilot;
  }

  /** Ends a lift. */
  commit(): void {
    const wasFlying = !!this.driver;
    this.resume();
    const { asker } = this;
    this.asker = null;
    if (!this.isFlying) return this.rest();
    if (asker?.isLeaving && asker !== this.pilot) {
      (this.passengers ??= new Set()).add(asker);
      asker.noteFlight(this, true);
    }
    const driver = this.driver as Driver;
    const isPlain = !this.canvases && this.isPlain();
    (isPlain ? driver.shown : driver.announced).delete(this);
    (isPlain ? driver.announced : driver.shown).add(this);
    this.show();
    if (!wasFlying) driver.wake();
    this.begun();
  }

  /** While it is lifted: lets it keep whatever value it gets. */
  cancel(): void {
    this.asker = null;
    this.stopAll();
  }

  /** Goes straight to the target. */
  finish(): void {
    for (const lane of this.lanes) if (lane) this.driver?.lanes.land(lane);
  }

  show(): void {
    this.refresh();
  }

  arrived(): void {
    if (this.isFlying) return;
    this.putBound();
    this.refresh();
    this.rest();
  }

  /** Steers each number from what was shown to what the object has now. */
  protected abstract resume(): void;

  /** Gives the object its bound value, exactly. */
  protected putBound(): void {
    for (const lane of this.lanes)
      if (lane && lane.index >= 0) lane.holder[lane.key] = (this.driver as Driver).lanes.targetOf(lane);
  }

  /** Whether three derives nothing from it but what it works out in every frame. */
  protected isPlain(): boolean {
    return false;
  }

  /** Called after each commit that leaves it in flight. */
  protected begun(): void {
    // Only a fade has something to do.
  }

  protected rest(): void {
    this.driver?.shown.delete(this);
    this.driver?.announced.delete(this);
    this.driver = null;
    this.setPilot(null);
    this.passengers?.forEach((passenger) => passenger.noteFlight(this, false));
    this.onRest(this);
  }

  /** `holder[key]` has its target. Unless that is the one that it was on its way to, it glides there or stays. */
  protected steer(index: number, holder: Numbers, key: string, from: number, path: string): void {
    const to = holder[key];
    const lane = this.lanes[index];
    const isUnderWay = !!lane && lane.index >= 0;
    if (isUnderWay ? to === this.driver?.lanes.targetOf(lane) : Object.is(to, from)) holder[key] = from;
    else this.send(index, holder, key, from, path);
  }

  /** The same for a target that is known to be new. */
  protected send(index: number, holder: Numbers, key: string, from: number, path: string): void {
    const { asker } = this;
    const to = holder[key];
    const lane = this.lanes[index];
    const isUnderWay = !!lane && lane.index >= 0;
    const timing = asker?.timingFor(path, isUnderWay && asker === this.pilot);
    if (!asker || !timing) return this.stop(index);
    asker.noteChange();
    if (Number.isNaN(to)) asker.report(`cannot glide "${this.path}" to NaN`);
    const driver = this.driver ?? asker.driver();
    const hasWay = isUnderWay || Math.abs(to - from) > NO_CHANGE;
    const isFinite = Number.isFinite(from) && Number.isFinite(to);
    if (!driver || driver.isStill() || !hasWay || !isFinite || timing.duration + timing.delay === 0)
      return this.stop(index);
    this.driver = driver;
    this.setPilot(asker);
    const own = isUnderWay ? lane : (this.lanes[index] = new Lane(this, holder, key, timing));
    driver.lanes.aim(own, from, to, timing, floorOf(path, from, to));
  }

  protected stopAll(): void {
    for (let index = 0; index < this.lanes.length; index++) this.stop(index);
  }

  private refresh(): void {
    this.write.refresh();
    if (this.canvases) for (const driver of this.canvases) if (driver !== this.driver) driver?.wake();
  }

  private stop(index: number): void {
    const lane = this.lanes[index];
    if (lane && lane.index >= 0) this.driver?.lanes.remove(lane);
  }

  private setPilot(pilot: Pilot | null): void {
    if (pilot === this.pilot) return;
    this.pilot?.noteFlight(this, false);
    this.pilot = pilot;
    pilot?.noteFlight(this, true);
  }
}
