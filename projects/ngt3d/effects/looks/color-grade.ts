import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { Matrix3, Matrix4, Vector3 } from 'three';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';

type Settings = Record<'exposure' | 'temperature' | 'tint' | 'hue' | 'saturation' | 'contrast', number>;

const GAMMA = 2.2;

const SOURCE = /* glsl */ `
uniform mat3 mixer;
uniform float lift;
vec4 effect(vec4 color, vec2 uv) {
  return vec4(max(mixer * color.rgb + lift * coverOf(color), vec3(0.0)), color.a);
}`;

/** Changes exposure, white balance, hue, saturation and contrast, in that order. With no inputs it changes nothing. */
@Component({
  selector: 'ngtp-color-grade',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpColorGrade extends NgtpEffectBase<Settings> {
  /** In stops: 1 doubles the light. */
  readonly exposure = input(0, { transform: numberOr(0) });
  /** From -1 for cool to 1 for warm. */
  readonly temperature = input(0, { transform: numberOr(0) });
  /** From -1 for green to 1 for magenta. */
  readonly tint = input(0, { transform: numberOr(0) });
  /** Turns the colour wheel, in radians. */
  readonly hue = input(0, { transform: numberOr(0) });
  /** As in CSS: 0 is grey, and 1 changes nothing. */
  readonly saturation = input(1, { transform: numberOr(1) });
  /** As in CSS: 0 is flat grey, and 1 changes nothing. */
  readonly contrast = input(1, { transform: numberOr(1) });

  protected readonly gliding: DialInputs = {
    exposure: this.exposure,
    temperature: this.temperature,
    tint: this.tint,
    hue: this.hue,
    saturation: this.saturation,
    contrast: this.contrast,
  };
  protected readonly step: Step = { shader: this.shader(SOURCE) };

  protected read(): Settings {
    return {
      exposure: this.within('exposure', this.exposure(), -Infinity),
      temperature: this.within('temperature', this.temperature(), -Infinity),
      tint: this.within('tint', this.tint(), -Infinity),
      hue: this.within('hue', this.hue(), -Infinity),
      saturation: this.within('saturation', this.saturation(), 0),
      contrast: this.within('contrast', this.contrast(), 0),
    };
  }

  protected shows(settings: Settings): boolean {
    const { mixer, lift } = gradeOf(settings);
    return lift !== 0 || !mixer.equals(new Matrix3());
  }

  protected prepare(settings: Settings): void {
    this.step.shader.set(gradeOf(settings));
  }
}

/** All the inputs together come to a matrix and an offset. */
function gradeOf({ exposure, temperature, tint, hue, saturation, contrast }: Settings): {
  mixer: Matrix3;
  lift: number;
} {
  const turn = new Matrix4().makeRotationAxis(new Vector3(1, 1, 1).normalize(), hue);
  const mixer = balance(temperature, tint)
    .premultiply(new Matrix3().setFromMatrix4(turn))
    .premultiply(saturate(saturation))
    .multiplyScalar(2 ** (exposure / GAMMA) * contrast);
  return { mixer, lift: (1 - contrast) / 2 };
}

/** Gains that leave the brightness of a grey about as it is. */
function balance(temperature: number, tint: number): Matrix3 {
  const [r, g, b] = [
    0.2 * temperature + 0.12 * tint,
    -0.03 * temperature - 0.05 * tint,
    -0.3 * temperature + 0.12 * tint,
  ];
  return new Matrix3(2 ** r, 0, 0, 0, 2 ** g, 0, 0, 0, 2 ** b);
}

function saturate(amount: number): Matrix3 {
  const [r, g, b] = [0.2126, 0.7152, 0.0722].map((weight) => weight * (1 - amount));
  return new Matrix3(r + amount, g, b, r, g + amount, b, r, g, b + amount);
}
