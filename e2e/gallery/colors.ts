import type { Rgb } from '../support/pixels';

export type ColorTest = (color: Rgb) => boolean;

/** Passes strong colours of a hue in degrees, however they are lit, and so neither greys nor the backdrop. */
function hue(wanted: number): ColorTest {
  return ([r, g, b]) => {
    if (Math.max(r, g, b) - Math.min(r, g, b) < 50) return false;
    const degrees = (Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI;
    return Math.abs(((degrees - wanted + 540) % 360) - 180) < 20;
  };
}

export const red = hue(0);
export const yellow = hue(45);
export const green = hue(140);
export const cyan = hue(180);
export const blue = hue(222);
export const pink = hue(312);

export const white: ColorTest = (color) =>
  Math.min(...color) > 130 && Math.max(...color) - Math.min(...color) < 12;

/** Anything brighter than the gallery's backdrop. */
export const drawn: ColorTest = (color) => Math.max(...color) > 45;
