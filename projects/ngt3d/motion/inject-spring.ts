import {
  computed,
  DestroyRef,
  DOCUMENT,
  effect,
  ErrorHandler,
  inject,
  type Injector,
  NgZone,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { injectStore } from 'ngt3d';
import { inContext } from 'ngt3d/kit';
import type { Color, Vector2, Vector3, Vector4 } from 'three';
import { Driver, driverOf } from './driver';
import { Lane, type Numbers } from './lanes';
import { type NgtTiming, type Timing, timingOf } from './timing';
import { componentsOf } from './values';

/** What `injectSpring` can follow. */
export type NgtSpringValue = number | readonly number[] | Vector2 | Vector3 | Vector4 | Color;

/** The longest step outside a canvas, in seconds. */
const LONGEST_STEP = 1 / 4;

/**
 * A signal that glides to each new value of `target`, for what is no binding of an element. It changes in every frame
 * on the way, so its readers are checked. In a canvas it moves with that one's frames, and elsewhere with the page's.
 */
export function injectSpring(
  target: () => number,
  options?: NgtTiming & { injector?: Injector },
): Signal<number>;
export function injectSpring<T extends NgtSpringValue>(
  target: () => T,
  options?: NgtTiming & { injector?: Injector },
): Signal<T extends readonly number[] ? { -readonly [Index in keyof T]: number } : T>;
export function injectSpring(
  target: () => NgtSpringValue,
  { injector, ...options }: NgtTiming & { injector?: Injector } = {},
): Signal<unknown> {
  return inContext(injectSpring, injector, () => {
    const store = injectStore({ optional: true });
    const errorHandler = inject(ErrorHandler);
    const report = (error: unknown): void => errorHandler.handleError(error);
    const follower = new Follower(store ? driverOf(store) : pageDriver(report), checked(options), report);
    // An input has no value before the first check.
    // A `computed` that tracks nothing would keep an error of `target` for ever.
    let known: NgtSpringValue | undefined;
    const first = (): NgtSpringValue => (known ??= untracked(target));
    effect(() => {
      const value = target();
      untracked(() => follower.aim(value, first()));
    });
    inject(DestroyRef).onDestroy(() => follower.stop());
    return computed(() => follower.value() ?? first());
  });
}

function checked(options: NgtTiming): Timing {
  try {
    return timingOf(options);
  } catch (cause) {
    throw new TypeError(`ngt3d: injectSpring has bad options: ${(cause as Error).message}.`, { cause });
  }
}

function numbersOf(value: NgtSpringValue): number[] {
  if (Array.isArray(value)) return [...value];
  return componentsOf(value)?.map((key) => (value as unknown as Numbers)[key]) ?? [value as number];
}

class Follower {
  readonly value = signal<NgtSpringValue | undefined>(undefined);
  private target: NgtSpringValue = 0;
  private numbers: number[] | undefined;
  private lanes: Lane[] = [];

  constructor(
    private readonly driver: Driver,
    private readonly timing: Timing,
    private readonly report: (error: unknown) => void,
  ) {}

  aim(target: NgtSpringValue, first: NgtSpringValue): void {
    const { driver, timing } = this;
    const from = (this.numbers ??= numbersOf(first));
    const to = numbersOf(target);
    const hasChanged = to.some((number, index) => number !== from[index]);
    this.target = target;
    const isFinite = to.every(Number.isFinite);
    if (!isFinite)
      this.report(new RangeError(`ngt3d: injectSpring needs finite numbers, not ${to.map(String)}.`));
    const canGlide = isFinite && from.length === to.length && from.every(Number.isFinite);
    if (canGlide && !driver.isStill() && timing.duration + timing.delay > 0) {
      for (const [index, number] of to.entries()) {
        const lane = (this.lanes[index] ??= new Lane(this, from as unknown as Numbers, `${index}`, timing));
        if (number !== (lane.index < 0 ? from[index] : driver.lanes.targetOf(lane)))
          driver.lanes.aim(lane, from[index], number, timing, -Infinity);
      }
    } else {
      this.stop();
      this.numbers = to;
    }
    // One vector may be set anew each time. It is then at the target already, and would be no change to a reader.
    const isReused = typeof target === 'object' && target === this.value();
    if (this.isAtRest() && !(isReused && hasChanged)) return this.arrived();
    if (isReused) this.show();
    if (this.isAtRest()) return;
    driver.shown.add(this);
    driver.wake();
  }

  show(): void {
    const { target, numbers = [] } = this;
    if (typeof target === 'number') this.value.set(numbers[0]);
    else this.value.set('clone' in target ? target.clone().fromArray(numbers) : [...numbers]);
  }

  arrived(): void {
    if (!this.isAtRest()) return;
    this.driver.shown.delete(this);
    this.value.set(this.target);
  }

  stop(): void {
    for (const lane of this.lanes) if (lane.index >= 0) this.driver.lanes.remove(lane);
    this.lanes = [];
    this.driver.shown.delete(this);
  }

  private isAtRest(): boolean {
    return this.lanes.every(({ index }) => index < 0);
  }
}

/** Outside a canvas. A server has no animation frames, so there everything arrives at once. */
function pageDriver(report: (error: unknown) => void): Driver {
  const view = inject(DOCUMENT).defaultView;
  const zone = inject(NgZone);
  const reduced = view?.matchMedia?.('(prefers-reduced-motion: reduce)');
  let isAwake = false;
  let last: number | undefined;
  const tick = (time: number): void => {
    const step = Math.min(LONGEST_STEP, (time - (last ?? time)) / 1000);
    isAwake = driver.advance(step);
    last = isAwake ? time : undefined;
    if (isAwake) view?.requestAnimationFrame(tick);
  };
  const wake = (): void => {
    if (!isAwake) zone.runOutsideAngular(() => view?.requestAnimationFrame(tick));
    isAwake = true;
  };
  const driver = new Driver(wake, () => !view?.requestAnimationFrame || !!reduced?.matches, report);
  return driver;
}
