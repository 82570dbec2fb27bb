import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { type Fog, type FogExp2, Vector2, Vector3, Vector4 } from 'three';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Frame, Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';

interface Settings {
  intensity: number;
  radius: number;
}

/** Asks a spiral of nearby pixels how far they rise over this one's surface. Gives the shade, and the distance. */
const OCCLUSION = /* glsl */ `
uniform sampler2D distances;
uniform vec2 size;
uniform vec2 grid;
uniform vec4 lens;
uniform vec4 shift;
uniform float radius;
uniform vec3 fog;

vec3 placeAt(vec2 uv) {
  vec2 middle = (clamp(floor(uv * size), vec2(0.0), size - 1.0) + 0.5) / size;
  float away = unpackFloat(fetch(distances, middle));
  float w = lens.z * away + lens.w;
  return vec3(((middle * 2.0 - 1.0) * w + away * shift.xy - shift.zw) / lens.xy, -away);
}
// Of the two neighbours, the one in line with the next beyond it is on the same surface.
vec3 slopeAt(vec2 uv, vec2 stride, vec3 here) {
  vec3 ahead = placeAt(uv + stride);
  vec3 behind = placeAt(uv - stride);
  float bendAhead = abs(2.0 * ahead.z - placeAt(uv + 2.0 * stride).z - here.z);
  float bendBehind = abs(2.0 * behind.z - placeAt(uv - 2.0 * stride).z - here.z);
  if (dot(uv - 2.0 * stride, sign(stride)) < 0.0) { return ahead - here; }
  if (bendAhead < bendBehind && peakOf(vec3(uv + 2.0 * stride, 0.0)) < 1.0) { return ahead - here; }
  return here - behind;
}
vec4 effect(vec4 color, vec2 uv) {
  vec2 middle = (floor(uv * size - 0.25) + 0.5) / size;
  vec3 here = placeAt(middle);
  if (here.z < -1e19) { return vec4(0.0, 60000.0, 0.0, 1.0); }
  vec3 across = slopeAt(middle, vec2(1.0 / size.x, 0.0), here);
  vec3 up = slopeAt(middle, vec2(0.0, 1.0 / size.y), here);
  if (max(abs(across.z), abs(up.z)) > 1e9) { return vec4(0.0, min(-here.z, 60000.0), 0.0, 1.0); }
  vec3 normal = normalize(cross(normalize(across), normalize(up)));
  vec2 reach = 0.5 * radius * lens.xy / (lens.w - lens.z * here.z);
  reach *= min(1.0, 0.25 / abs(reach.y));
  // Sixteen pixels in a square each turn the spiral in their own way, and the blur then averages just those.
  vec2 cell = floor(fract((floor(uv * grid) + 0.5) / 4.0) * 4.0);
  float turn = (cell.x * 4.0 + cell.y + 0.5) / 16.0;
  float shade = 0.0;
  for (int i = 0; i < 16; i++) {
    float angle = float(i) * 2.3999632 + turn * 6.2831853;
    vec2 there = middle + vec2(cos(angle), sin(angle)) * reach * (float(i) + fract(turn * 7.0)) / 16.0;
    vec3 to = placeAt(there) - here;
    float far = length(clamp(to, vec3(-1e9), vec3(1e9))) / radius;
    if (far > 0.0001 && far < 2.0) {
      shade += max(dot(normal, to) / (far * radius) - 0.12, 0.0) * (1.0 - smoothstep(0.6, 2.0, far));
    }
  }
  float clear = exp(-fog.z * fog.z * here.z * here.z) * (1.0 - smoothstep(fog.x, fog.y, -here.z));
  return vec4(shade / 16.0 * clear, min(-here.z, 60000.0), 0.0, 1.0);
}`;

/** Averages four pixels along a line, but not across an edge. */
const SMOOTH = /* glsl */ `
uniform sampler2D shades;
uniform vec2 stride;
uniform float radius;
vec4 effect(vec4 color, vec2 uv) {
  vec4 here = fetch(shades, uv);
  vec2 sum = vec2(0.0);
  for (int i = -2; i < 3; i++) {
    vec4 there = fetch(shades, uv + stride * float(i));
    float likeness = max(1.0 - abs(there.g - here.g) / (0.5 * radius + 0.004 * abs(here.g)), 0.0);
    sum += vec2(there.r, 1.0) * likeness * min(2.5 - abs(float(i)), 1.0);
  }
  return vec4(sum.x / sum.y, here.gba);
}`;

const DARKEN = /* glsl */ `
uniform sampler2D shades;
uniform float intensity;
vec4 effect(vec4 color, vec2 uv) {
  return vec4(color.rgb * exp(-2.4 * intensity * read(shades, uv).r), color.a);
}`;

/** Darkens creases, and the places where objects meet. It needs only the depth, so the scene is drawn once. */
@Component({
  selector: 'ngtp-ambient-occlusion',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpAmbientOcclusion extends NgtpEffectBase<Settings> {
  /** How dark the shade is. */
  readonly intensity = input(1, { transform: numberOr(1) });
  /** How far an object shades its surroundings, in the units of the scene. */
  readonly radius = input(0.5, { transform: numberOr(0.5) });

  protected readonly gliding: DialInputs = { intensity: this.intensity, radius: this.radius };
  protected readonly step: Step = { shader: this.shader(DARKEN), needsDepth: true, light: 'keeps' };
  private readonly occlusion = this.shader(OCCLUSION);
  private readonly smooth = this.shader(SMOOTH);

  protected read(): Settings {
    return {
      intensity: this.within('intensity', this.intensity(), 0),
      radius: this.positive('radius', this.radius()),
    };
  }

  protected shows({ intensity }: Settings): boolean {
    return intensity > 0;
  }

  protected prepare({ intensity, radius }: Settings, frame: Frame): void {
    const { painter, width, height } = frame;
    // Shade is soft, so a dense screen can do with half its pixels each way.
    const scale = frame.pixelRatio > 1.49 ? 0.5 : 1;
    const [shades, spare] = [0, 1].map((name) =>
      this.targets.get(name, { width: width * scale, height: height * scale, isWide: true }),
    );
    const { elements: e } = frame.camera.projectionMatrix;
    const {
      near = 1e18,
      far = 2e18,
      density = 0,
    } = (frame.scene.fog ?? {}) as Partial<Pick<Fog, 'near' | 'far'> & Pick<FogExp2, 'density'>>;
    this.occlusion.set({
      distances: frame.distances(),
      size: new Vector2(width, height),
      grid: new Vector2(shades.width, shades.height),
      lens: new Vector4(e[0], e[5], -e[11], e[15]),
      shift: new Vector4(e[8], e[9], e[12], e[13]),
      fog: new Vector3(near, far, density),
      radius,
    });
    painter.paint([this.occlusion], shades);
    painter.paint(
      [this.smooth.set({ shades: shades.texture, stride: new Vector2(1 / shades.width, 0), radius })],
      spare,
    );
    painter.paint(
      [this.smooth.set({ shades: spare.texture, stride: new Vector2(0, 1 / shades.height) })],
      shades,
    );
    this.step.shader.set({ shades: shades.texture, intensity });
  }
}
