import { afterNextRender, computed, Directive, input, isDevMode, untracked } from '@angular/core';
import { NgtPart } from 'ngt3d/kit';
import type { Object3D, Scene, Texture } from 'three';
import type { Painter } from '../passes/painter';
import { Shader } from '../passes/shader';
import { Targets } from '../passes/targets';
import { type DialInputs, Dials } from './dials';
import type { Frame, Step } from './frame';
import { booleanOr } from './inputs';
import { Row, Seat } from './seat';

/** What a number that has to be above 0 may shrink to. */
const NEARLY_NOTHING = 1e-6;

/** The base of the effects. `Settings` are the inputs, once they have been checked. */
@Directive()
export abstract class NgtpEffectBase<Settings> extends NgtPart {
  /** While false it does nothing and holds no targets. Unlike `@if`, a switch compiles no new pass. */
  readonly enabled = input(true, { transform: booleanOr(true) });

  protected abstract readonly step: Step | null;
  /** The inputs that a `transition` covers. Each is in the settings under the same name. */
  protected abstract readonly gliding: DialInputs | null;
  protected readonly targets = new Targets();
  protected readonly seat: Object3D = new Seat({
    step: () => this.step,
    isEnabled: () => this.settings !== null,
    shows: (scene) => this.settings !== null && this.shows(this.shown(), scene),
    prepare: (frame, picture) => this.attempt(frame, picture),
    join: (painter) => (this.painter = painter),
    rest: () => this.rest(),
  });

  /** Null while it is disabled, or has failed with these inputs. */
  private settings: Settings | null = null;
  private painter: Painter | null = null;
  private readonly shaders = new Set<Shader>();
  private readonly ranges = new Map<string, readonly [number, number]>();
  /** Made late, since a subclass has no fields yet. */
  private readonly dials = computed(() => untracked(() => this.gliding && new Dials(this.gliding)));

  constructor() {
    super();
    this.track(() => {
      this.settings = null;
      if (this.enabled()) this.settings = this.read();
      else untracked(() => this.rest());
    });
    this.bind(
      () => this.dials()?.values ?? null,
      () => this.dials()?.targets() ?? {},
    );
    this.onGone(() => {
      this.settings = null;
      this.rest();
      this.forget(...this.shaders);
    });
    if (isDevMode()) afterNextRender(() => this.warnIfAlone());
  }

  /** Reads the inputs, and throws at a bad one. */
  protected abstract read(): Settings;

  /** Draws what the step's shader reads, and sets its uniforms. */
  protected abstract prepare(settings: Settings, frame: Frame, picture: Texture): void;

  /** Whether it would change the picture. If none of a stack's effects would, the scene is drawn directly. */
  protected abstract shows(settings: Settings, scene: Scene): boolean;

  /** Frees what it holds on the GPU, but for its programs. */
  protected rest(): void {
    this.targets.dispose();
  }

  /** A shader whose programs go with this effect. */
  protected shader(source: string | Shader): Shader {
    const shader = typeof source === 'string' ? new Shader(source) : source;
    this.shaders.add(shader);
    return shader;
  }

  protected forget(...shaders: Shader[]): void {
    this.painter?.forget(shaders);
    for (const shader of shaders) this.shaders.delete(shader);
  }

  /** Gives a finite number back, if it lies in the range. */
  protected within(name: string, value: number, least: number, most = Infinity): number {
    this.ranges.set(name, [least, most]);
    if (Number.isFinite(value) && value >= least && value <= most) return value;
    const range =
      most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? ` from ${least} up` : '';
    throw this.checks.error(`needs a number${range} for ${name}, not ${value}.`);
  }

  /** Gives a number back, if it is above 0. */
  protected positive(name: string, value: number): number {
    this.ranges.set(name, [Math.min(value, NEARLY_NOTHING), Infinity]);
    return this.checks.positive(name, value);
  }

  private shown(): Settings {
    const settings = this.settings as Settings;
    return this.dials()?.over(settings, this.ranges) ?? settings;
  }

  /** One that throws is left out until an input changes, and the others go on. */
  private attempt(frame: Frame, picture: Texture): boolean {
    // It may have been destroyed while the scene was drawn.
    if (this.settings === null) return false;
    try {
      this.prepare(this.shown(), frame, picture);
      return true;
    } catch (error) {
      this.settings = null;
      this.stage.report(error);
      return false;
    }
  }

  private warnIfAlone(): void {
    let holder = this.seat.parent;
    while (holder && !(holder instanceof Row)) holder = holder.parent;
    if (!holder && this.seat.parent)
      console.warn(`ngt3d: <${this.checks.tag}> does nothing outside <ngtp-effects>. Put it inside one.`);
  }
}
