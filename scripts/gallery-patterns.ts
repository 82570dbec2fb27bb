import { PNG } from 'pngjs';

type Rgb = readonly [r: number, g: number, b: number];
type Pattern = (x: number, y: number) => Rgb;

const SIZE = 256;

/** Where the gallery serves its textures from. */
export const TEXTURE_FOLDER = 'apps/gallery/public/generated';

/** The gallery's textures by file name. They use whole numbers only, so every machine gets the same pixels. */
export const PATTERNS: Record<string, Pattern> = { 'tiles.png': tiles, 'bricks.png': bricks };

/** Draws a pattern as an opaque, square image. */
export function paint(pattern: Pattern): PNG {
  const image = new PNG({ width: SIZE, height: SIZE });
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) image.data.set([...pattern(x, y), 255], (y * SIZE + x) * 4);
  }
  return image;
}

function tiles(x: number, y: number): Rgb {
  const [across, down] = [Math.abs((x % 64) * 2 - 63), Math.abs((y % 64) * 2 - 63)];
  if (Math.max(across, down) > 60) return [22, 34, 66];
  const inDiamond = across + down < 44 && across + down > 16;
  const even = ((x >> 6) + (y >> 6)) % 2 === 0;
  return inDiamond === even ? [238, 240, 245] : [36, 98, 214];
}

function bricks(x: number, y: number): Rgb {
  const row = y >> 5;
  const shifted = (x + (row % 2) * 32) % SIZE;
  if ((y + 2) % 32 < 4 || (shifted + 2) % 64 < 4) return [205, 200, 192];
  const shade = ((row * 7 + (shifted >> 6) * 13) % 5) * 9;
  return [158 + shade, 52 + (shade >> 1), 38 + (shade >> 2)];
}
