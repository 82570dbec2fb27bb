import {
  ACESFilmicToneMapping,
  AgXToneMapping,
  CineonToneMapping,
  NeutralToneMapping,
  ReinhardToneMapping,
} from 'three';

/** For a tone mapping that pales all bright light: a wholly pure colour is dim, or a material's that is not tone mapped. */
const UNLESS_PURE = /* glsl */ `return mix(mapped, light, smoothstep(0.0, 0.015, -peakOf(-mapped)));`;

/** The body of a function that gives the light which a tone mapping turns into `mapped`. */
function inverseOf(toneMapping: number): string {
  switch (toneMapping) {
    case ACESFilmicToneMapping:
      return /* glsl */ `
        vec3 fit = mat3(0.643038, 0.059269, 0.005962, 0.311187, 0.931436, 0.063929, 0.045775, 0.009295, 0.930118) * mapped;
        vec3 a = 1.0 - 0.983729 * fit;
        vec3 b = 0.0245786 - 0.432951 * fit;
        vec3 wide = (sqrt(b * b + 4.0 * a * (0.000090537 + 0.238081 * fit)) - b) / (2.0 * a);
        vec3 light = mat3(1.764741, -0.147028, -0.036337, -0.675778, 1.160252, -0.162436, -0.088963, -0.013224, 1.198773) * wide * 0.6;
        float peak = max(peakOf(light), 0.001);
        // Where a channel has clipped, the light was purer than the rest shows.
        vec3 pure = mix(light, light * light / peak, 0.7 * smoothstep(0.97, 0.995, peakOf(mapped)));
        // No light comes out as a wholly pure colour, so that is a material's which is not tone mapped.
        return mix(pure, mapped, smoothstep(0.0, 0.02, peakOf(-light) / peak));`;
    case ReinhardToneMapping:
      return 'return mapped / (1.0 - mapped);';
    case CineonToneMapping:
      return /* glsl */ `
        vec3 y = pow(mapped, vec3(1.0 / 2.2));
        vec3 b = 0.5 - 1.7 * y;
        return (sqrt(b * b + 1.488 * y * (1.0 - y)) - b) / (12.4 * (1.0 - y));`;
    case AgXToneMapping:
      return /* glsl */ `
        vec3 wide = mat3(0.6274, 0.0691, 0.0164, 0.3293, 0.9195, 0.088, 0.0433, 0.0113, 0.8956) * mapped;
        vec3 y = mat3(0.8998, 0.1114, 0.1114, 0.0872, 0.8756, 0.0872, 0.013, 0.013, 0.8014) * pow(wide, vec3(1.0 / 2.2));
        // Its curve has no inverse in closed form. This one is near it.
        vec3 inset = 0.18 * pow(y / (1.0 - y), vec3(1.315));
        vec3 light = mat3(2.1145, -0.3705, -0.166, -1.0275, 1.553, -0.2547, -0.0871, -0.1823, 1.4206) * inset;
        ${UNLESS_PURE}`;
    case NeutralToneMapping:
      return /* glsl */ `
        float peak = max(peakOf(mapped), 0.76);
        vec3 light = mapped * (0.0576 / (1.0 - peak) + 0.52) / peak;
        ${UNLESS_PURE}`;
    default:
      return 'return mapped;';
  }
}

/**
 * Finds what is brighter than the threshold, at half the size. The picture has been through tone mapping, so this
 * takes that back. What looks like the backdrop has to outshine it to glow.
 */
export function brightSource(toneMapping: number): string {
  return /* glsl */ `
uniform sampler2D picture;
uniform vec2 texel;
uniform float isEncoded;
uniform float isDirect;
uniform float threshold;
uniform vec4 backdrop;
vec3 unmapped(vec3 mapped) {
  ${inverseOf(toneMapping)}
}
vec4 pixelAt(vec2 uv) {
  vec3 rgb = fetch(picture, uv).rgb;
  // One pixel that is no number would spread into a black block.
  if (abs(rgb.r) + abs(rgb.g) + abs(rgb.b) < 200000.0) { return vec4(max(rgb, vec3(0.0)), peakOf(rgb)); }
  return vec4(0.0);
}
vec4 effect(vec4 color, vec2 uv) {
  vec2 slant = vec2(0.5, -0.5) * texel;
  vec4 a = pixelAt(uv + 0.5 * texel);
  vec4 b = pixelAt(uv - 0.5 * texel);
  vec4 c = pixelAt(uv + slant);
  vec4 d = pixelAt(uv - slant);
  // A plain average would lose a thin line. So the brightest of the four count, by the share that they cover.
  vec4 peaks = vec4(a.w, b.w, c.w, d.w);
  vec4 weights = clamp(peaks / max(max(peakOf(peaks.xyz), d.w), 0.0001) * 10.0 - 9.0, vec4(0.0), vec4(1.0));
  float total = dot(weights, vec4(1.0));
  vec3 shown = (a.rgb * weights.x + b.rgb * weights.y + c.rgb * weights.z + d.rgb * weights.w) / max(total, 0.0001);
  vec3 mapped = mix(shown, toLinear(shown), isEncoded);
  vec3 light = max(unmapped(min(mapped, vec3(0.995))), vec3(0.0));
  // Near white, the least step in the picture stands for any amount of light.
  light = max(light * min(1.0, 8.0 / max(peakOf(light), 0.001)), mapped * step(0.995, peakOf(mapped)));

  vec3 off = sqrt(mix(light, mapped, isDirect)) - sqrt(backdrop.rgb);
  float likeness = (1.0 - smoothstep(0.3, 0.5, peakOf(abs(off)))) * (1.0 - smoothstep(0.02, 0.08, peakOf(off)));
  float peak = max(peakOf(light), 0.0001);
  float over = clamp(peak - threshold, 0.0, 64.0);
  float glow = over * over / (over + 0.25 * threshold + 0.0001);
  return vec4(light / peak * glow * 0.25 * total * (1.0 - likeness * backdrop.a), 0.0);
}`;
}

/** Blurs a level into the next smaller or larger one. */
export const SPREAD = /* glsl */ `
uniform sampler2D level;
uniform vec2 reach;
uniform float weight;
vec4 effect(vec4 color, vec2 uv) {
  vec2 other = vec2(reach.x, -reach.y);
  return (read(level, uv + reach) + read(level, uv - reach) + read(level, uv + other) + read(level, uv - other)) * weight;
}`;

/**
 * Adds the glow as a screen does, so that it nears white and never clips. It brings its own alpha.
 * A parabola stands for the curve of sRGB: it has the same ends and the same toe, and needs no `pow`.
 */
export const ADD_GLOW = /* glsl */ `
uniform sampler2D glow;
uniform float gain;
uniform float isLinear;
vec4 effect(vec4 color, vec2 uv) {
  vec3 light = read(glow, uv).rgb * gain;
  vec3 before = clamp(color.rgb, vec3(0.0), vec3(1.0 + 60000.0 * isLinear)) + 0.042;
  vec3 room = mix((1.085764 - before * before) / (1.0 + light), vec3(1.084), isLinear);
  vec3 after = sqrt(before * before + light * room);
  return vec4(after - 0.042, min(1.0, color.a + peakOf(after - before)));
}`;
