import type { NgtState, SignalState } from 'ngt3d';
import { afterTemplates, delayRemoval, objectsOf, storeOf, whenGone } from 'ngt3d/kit';
import type { Object3D } from 'three';
import { changeAs, pilots, watchChanges } from './changes';
import { type Driver, driverOf } from './driver';
import type { Glide, Pilot } from './glide';
import { commit } from './lifting';
import { NO_PLAN, type Plan } from './plan';
import { claimPose } from './poses';
import { defaultTiming, type Timing } from './timing';

/** What a mover needs of its directive. */
export interface Script {
  /** The injected store, for objects that are in no scene, such as a part's controls. */
  readonly store: SignalState<NgtState> | null;
  enter(): object | null | undefined;
  leave(): object | null | undefined;
  noteSettled(): void;
  report(problem: string): void;
}

/** Takes one element through its life: it enters, its bindings glide, and it leaves. */
export class Mover implements Pilot {
  plan: Plan = NO_PLAN;
  private phase: 'new' | 'entering' | 'present' | 'leaving' | 'gone' = 'new';
  isDestroyed = false;
  /** Set while its writes are those of a pose, which glide with or without a transition. */
  private isPosing = false;
  private hasChanged = false;
  private objects: object[] = [];
  private flights: Set<Glide> | null = null;
  private readonly stopWatching = watchChanges();
  private stopDelaying: (() => void) | undefined;
  private stopAwaiting: (() => void) | undefined;
  private unpose: (() => void) | undefined;
  private done: (() => void) | undefined;

  constructor(
    private readonly element: object,
    private readonly script: Script,
  ) {}

  get isEntering(): boolean {
    return this.phase === 'entering';
  }

  get isLeaving(): boolean {
    return this.phase === 'leaving';
  }

  /** Call it when its first values are in place. They are no change. */
  begin(): void {
    if (this.isDestroyed) return;
    commit();
    this.objects = objectsOf(this.element);
    this.phase = 'present';
    pilots.set(this.element, this.takeOver(this.element));
    // The others are reached through `partOf`, since they may be written to by more than this part.
    for (const object of this.objects.filter(storeOf)) {
      const other = pilots.get(object) as Mover | undefined;
      // The element's own transition comes before that of a component around it.
      if (!other || other.isDestroyed) pilots.set(object, this.takeOver(object));
    }
    if (!this.flights?.size) this.enter();
    this.enterWithContent();
  }

  /** Call it while Angular checks the element, since two primitives may have one object. */
  mayLeave(): void {
    this.stopDelaying ??= delayRemoval(this.element, (done) => this.willLeave(done));
  }

  destroy(): void {
    this.isDestroyed = true;
    this.stopAwaiting?.();
    whenGone(this.element, () => this.end());
    this.stopDelaying?.();
  }

  timingFor(path: string, isUnderWay: boolean): Timing | null {
    if (this.phase === 'gone') return null;
    const isOfPose = this.isPosing || (isUnderWay && this.phase === 'entering');
    return this.plan.timingOf(path) ?? (isOfPose ? defaultTiming() : null);
  }

  driver(): Driver | null {
    const store = storeOf(this.objects[0] ?? this.element) ?? this.script.store;
    return store && driverOf(store);
  }

  noteChange(): void {
    if (this.hasChanged) return;
    this.hasChanged = true;
    if (!this.flights?.size) afterTemplates(this.checkRest);
  }

  noteFlight(glide: Glide, isFlying: boolean): void {
    if (isFlying) (this.flights ??= new Set()).add(glide);
    else if (this.flights?.delete(glide) && this.flights.size === 0) afterTemplates(this.checkRest);
  }

  report(problem: string): void {
    this.script.report(problem);
  }

  private readonly checkRest = (): void => {
    commit();
    if (this.flights?.size) return;
    const { hasChanged } = this;
    this.flights = null;
    this.hasChanged = false;
    if (this.phase === 'entering') this.phase = 'present';
    if (this.unpose) this.done?.();
    else if (hasChanged && !this.isDestroyed) this.script.noteSettled();
  };

  /** A primitive's object may come back while it leaves. It then turns round where it is. */
  private takeOver(object: object): this {
    const earlier = pilots.get(object) as Mover | undefined;
    if (earlier?.isLeaving && earlier.unpose) {
      this.phase = 'entering';
      this.pose(earlier.unpose);
      earlier.done?.();
    }
    return this;
  }

  private enter(): void {
    const pose = this.script.enter();
    if (!pose) return;
    let release = (): void => undefined;
    changeAs(null, () => (release = claimPose(this.objects, pose, (problem) => this.report(problem))));
    this.phase = 'entering';
    this.pose(release);
  }

  /** An empty group, such as that of a model that is loading, would have entered before there is anything to see. */
  private enterWithContent(): void {
    const group = this.objects[0] as Object3D | undefined;
    if (!this.script.enter() || !group || !('isGroup' in group) || group.children.length > 0) return;
    const onContent = (): void => {
      this.stopAwaiting?.();
      afterTemplates(() => this.isDestroyed || this.enter());
    };
    group.addEventListener('childadded', onContent);
    this.stopAwaiting = () => group.removeEventListener('childadded', onContent);
  }

  private willLeave(done: () => void): boolean {
    const pose = this.script.leave();
    const driver = this.phase !== 'new' && this.driver();
    if (!pose || !driver || driver.isStill()) return false;
    // A component may have other elements at its top by now.
    const objects = objectsOf(this.element);
    this.phase = 'leaving';
    this.done = done;
    afterTemplates(() => {
      // Projected content outlives the view that shows it.
      if (!this.isDestroyed) this.phase = 'present';
      if (!this.isLeaving) return done();
      this.pose(() => (this.unpose = claimPose(objects, pose, (problem) => this.report(problem))));
      this.checkRest();
    });
    return true;
  }

  private pose(write: () => void): void {
    commit();
    this.isPosing = true;
    try {
      changeAs(this, write);
    } finally {
      this.isPosing = false;
    }
  }

  /** What it has moved may live on, as a shared material and a primitive's object do. */
  private end(): void {
    this.phase = 'gone';
    for (const key of [this.element, ...this.objects]) if (pilots.get(key) === this) pilots.delete(key);
    this.unpose?.();
    afterTemplates(() => {
      commit();
      for (const glide of this.flights ?? []) glide.finish();
      this.stopWatching();
    });
  }
}
