import { PNG } from 'pngjs';

export type Rgb = readonly [number, number, number];

/** The colour at fractions of the width and height, from the top left. */
export type Picture = (x: number, y: number) => Rgb;

/** Four places in a pixel, no two in one row or column. */
const SAMPLES = [3, 1, 7, 3, 5, 7, 1, 5].map((eighths) => eighths / 8);

export function paint(picture: Picture, width: number, height: number): PNG {
  const png = new PNG({ width, height });
  for (let index = 0; index < width * height; index++) {
    const sum = [0, 0, 0];
    for (let at = 0; at < SAMPLES.length; at += 2) {
      const color = picture(
        ((index % width) + SAMPLES[at]) / width,
        (Math.floor(index / width) + SAMPLES[at + 1]) / height,
      );
      for (let channel = 0; channel < 3; channel++) sum[channel] += color[channel] / 4;
    }
    png.data.set([...sum.map(Math.round), 255], index * 4);
  }
  return png;
}

export function rgb(hex: string): Rgb {
  const value = parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const t = Math.min(Math.max(share, 0), 1);
  return [from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t, from[2] + (to[2] - from[2]) * t];
}

/** A gradient through evenly spaced colours, from 0 to 1. */
export function ramp(...colors: string[]): (share: number) => Rgb {
  const stops = colors.map(rgb);
  return (share) => {
    const at = Math.min(Math.max(share, 0), 0.9999) * (stops.length - 1);
    return mix(stops[Math.floor(at)], stops[Math.floor(at) + 1], at % 1);
  };
}

/** A number from 0 to 1 that depends only on two whole numbers. */
export function hash(a: number, b: number): number {
  const first = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b + 17, 0x165667b1);
  const second = Math.imul(first ^ (first >>> 15), 0x2c1b3c6d);
  return (Math.imul(second ^ (second >>> 13), 0x297a2d39) >>> 0) / 2 ** 32;
}

/** Smooth noise from 0 to 1. */
export function noise(x: number, y: number): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const ease = (t: number): number => t * t * (3 - 2 * t);
  const row = (at: number): number => hash(left, at) + (hash(left + 1, at) - hash(left, at)) * ease(x - left);
  return row(top) + (row(top + 1) - row(top)) * ease(y - top);
}

/** Noise with finer noise on top. */
export function fractal(x: number, y: number): number {
  return (
    (8 * noise(x, y) + 4 * noise(2.1 * x, 2.1 * y) + 2 * noise(4.3 * x, 4.3 * y) + noise(8.9 * x, 8.9 * y)) /
    15
  );
}
