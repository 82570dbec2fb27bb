// SMAA 1x for horizontal and vertical steps, after Jimenez and others (2012). The areas are worked out in the shader,
// so there are no lookup textures to load.
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { NgtArgs } from 'ngt3d';
import { NgtPrimitiveElement } from 'ngt3d/elements';
import { type Texture, Vector2 } from 'three';
import type { DialInputs } from '../stack/dials';
import { NgtpEffectBase } from '../stack/effect';
import type { Frame, Step } from '../stack/frame';
import { numberOr } from '../stack/inputs';

/** Marks an edge to the next pixel to the right in red, and to the next above in green. */
const EDGES = /* glsl */ `
uniform sampler2D picture;
uniform vec2 texel;
uniform float threshold;
float contrast(vec2 uv, vec2 stride) {
  vec4 gap = abs(min(fetch(picture, uv), vec4(1.0)) - min(fetch(picture, uv + stride), vec4(1.0)));
  return max(peakOf(gap.rgb), gap.a);
}
vec4 effect(vec4 color, vec2 uv) {
  vec2 right = vec2(texel.x, 0.0);
  vec2 up = vec2(0.0, texel.y);
  vec2 own = vec2(contrast(uv, right), contrast(uv, up));
  if (max(own.x, own.y) < threshold) { return vec4(0.0); }
  // The eye misses an edge beside a much stronger one.
  vec2 most = max(own, max(vec2(contrast(uv, -right), contrast(uv, -up)), vec2(contrast(uv + right, right), contrast(uv + up, up))));
  return vec4(step(vec2(max(threshold, 0.5 * max(most.x, most.y))), own), 0.0, 0.0);
}`;

/** Follows each edge to its ends, and finds how much of the pixels on either side the true line cuts off. */
const AREAS = /* glsl */ `
uniform sampler2D edges;
uniform vec2 texel;
float edgeAt(vec2 uv, vec2 kind) {
  return dot(fetch(edges, uv).rg, kind);
}
// How many pixels the edge goes on for, and half a pixel to the side that it then steps to.
vec2 endOf(vec2 uv, vec2 axis, float way) {
  vec2 along = axis * texel * way;
  vec2 across = axis.yx * texel;
  for (int i = 0; i < 24; i++) {
    vec2 here = uv + along * float(i);
    vec2 border = here + along * max(-way, 0.0);
    float near = edgeAt(border, axis);
    float far = edgeAt(border + across, axis);
    if (near + far > 0.5 || edgeAt(here + along, axis.yx) < 0.5) {
      // A step of more than a pixel is a corner, and stays sharp.
      float side = far * (1.0 - edgeAt(border + 2.0 * across, axis)) - near * (1.0 - edgeAt(border - across, axis));
      return vec2(float(i), 0.5 * side * (1.0 - near * far));
    }
  }
  return vec2(24.0, 0.0);
}
// Under a line that falls from the end's height to nothing in the middle of the edge.
float areaFrom(vec2 end, float middle) {
  float last = min(end.x + 1.0, middle);
  return end.y * max(last - end.x, 0.0) * (1.0 - 0.5 * (end.x + last) / middle);
}
vec2 areasAlong(vec2 uv, vec2 axis) {
  if (edgeAt(uv, axis.yx) < 0.5) { return vec2(0.0); }
  vec2 back = endOf(uv, axis, -1.0);
  vec2 forth = endOf(uv, axis, 1.0);
  float middle = 0.5 * (back.x + forth.x + 1.0);
  float a = areaFrom(back, middle);
  float b = areaFrom(forth, middle);
  return max(vec2(-a, a), vec2(0.0)) + max(vec2(-b, b), vec2(0.0));
}
vec4 effect(vec4 color, vec2 uv) {
  return vec4(areasAlong(uv, vec2(1.0, 0.0)), areasAlong(uv, vec2(0.0, 1.0)));
}`;

const BLEND = /* glsl */ `
uniform sampler2D picture;
uniform sampler2D areas;
uniform vec2 texel;
vec4 effect(vec4 color, vec2 uv) {
  vec2 right = vec2(texel.x, 0.0);
  vec2 up = vec2(0.0, texel.y);
  vec4 own = fetch(areas, uv);
  vec4 shares = vec4(own.r, fetch(areas, uv - up).g, own.b, fetch(areas, uv - right).a);
  float total = dot(shares, vec4(1.0));
  if (total <= 0.0) { return color; }
  vec4 others = shares.x * fetch(picture, uv + up) + shares.y * fetch(picture, uv - up)
    + shares.z * fetch(picture, uv + right) + shares.w * fetch(picture, uv - right);
  return mix(color, others / total, min(total, 0.5));
}`;

/** Smooths jagged edges in the finished picture: those that multisampling misses, or all with `samples="0"`. */
@Component({
  selector: 'ngtp-smaa',
  imports: [NgtArgs, NgtPrimitiveElement],
  template: '<ngt-primitive *args="[seat]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtpSmaa extends NgtpEffectBase<{ threshold: number }> {
  /** The least contrast that counts as an edge, where 1 is from black to white. */
  readonly threshold = input(0.1, { transform: numberOr(0.1) });

  protected readonly gliding: DialInputs = { threshold: this.threshold };
  protected readonly step: Step = { shader: this.shader(BLEND), readsPicture: true, light: 'keeps' };
  private readonly edges = this.shader(EDGES);
  private readonly areas = this.shader(AREAS);

  protected read(): { threshold: number } {
    return { threshold: this.positive('threshold', this.threshold()) };
  }

  protected shows({ threshold }: { threshold: number }): boolean {
    return threshold <= 1;
  }

  protected prepare(
    { threshold }: { threshold: number },
    { painter, width, height }: Frame,
    picture: Texture,
  ): void {
    const [edges, areas] = [0, 1].map((name) => this.targets.get(name, { width, height }));
    const texel = new Vector2(1 / width, 1 / height);
    painter.paint([this.edges.set({ picture, texel, threshold })], edges);
    painter.paint([this.areas.set({ edges: edges.texture, texel })], areas);
    this.step.shader.set({ picture, areas: areas.texture, texel });
  }
}
