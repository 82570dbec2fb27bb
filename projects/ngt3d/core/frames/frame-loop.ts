import type { NgZone } from '@angular/core';
import type { NgtFrameloop, NgtFramePhase, NgtRenderState, Store } from '../types/state';
import { FrameClock } from './clock';
import type { Drawing } from './drawing';
import type { ErrorThrottle } from './error-throttle';
import { FrameCallbacks, type FrameTime } from './frame-callbacks';
import { isAwake, join, leave, type Ticking, wake, withGlobalEffects } from './ticker';

const MAX_QUEUED_FRAMES = 60;
/** Frame times jitter; without some slack, a cap of 30 on a 60 Hz display would often wait a third frame. */
const SLACK_MS = 2;
/** The longest `step` in seconds: in the first frame after a rest, and in any other. */
const [STEP_AFTER_REST, LONGEST_STEP] = [1 / 30, 1 / 4];

export const PHASES: readonly NgtFramePhase[] = ['input', 'update', 'physics', 'late', 'render', 'after'];

/** Decides when one canvas draws, and runs its frames. */
export class FrameLoop implements Ticking {
  readonly clock = new FrameClock();
  active = false;
  private readonly phases: Record<NgtFramePhase, FrameCallbacks>;
  /** How many callbacks have a priority above 0, and so draw for themselves. */
  private drawers = 0;
  private resting = true;
  private mode: NgtFrameloop = 'always';
  private presenting = false;
  private queued = 0;
  private drawn = 0;
  private interval = 0;
  private nextDue = 0;
  private lastTime: number | null = null;

  constructor(
    private readonly drawing: Drawing,
    private readonly zone: NgZone,
    errors: ErrorThrottle,
  ) {
    this.phases = Object.fromEntries(PHASES.map((phase) => [phase, new FrameCallbacks(errors)])) as never;
  }

  get callbackCount(): number {
    return PHASES.reduce((sum, phase) => sum + this.phases[phase].count, 0);
  }

  /** While the canvas rests on demand: a number that is another for each picture. */
  get stillPicture(): number | undefined {
    return this.resting && this.queued === 0 ? this.drawn : undefined;
  }

  /** A callback that comes or goes may change the picture, if only by taking over the drawing. */
  subscribe(
    callback: (state: NgtRenderState) => void,
    priority: number,
    store: Store,
    phase: NgtFramePhase = priority > 0 ? 'render' : 'update',
  ): () => void {
    const unsubscribe = this.phases[phase].subscribe(callback, priority, store);
    let draws = priority > 0;
    if (draws) this.drawers++;
    this.invalidate();
    return () => {
      unsubscribe();
      if (draws) this.drawers--;
      draws = false;
      this.invalidate();
    };
  }

  start(): void {
    this.active = true;
    this.clock.start();
    join(this);
    this.invalidate();
  }

  stop(): void {
    this.active = false;
    this.drawing.quarantine.release();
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
    if (!this.presenting && this.mode !== 'never') this.redraw();
  }

  /** Draws the picture again now, with no time passing. */
  redraw(): void {
    this.draw({ delta: 0, step: 0, frame: undefined });
  }

  /** A test passes `inPlaceOfDrawing`, which follows the callbacks of the `render` phase. */
  runFrame(seconds: number, frame?: XRFrame, inPlaceOfDrawing?: () => void): void {
    const { input, update, physics, late, render, after } = this.phases;
    const delta = this.clock.tick(seconds);
    const longest = this.interval / 1000 + (this.resting ? STEP_AFTER_REST : LONGEST_STEP);
    const time = { delta, step: this.mode === 'never' ? delta : Math.min(delta, longest), frame };
    this.resting = false;
    for (const callbacks of [input, update, physics, late]) callbacks.run(time);
    if (inPlaceOfDrawing) {
      render.run(time);
      inPlaceOfDrawing();
    } else {
      this.draw(time);
    }
    after.run(time);
    this.resting = this.mode === 'demand' && this.queued === 0 && !this.presenting;
  }

  private secondsUntil(time: number): number {
    const elapsed = Math.max(0, time - (this.lastTime ?? time));
    this.lastTime = (this.lastTime ?? time) + elapsed;
    return elapsed / 1000;
  }

  private draw(time: FrameTime): void {
    if (!this.active) return;
    this.drawn++;
    this.drawing.drawPicture(() => {
      this.phases.render.run(time);
      if (this.active && this.drawers === 0) this.drawing.drawScene();
    });
  }
}
