import {
  DataTexture,
  DataUtils,
  EquirectangularReflectionMapping,
  HalfFloatType,
  LinearFilter,
  MathUtils,
  RGBAFormat,
} from 'three';

const WIDTH = 256;
const HEIGHT = WIDTH / 2;
/** How far the edge of a lamp fades, in degrees. */
const SOFTNESS = 3;

/** Rectangles of light. Angles are in degrees: `around` from +z towards +x, and `up` from the horizon. */
const LAMPS = [
  // The key light, warm and from the front right; a cool fill; two strips that draw rims; the ceiling.
  { around: 45, up: 35, width: 44, height: 30, color: [9, 8.5, 7.8] },
  { around: -60, up: 15, width: 40, height: 36, color: [2, 2.2, 2.6] },
  { around: 140, up: 15, width: 10, height: 56, color: [6, 6, 6.4] },
  { around: -145, up: 20, width: 10, height: 50, color: [5, 5, 5.4] },
  { around: 0, up: 90, width: 720, height: 36, color: [3, 3, 3] },
];

/** Paints a photographer's studio as a panorama. It needs no file, and no drawing that a lost context undoes. */
export function paintStudio(): DataTexture {
  const pixels = new Uint16Array(WIDTH * HEIGHT * 4);
  for (let index = 0; index < WIDTH * HEIGHT; index++) {
    const around = 270 - (((index % WIDTH) + 0.5) / WIDTH) * 360;
    const up = ((Math.floor(index / WIDTH) + 0.5) / HEIGHT) * 180 - 90;
    pixels.set([...lightFrom(around, up), 1].map(DataUtils.toHalfFloat), index * 4);
  }
  const texture = new DataTexture(pixels, WIDTH, HEIGHT, RGBAFormat, HalfFloatType);
  texture.mapping = EquirectangularReflectionMapping;
  texture.minFilter = texture.magFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

function lightFrom(around: number, up: number): number[] {
  const floor = MathUtils.mapLinear(up, -90, 0, 0.3, 0.16);
  const wall = MathUtils.mapLinear(up, 0, 90, 0.24, 0.5);
  const light = Array<number>(3).fill(MathUtils.lerp(floor, wall, MathUtils.smoothstep(up, -6, 6)));
  for (const lamp of LAMPS) {
    const across = MathUtils.euclideanModulo(around - lamp.around + 180, 360) - 180;
    const cover = within(across, lamp.width) * within(up - lamp.up, lamp.height);
    if (cover > 0) lamp.color.forEach((value, channel) => (light[channel] += cover * value));
  }
  return light;
}

function within(offset: number, extent: number): number {
  return 1 - MathUtils.smoothstep(Math.abs(offset), extent / 2 - SOFTNESS, extent / 2 + SOFTNESS);
}
