import type { NgZone } from '@angular/core';
import { ngtInternal } from 'ngt3d/renderer';
import type { NgtFrameloop, Store } from '../store/state';
import { FrameClock } from './clock';
import { ErrorThrottle } from './error-throttle';
import { FrameCallbacks } from './frame-callbacks';
import { isAwake, join, leave, type Ticking, wake, withGlobalEffects } from './ticker';

const MAX_QUEUED_FRAMES = 60;
/** Frame times jitter; without some slack, a cap of 30 on a 60 Hz display would often wait a third frame. */
const SLACK_MS = 2;

/** Decides when one canvas draws, and runs its frames. */
export class FrameLoop implements Ticking {
  readonly clock = new FrameClock();
  readonly callbacks: FrameCallbacks;
  /** Run when a frame has been drawn, and all matrices are those of the picture. */
  readonly afterFrame = new Set<() => void>();
  active = false;
  private readonly errors: ErrorThrottle;
  private mode: NgtFrameloop = 'always';
  private presenting = false;
  private queued = 0;
  private interval = 0;
  private nextDue = 0;
  private lastTime: number | null = null;

  constructor(
    private readonly storeOf: () => Store,
    private readonly zone: NgZone,
    report: (error: unknown) => void,
  ) {
    this.errors = new ErrorThrottle(report);
    this.callbacks = new FrameCallbacks(this.errors);
  }

  start(): void {
    this.active = true;
    this.clock.start();
    join(this);
    this.invalidate();
  }

  stop(): void {
    this.active = false;
    leave(this);
  }

  setMode(mode: NgtFrameloop): void {
    this.mode = mode;
    this.lastTime = null;
    this.invalidate();
  }

  setFps(fps: number | undefined): void {
    if (fps !== undefined && !(fps > 0))
      throw new RangeError(`ngt3d: fps must be a number above 0, not ${fps}.`);
    this.interval = fps ? 1000 / fps : 0;
    this.nextDue = 0;
  }

  /** While an XR session presents, it calls `tick` and the page's loop does not. */
  setPresenting(presenting: boolean): void {
    this.presenting = presenting;
    this.invalidate();
  }

  /** Any number of requests for one frame give one frame; requests for several add up. */
  invalidate(frames = 1): void {
    this.queued = frames > 1 ? Math.min(MAX_QUEUED_FRAMES, this.queued + frames) : Math.max(this.queued, 1);
    if (!isAwake() && this.wantsFrame()) this.zone.runOutsideAngular(wake);
  }

  wantsFrame(): boolean {
    if (!this.active || this.presenting) return false;
    return this.mode === 'always' || (this.mode === 'demand' && this.queued > 0);
  }

  isDue(time: number): boolean {
    return time >= this.nextDue - SLACK_MS;
  }

  tick(time: number, frame?: XRFrame): void {
    if (this.mode === 'never') return;
    const onSchedule = time - this.nextDue < this.interval;
    this.nextDue = this.interval && (onSchedule ? this.nextDue : time) + this.interval;
    this.queued = Math.max(0, this.queued - 1);
    this.runFrame(this.secondsUntil(time), frame);
  }

  advance(time: number, runGlobalEffects = true): void {
    if (!this.active) return;
    if (!Number.isFinite(time)) throw new TypeError(`ngt3d: advance needs the time in seconds, not ${time}.`);
    const frame = (): void => {
      this.runFrame(
        this.mode === 'never' ? time - this.clock.elapsedTime : this.secondsUntil(performance.now()),
      );
    };
    if (runGlobalEffects) withGlobalEffects(time, frame);
    else frame();
  }

  /** Fills a drawing buffer that a resize has just cleared, before the browser can show it empty. */
  repaint(): void {
    if (!this.active || this.presenting || this.mode === 'never') return;
    if (this.callbacks.drawers > 0) this.runFrame(0);
    else this.draw();
  }

  private secondsUntil(time: number): number {
    const elapsed = Math.max(0, time - (this.lastTime ?? time));
    this.lastTime = (this.lastTime ?? time) + elapsed;
    return elapsed / 1000;
  }

  private runFrame(seconds: number, frame?: XRFrame): void {
    this.callbacks.run(this.clock.tick(seconds), frame);
    if (this.active && this.callbacks.drawers === 0) this.draw();
    for (const task of this.afterFrame) {
      try {
        task();
      } catch (error) {
        this.errors.report(task, error);
      }
    }
  }

  private draw(): void {
    ngtInternal.settle();
    const { gl, scene, camera, contextLost } = this.storeOf().snapshot;
    try {
      if (!contextLost) gl.render(scene, camera);
    } catch (error) {
      this.errors.report(this, error);
    }
  }
}
