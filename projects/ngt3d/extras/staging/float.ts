import { booleanAttribute, ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectMotion, NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { NgtPickablePart } from 'ngt3d/kit';
import { Group, MathUtils } from 'three';
import { numberOr, valueOr } from '../base/inputs';
import { INNER_TEMPLATE } from '../base/templates';

/** Radians of its wave per second: a rise and a fall take four seconds. */
const PACE = Math.PI / 2;
/** The greatest tilt, in radians. */
const SWAY = 0.12;
/** Steps of this angle never line up, so no two floats move together. */
const GOLDEN_ANGLE = 2.39996;

/** Lets its content bob and sway, unless the user has asked for less motion. */
@Component({
  selector: 'ngts-float',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: INNER_TEMPLATE,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtsFloat extends NgtPickablePart<Group> {
  readonly object = new Group();

  /** While false, it stays where it has got to, and asks for no frames. */
  readonly enabled = input(true, { transform: booleanAttribute });
  readonly speed = input(1, { transform: numberOr(1) });
  /** The lowest and the highest that it goes. */
  readonly floatingRange = input([-0.1, 0.1], {
    transform: valueOr<readonly [low: number, high: number]>([-0.1, 0.1]),
  });
  /** Multiplies that range. */
  readonly floatIntensity = input(1, { transform: numberOr(1) });
  /** Multiplies how far it sways. */
  readonly rotationIntensity = input(1, { transform: numberOr(1) });

  protected readonly inner = new Group();
  private phase = this.object.id * GOLDEN_ANGLE;

  constructor() {
    super();
    const moves = computed(() => this.enabled() && this.speed() !== 0 && !this.store.reducedMotion());
    let running = false;
    let posed = false;
    this.track(() => {
      running = false;
      const numbers = [
        this.speed(),
        this.floatIntensity(),
        this.rotationIntensity(),
        ...this.floatingRange(),
      ];
      if (!numbers.every(Number.isFinite))
        throw this.checks.error(`needs finite numbers, not ${numbers.join(', ')}.`);
      running = moves();
      // One that has never moved stays level, in the middle of its range.
      posed ||= running;
      this.pose(posed ? 1 : 0);
    });
    injectMotion(({ step }) => {
      if (!running) return false;
      this.phase += step * this.speed() * PACE;
      this.pose(1);
      return true;
    });
  }

  private pose(amount: number): void {
    const wave = (rate: number): number => amount * Math.sin(this.phase * rate);
    const sway = SWAY * this.rotationIntensity();
    this.inner.position.y =
      this.floatIntensity() * MathUtils.mapLinear(wave(1), -1, 1, ...this.floatingRange());
    this.inner.rotation.set(sway * wave(0.61), sway * wave(0.37), (sway / 2) * wave(0.83));
  }
}
