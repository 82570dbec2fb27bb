import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';

const SOURCE = /* glsl */ `
uniform float intensity;
uniform float radius;
vec4 effect(vec4 color, vec2 uv) {
  float away = length(uv - 0.5) * 1.41421356;
  return vec4(color.rgb * (1.0 - min(intensity * smoothstep(radius, 1.001, away), 1.0)), color.a);
}`;

/** Darkens the picture towards its corners. */
@Component({
  selector: 'ngtp-vignette',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpVignette extends NgtpEffectBase<{ intensity: number; radius: number }> {
  /** How dark the corners get, from 0 to 1. */
  readonly intensity = input(0.5, { transform: numberOr(0.5) });
  /** Where the darkening begins, from 0 in the middle to 1 in the corners. */
  readonly radius = input(0.4, { transform: numberOr(0.4) });

  protected readonly gliding: DialInputs = { intensity: this.intensity, radius: this.radius };
  protected readonly step: Step = { shader: this.shader(SOURCE) };

  protected read(): { intensity: number; radius: number } {
    return {
      intensity: this.within('intensity', this.intensity(), 0),
      radius: this.within('radius', this.radius(), 0, 1),
    };
  }

  protected shows({ intensity }: { intensity: number }): boolean {
    return intensity > 0;
  }

  protected prepare(settings: { intensity: number; radius: number }): void {
    this.step.shader.set(settings);
  }
}
