/** How much of each pixel the objects cover, and whether they are in plain view there. */
export const SEEDS = /* glsl */ `
uniform sampler2D mask;
uniform sampler2D maskDistances;
uniform sampler2D distances;
uniform vec2 texel;
vec4 effect(vec4 color, vec2 uv) {
  float alpha = fetch(mask, uv).a;
  if (alpha <= 0.0) { return vec4(0.0); }
  // The depth of a pixel on the edge may be that of either side, so its neighbours are asked too.
  float behind = 1e19;
  vec2 around = vec2(alpha);
  for (int i = 0; i < 9; i++) {
    vec2 there = uv + vec2(float(i % 3 - 1), float(i / 3 - 1)) * texel;
    float near = fetch(mask, there).a;
    around = vec2(min(around.x, near), max(around.y, near));
    float own = unpackFloat(fetch(maskDistances, there));
    if (own < 1e19) { behind = min(behind, own - unpackFloat(fetch(distances, there)) - 0.002 * abs(own)); }
  }
  // What can be seen through is covered all the same. Only at its rim does less alpha mean less cover.
  float cover = max(alpha / around.y, float(around.x > 0.0));
  return vec4(cover, float(behind <= 0.0 || behind >= 1e19), 0.0, 1.0);
}`;

/** The nearest covered pixel in the row: its cover, whether it is in view, and how far away it is. */
export const NEAREST_IN_ROW = /* glsl */ `
uniform sampler2D seeds;
uniform vec2 texel;
uniform float width;
vec4 effect(vec4 color, vec2 uv) {
  int reach = int(ceil(width));
  vec4 best = vec4(0.0);
  float least = 1000.0;
  for (int i = -reach; i <= reach; i++) {
    vec4 seed = fetch(seeds, uv + vec2(float(i) * texel.x, 0.0));
    float gap = abs(float(i)) - seed.r;
    if (seed.r > 0.0 && gap < least) {
      least = gap;
      best = vec4(seed.rg, abs(float(i)) / 255.0, 1.0);
    }
  }
  return best;
}`;

/** Finds the nearest of those in the column, and paints the line over the picture, outside the objects. */
export const STROKE = /* glsl */ `
uniform sampler2D seeds;
uniform sampler2D rows;
uniform vec2 texel;
uniform float width;
uniform vec3 ink;
uniform float opacity;
uniform float hiddenOpacity;
vec4 effect(vec4 color, vec2 uv) {
  float outside = 1.0 - fetch(seeds, uv).r;
  if (outside <= 0.0) { return color; }
  int reach = int(ceil(width));
  float strength = 0.0;
  for (int i = -reach; i <= reach; i++) {
    vec4 row = fetch(rows, uv + vec2(0.0, float(i) * texel.y));
    float gap = length(vec2(row.b * 255.0, float(i))) - row.r;
    strength = max(strength, row.a * clamp(width - gap, 0.0, 1.0) * mix(hiddenOpacity, 1.0, row.g));
  }
  return mix(color, vec4(ink, 1.0), strength * outside * opacity);
}`;
