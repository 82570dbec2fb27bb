/** Prints the picture in dots of cyan, magenta and yellow, each on a screen at its own angle. */
export const HALFTONE = /* glsl */ `
uniform vec2 resolution;
uniform float rows;

float paper(vec2 uv, float angle, vec3 channel) {
  vec2 cells = rows * resolution / resolution.y;
  mat2 turn = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
  vec2 place = turn * (uv * cells);
  vec2 middle = floor(place) + 0.5;
  float ink = 1.0 - dot(pictureAt((middle * turn) / cells).rgb, channel);
  float edge = length(place - middle) - 0.62 * sqrt(max(ink, 0.0));
  return smoothstep(-0.7, 0.7, edge * resolution.y / rows);
}

vec4 effect(vec4 color, vec2 uv) {
  vec3 print = vec3(paper(uv, 0.26, vec3(1, 0, 0)), paper(uv, 1.31, vec3(0, 1, 0)), paper(uv, 0.0, vec3(0, 0, 1)));
  return vec4(mix(vec3(0.1, 0.09, 0.12), vec3(0.99, 0.97, 0.92), print), 1.0);
}`;
