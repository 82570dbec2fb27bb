import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectBeforeRender, NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { Vector2 } from 'three';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Frame, Step } from '../stack/frame';
import { booleanOr, numberOr } from '../stack/inputs';

/** Film shows a new grain this many times a second. */
const FILM_RATE = 24;

const SOURCE = /* glsl */ `
uniform float intensity;
uniform float seed;
uniform vec2 grains;
float scramble(vec3 cell) {
  vec3 mixed = fract(cell * vec3(0.1373, 0.1709, 0.1151));
  mixed += dot(mixed, mixed.yzx + 23.71);
  return fract((mixed.x + mixed.z) * mixed.y);
}
vec4 effect(vec4 color, vec2 uv) {
  vec2 cell = floor(uv * grains);
  float grain = scramble(vec3(cell, seed)) - scramble(vec3(cell.yx + 71.0, seed + 13.0));
  vec3 rgb = straight(color);
  // As on film, it is strongest in the middle tones.
  float tone = clamp(lumaOf(rgb), 0.0, 1.0);
  return recolored(color, max(rgb + grain * intensity * (0.3 + 2.8 * tone * (1.0 - tone)), vec3(0.0)));
}`;

/** Film grain. */
@Component({
  selector: 'ngtp-noise',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpNoise extends NgtpEffectBase<{ intensity: number; size: number }> {
  /** The most that a pixel changes, where 1 is from black to white. */
  readonly intensity = input(0.08, { transform: numberOr(0.08) });
  /** The width of a grain, in CSS pixels. */
  readonly size = input(1, { transform: numberOr(1) });
  /** Makes the grain flicker, which keeps a canvas on demand drawing. Under reduced motion it stands still. */
  readonly animated = input(false, { transform: booleanOr(false) });

  protected readonly gliding: DialInputs = { intensity: this.intensity, size: this.size };
  protected readonly step: Step = { shader: this.shader(SOURCE) };
  private readonly moves = computed(() => this.animated() && !this.store.reducedMotion());
  private time = 0;

  constructor() {
    super();
    injectBeforeRender(({ delta }) => (this.time = this.moves() ? this.time + delta : 0));
  }

  protected read(): { intensity: number; size: number } {
    this.moves();
    return {
      intensity: this.within('intensity', this.intensity(), 0),
      size: this.positive('size', this.size()),
    };
  }

  protected shows({ intensity }: { intensity: number }): boolean {
    return intensity > 0;
  }

  protected prepare({ intensity, size }: { intensity: number; size: number }, frame: Frame): void {
    const grains = new Vector2(frame.width, frame.height).divideScalar(
      Math.max(1, Math.round(size * frame.pixelRatio)),
    );
    this.step.shader.set({ intensity, grains, seed: Math.floor(this.time * FILM_RATE) % 1000 });
    // Asked for here, so that a stack that is switched off lets the canvas rest.
    if (this.moves()) this.invalidate();
  }
}
