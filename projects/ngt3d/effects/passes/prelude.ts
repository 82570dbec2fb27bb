// What every shader can call. Pictures hold colours as they are shown: sRGB, multiplied by their alpha.

/** In the GLSL that `toWgsl` can translate. */
export const SHARED = /* glsl */ `
float peakOf(vec3 rgb) {
  return max(rgb.r, max(rgb.g, rgb.b));
}
float lumaOf(vec3 rgb) {
  return dot(rgb, vec3(0.2126, 0.7152, 0.0722));
}
vec3 toLinear(vec3 rgb) {
  return mix(rgb / 12.92, pow(max(rgb + 0.055, vec3(0.0)) / 1.055, vec3(2.4)), step(vec3(0.04045), rgb));
}
vec3 toShown(vec3 rgb) {
  return mix(rgb * 12.92, 1.055 * pow(max(rgb, vec3(0.0)), vec3(1.0 / 2.4)) - 0.055, step(vec3(0.0031308), rgb));
}
// Light that was added to a transparent canvas has more colour than alpha.
float coverOf(vec4 color) {
  return clamp(max(color.a, peakOf(color.rgb)), 0.0, 1.0);
}
vec3 straight(vec4 color) {
  return color.rgb / max(coverOf(color), 0.0001);
}
vec4 recolored(vec4 color, vec3 rgb) {
  return vec4(rgb * coverOf(color), color.a);
}
`;

/** Reading a picture smoothly or by the nearest texel, reading a table, and keeping a float in four bytes. */
export const GLSL = /* glsl */ `
vec4 read(sampler2D map, vec2 uv) {
  return textureLod(map, uv, 0.0);
}
vec4 fetch(sampler2D map, vec2 uv) {
  ivec2 size = textureSize(map, 0);
  return texelFetch(map, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1), 0);
}
vec4 lookUp(highp sampler3D table, vec3 place) {
  return textureLod(table, place, 0.0);
}
vec4 packFloat(float value) {
  return vec4((uvec4(floatBitsToUint(value)) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}
float unpackFloat(vec4 bytes) {
  uvec4 parts = uvec4(bytes * 255.0 + 0.5) << uvec4(0, 8, 16, 24);
  return uintBitsToFloat(parts.x | parts.y | parts.z | parts.w);
}
`;

/** The same for WebGPU, where a picture begins at the top. */
export const WGSL = /* wgsl */ `
fn read(map: texture_2d<f32>, how: sampler, uv: vec2f) -> vec4f {
  return textureSampleLevel(map, how, vec2f(uv.x, 1.0 - uv.y), 0.0);
}
fn fetch(map: texture_2d<f32>, uv: vec2f) -> vec4f {
  let size = vec2i(textureDimensions(map));
  let texel = clamp(vec2i(uv * vec2f(size)), vec2i(0), size - 1);
  return textureLoad(map, vec2i(texel.x, size.y - 1 - texel.y), 0);
}
fn lookUp(table: texture_3d<f32>, how: sampler, place: vec3f) -> vec4f {
  return textureSampleLevel(table, how, place, 0.0);
}
fn packFloat(value: f32) -> vec4f {
  return unpack4x8unorm(bitcast<u32>(value));
}
fn unpackFloat(bytes: vec4f) -> f32 {
  return bitcast<f32>(pack4x8unorm(bytes));
}
`;
