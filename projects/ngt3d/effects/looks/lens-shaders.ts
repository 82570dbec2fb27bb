/**
 * How blurred a pixel is, from -1 in front to 1 behind. A pixel on a smooth edge holds some of the nearer object's
 * colour whatever its depth says, so the nearest of its neighbours counts.
 */
export const DEFOCUS = /* glsl */ `
uniform sampler2D distances;
uniform vec2 texel;
uniform float focus;
uniform float range;
float distanceAt(vec2 uv) {
  return unpackFloat(fetch(distances, uv));
}
float defocusAt(vec2 uv) {
  vec2 a = texel;
  vec2 b = vec2(a.x, -a.y);
  float around = min(min(distanceAt(uv + a), distanceAt(uv - a)), min(distanceAt(uv + b), distanceAt(uv - b)));
  float off = min(around, distanceAt(uv)) - focus;
  return sign(off) * clamp(abs(off) / range - 0.5, 0.0, 1.0);
}`;

/** The same at half the size. */
export const MEASURE = /* glsl */ `
vec4 effect(vec4 color, vec2 uv) {
  return vec4(min(defocusAt(uv + 0.5 * texel), defocusAt(uv - 0.5 * texel)));
}`;

/** Gathers every pixel of a disc whose own blur reaches this one. With `isCover`, only how much of that is in front. */
export const GATHER = /* glsl */ `
uniform sampler2D picture;
uniform sampler2D blurs;
uniform vec2 grid;
uniform vec2 reach;
uniform float isCover;
// Squares are near enough to light for highlights to stand out.
vec4 lightAt(vec2 uv) {
  vec4 seen = min(max(read(picture, uv), vec4(0.0)), vec4(4.0));
  return seen * seen;
}
vec4 effect(vec4 color, vec2 uv) {
  float own = fetch(blurs, uv).r;
  vec4 sum = lightAt(uv);
  float cover = 0.0;
  for (int i = 1; i < 48; i++) {
    float away = sqrt(float(i) / 48.0);
    float angle = float(i) * 2.3999632;
    vec2 there = (floor((uv + vec2(cos(angle), sin(angle)) * away * reach) * grid) + 0.5) / grid;
    float theirs = fetch(blurs, there).r;
    float size = abs(theirs);
    // What lies behind must not spill over what is sharper.
    if (theirs > own) { size = min(size, abs(own) * 2.0); }
    float weight = smoothstep(away - 0.08, away + 0.02, size);
    if (isCover > 0.5) {
      cover += weight * step(theirs, -0.01);
    } else {
      sum += mix(sum / float(i), lightAt(there), weight);
    }
  }
  return mix(sqrt(sum / 48.0), vec4(cover / 48.0), isCover);
}`;

/** Mixes the blurred picture in. Its pixels that belong to a sharper object are left out, or that would get a halo. */
export const BLEND = /* glsl */ `
uniform sampler2D blurs;
uniform sampler2D blurred;
uniform sampler2D covers;
uniform vec2 grid;
uniform float pixels;
vec4 effect(vec4 color, vec2 uv) {
  float own = defocusAt(uv);
  float cover = min(read(covers, uv).r * 6.0, 1.0);
  float share = max(smoothstep(0.3, 2.0, abs(own) * pixels), cover);
  if (share <= 0.0) { return color; }
  vec4 sum = color * 0.001;
  float total = 0.001;
  for (int i = 0; i < 9; i++) {
    vec2 cell = floor(uv * grid) + vec2(float(i % 3 - 1), float(i / 3 - 1)) + 0.5;
    vec2 nearness = max(1.5 - abs(cell - uv * grid), vec2(0.0));
    float weight = nearness.x * nearness.y;
    if (own > 0.0) { weight *= max(clamp(2.0 * abs(fetch(blurs, cell / grid).r) / own, 0.0, 1.0), cover); }
    sum += fetch(blurred, cell / grid) * weight;
    total += weight;
  }
  return mix(color, sum / total, share);
}`;
