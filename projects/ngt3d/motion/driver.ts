import { DestroyRef } from '@angular/core';
import type { NgtState, SignalState } from 'ngt3d';
import { hasTemplateWatchers, type NgtStage, stageOf } from 'ngt3d/kit';
import { Lanes } from './lanes';
import { commit } from './lifting';

/** Before the cameras, the controls and whatever else may read what moves. */
const PRIORITY = -5;

const drivers = /* @__PURE__ */ new WeakMap<NgtStage, Driver>();

/** What has more to do in a frame than to have its numbers written. */
export interface Shown {
  show(): void;
}

/** Moves all that is in flight on one clock. */
export class Driver {
  readonly lanes: Lanes;
  readonly shown = new Set<Shown>();
  /** Those whose `show` only tells the watchers of templates. */
  readonly announced = new Set<Shown>();
  /** Called once, when all the numbers of the present step have been written. */
  readonly after: (() => void)[] = [];

  constructor(
    readonly wake: () => void,
    /** Whether things are to arrive at once. */
    readonly isStill: () => boolean,
    report: (error: unknown) => void,
  ) {
    this.lanes = new Lanes(report);
  }

  /** Says whether anything is still moving. */
  advance(step: number): boolean {
    const { lanes } = this;
    if (lanes.size === 0) return false;
    commit();
    if (this.isStill()) lanes.finish();
    else lanes.advance(Math.max(0, step));
    for (const shown of this.shown) shown.show();
    if (hasTemplateWatchers()) for (const shown of this.announced) shown.show();
    for (const task of this.after.splice(0)) task();
    return lanes.size > 0;
  }
}

/** The driver of the canvas that a store belongs to. */
export function driverOf(store: SignalState<NgtState>): Driver {
  const stage = stageOf(store);
  let driver = drivers.get(stage);
  if (!driver) drivers.set(stage, (driver = createDriver(stage)));
  return driver;
}

function createDriver(stage: NgtStage): Driver {
  const { store, host } = stage;
  const destroyRef = stage.injector.get(DestroyRef);
  let stops: (() => void)[] | undefined;
  const wake = (): void => {
    const { internal, invalidate } = store.snapshot;
    stops ??= [
      internal.subscribe(({ step }) => driver.advance(step) && wake(), PRIORITY),
      // What code writes in a frame must not be drawn at its target.
      internal.subscribe(commit, 0, store, 'late'),
    ];
    invalidate();
  };
  // A hidden tab has no frames, so what leaves there would pile up.
  const isStill = (): boolean =>
    destroyRef.destroyed || store.snapshot.reducedMotion || host.ownerDocument.visibilityState === 'hidden';
  const driver: Driver = new Driver(wake, isStill, (error) => stage.report(error));
  if (!destroyRef.destroyed) {
    destroyRef.onDestroy(() => {
      stops?.forEach((stop) => stop());
      driver.advance(0);
    });
  }
  return driver;
}
