import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import {
  Color,
  LinearSRGBColorSpace,
  NoToneMapping,
  type Texture,
  Vector2,
  Vector4,
  type WebGLRenderTarget,
} from 'three';
import type { Shader } from '../passes/shader';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Frame, Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';
import { ADD_GLOW, brightSource, SPREAD } from './bloom-shaders';

interface Settings {
  intensity: number;
  threshold: number;
  radius: number;
}

/** The share of the light above the threshold that an intensity of 1 spreads. */
const GAIN = 0.9;

/** Makes what is brighter than white glow. */
@Component({
  selector: 'ngtp-bloom',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpBloom extends NgtpEffectBase<Settings> {
  /** How strong the glow is. */
  readonly intensity = input(1, { transform: numberOr(1) });
  /** The light above which a pixel glows, before tone mapping. At 1, a plain white does not. */
  readonly threshold = input(1, { transform: numberOr(1) });
  /** How far the glow reaches, as a share of the picture's height. */
  readonly radius = input(0.25, { transform: numberOr(0.25) });

  protected readonly gliding: DialInputs = {
    intensity: this.intensity,
    threshold: this.threshold,
    radius: this.radius,
  };
  protected readonly step: Step = {
    shader: this.shader(ADD_GLOW),
    readsPicture: true,
    needsRange: true,
    light: 'seeks',
  };
  private readonly brights = new Map<number, Shader>();
  private readonly spread = this.shader(SPREAD);
  private levels = 0;

  protected read(): Settings {
    return {
      intensity: this.within('intensity', this.intensity(), 0),
      threshold: this.within('threshold', this.threshold(), 0),
      radius: this.within('radius', this.radius(), 0),
    };
  }

  protected shows({ intensity }: Settings): boolean {
    return intensity > 0;
  }

  protected prepare({ intensity, threshold, radius }: Settings, frame: Frame, picture: Texture): void {
    const { painter, width, height, route } = frame;
    // Each level doubles the reach. The last counts in part, so that the glow grows smoothly with the radius.
    const depth = Math.max(2, Math.log2((Math.min(radius, 2) * height) / 2));
    const count = Math.ceil(depth);
    for (; this.levels > count; this.levels--) this.targets.free(this.levels - 1);
    this.levels = count;
    const levels = Array.from({ length: count }, (_, at) =>
      this.targets.get(at, { width: width / 2 ** (at + 1), height: height / 2 ** (at + 1), isWide: true }),
    );
    painter.paint([this.brightFor(frame).set({ picture, threshold })], levels[0]);
    for (let at = 1; at < count; at++) this.blur(frame, levels[at - 1], levels[at], 1, 1);
    for (let at = count - 1; at > 0; at--)
      this.blur(frame, levels[at], levels[at - 1], 0.6, Math.min(1, depth - at), 'over');
    this.step.shader.set({
      glow: levels[0].texture,
      gain: (intensity * GAIN) / depth,
      isLinear: +(route === 'linear'),
    });
  }

  /** Knows how the picture's colours came from the scene's light. */
  private brightFor(frame: Frame): Shader {
    const { gl, route, width, height } = frame;
    const toneMapping = route === 'linear' ? NoToneMapping : gl.toneMapping;
    const shader = this.brights.get(toneMapping) ?? this.shader(brightSource(toneMapping));
    this.brights.set(toneMapping, shader);
    return shader.set({
      texel: new Vector2(1 / width, 1 / height),
      isEncoded: +(route === 'linear' || gl.outputColorSpace !== LinearSRGBColorSpace),
      isDirect: +(route === 'direct'),
      backdrop: backdropOf(frame),
    });
  }

  /** The levels have no alpha, so to lay one over another adds them. */
  private blur(
    { painter }: Frame,
    from: WebGLRenderTarget,
    to: WebGLRenderTarget,
    texels: number,
    weight: number,
    blend?: 'over',
  ): void {
    const reach = new Vector2(texels / from.width, texels / from.height);
    painter.paint([this.spread.set({ level: from.texture, reach, weight: weight / 4 })], to, { blend });
  }
}

/** The colour behind everything, with an alpha of 0 if there is none. */
function backdropOf({ gl, scene }: Frame): Vector4 {
  const background = scene.background as Color | null;
  const clear = gl.getClearAlpha() > 0 ? gl.getClearColor(new Color()) : null;
  const color = background?.isColor ? background : (scene.fog?.color ?? clear);
  return color ? new Vector4(color.r, color.g, color.b, 1) : new Vector4(0, 0, 0, 0);
}
