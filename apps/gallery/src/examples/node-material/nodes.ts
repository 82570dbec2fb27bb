import {
  color,
  mix,
  mx_fractal_noise_float,
  mx_noise_float,
  normalView,
  positionLocal,
  positionViewDirection,
  reference,
  smoothstep,
  vec2,
} from 'three/tsl';

// Each of these uniforms follows a path. With `null`, the path starts at whichever object is being drawn.
const seaLevel = reference('userData.seaLevel', 'float', null);
const seed = reference('userData.seed', 'float', null);
const landColor = reference('userData.landColor', 'color', null);

/** From about 0 in the deepest trench to about 1 on the highest peak. */
const height = mx_fractal_noise_float(positionLocal.mul(1.5).add(seed.mul(7.3)), 4)
  .mul(0.55)
  .add(0.5);
const aboveSea = height.sub(seaLevel);
const isDry = smoothstep(-0.003, 0.003, aboveSea);

const sea = mix(color('#0b2f8f'), color('#2a8fe0'), smoothstep(-0.16, 0, aboveSea));
const inland = landColor.mul(mix(1, 0.35, smoothstep(0.45, 0.85, height)));
const land = mix(color('#e8d9a8'), inland, smoothstep(0, 0.025, aboveSea));
const isIce = smoothstep(1.02, 1.05, positionLocal.y.abs().add(height.mul(0.3)));

/** 0 where the surface faces the camera, and 1 at the horizon. */
const grazing = normalView.dot(positionViewDirection).saturate().oneMinus();

/** The nodes for a sphere of radius 1. */
export const SURFACE = {
  color: mix(mix(sea, land, isDry), color('white'), isIce),
  roughness: mix(0.4, 1, isDry),
  haze: color('#4c8dff').mul(grazing.pow(4)),
};

const radius = positionLocal.xy.length();
const bands = mx_noise_float(vec2(radius.mul(16), 0.5))
  .add(0.5)
  .saturate();

/** The nodes for a flat ring around it. */
export const RING = {
  color: mix(color('#b98a4a'), color('#ffe2a8'), bands),
  opacity: mix(0.45, 1, bands),
};
