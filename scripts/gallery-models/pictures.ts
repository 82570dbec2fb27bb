// The museum's pictures, four wide by three high. Flat colours and level gradients keep the files small.
import { fractal, hash, mix, noise, type Picture, ramp, rgb } from './painting';

/** The distance to a point, in heights of the picture. */
function distance(x: number, y: number, toX: number, toY: number): number {
  return Math.hypot(((x - toX) * 4) / 3, y - toY);
}

/** A line across the picture for each layer. Each is worked out once for a column. */
function skylines(count: number, heightAt: (x: number, layer: number) => number): (x: number) => number[] {
  const known = new Map<number, number[]>();
  return (x) => {
    if (!known.has(x))
      known.set(
        x,
        Array.from({ length: count }, (_, layer) => heightAt(x, layer)),
      );
    return known.get(x) as number[];
  };
}

const SUNSET = ramp('#3d4a86', '#b8688f', '#f79a6b', '#ffd58a');
const RIDGES = ramp('#e48a7c', '#a85c82', '#5f4178', '#2c2a58', '#121731');
const [SUN, MIST] = ['#fff3cf', '#f9b48a'].map(rgb);
const ridgeLines = skylines(
  7,
  (x, layer) =>
    0.36 + 0.088 * layer + 0.26 * (fractal(x * (4.2 - 0.35 * layer) + 5 * layer, 7 * layer) - 0.38),
);

export const ridges: Picture = (x, y) => {
  const layer = ridgeLines(x).findLastIndex((line) => y > line);
  if (layer >= 0) return mix(RIDGES(layer / 6), MIST, (y - 0.4 - 0.088 * layer) * (2.2 - 0.33 * layer));
  const fromSun = distance(x, y, 0.66, 0.3);
  return fromSun < 0.1 ? SUN : mix(SUNSET(y / 0.48), SUN, 0.42 - 0.09 * Math.floor(fromSun / 0.05 - 1));
};

const NIGHT = ramp('#0d1b45', '#1d4580', '#5b9bb5');
const SEA = ramp('#27628f', '#123564', '#0a1a3c');
const [MOON, SAIL, HULL] = ['#fdf2cf', '#e8664a', '#081226'].map(rgb);
const HORIZON = 0.6;

export const harbour: Picture = (x, y) => {
  const mast = x - 0.68;
  if (y > 0.73 && y < 0.775 && Math.abs(mast) < 0.12 - (y - 0.73) * 0.7) return HULL;
  if (y > 0.33 && y < 0.735 && Math.abs(mast) < 0.003) return HULL;
  if (y < 0.715 && mast > 0.007 && mast < 0.23 * Math.max(y - 0.34, 0) ** 0.7) return SAIL;
  if (y < 0.715 && mast < -0.007 && -mast < 0.32 * (y - 0.38)) return MOON;
  if (y < HORIZON) {
    if (y > HORIZON - 0.34 * (0.3 - x) - 0.05 * noise(x * 16, 3) && x < 0.36) return mix(HULL, SEA(0), 0.3);
    const fromMoon = distance(x, y, 0.36, 0.26);
    const star = hash(Math.floor(x * 240), Math.floor(y * 180)) > 0.9965;
    return fromMoon < 0.115 || star
      ? MOON
      : mix(NIGHT(y / HORIZON), MOON, 0.22 - 0.055 * Math.floor(fromMoon / 0.058 - 1));
  }
  const near = (y - HORIZON) / (1 - HORIZON);
  const ripple = noise(((x - 0.36) * 20) / (0.5 + near), 46 * Math.sqrt(near));
  if (ripple > 0.3 + Math.abs(x - 0.36) / (0.1 + 0.22 * near)) return MOON;
  return mix(SEA(near), NIGHT(1), ripple > 0.7 ? 0.25 : 0);
};

const INKS = ['#f2e6cc', '#d9482b', '#f0b132', '#1d4f7c', '#1a1c22', '#3f8f86'].map(rgb);

export const quarters: Picture = (x, y) => {
  const [column, row] = [Math.floor(x * 4), Math.floor(y * 3)];
  const pick = (choices: number, salt: number): number => Math.floor(hash(column + 4 * row, salt) * choices);
  const corner = pick(4, 11);
  const radius = Math.hypot(((x * 4) % 1) - (corner % 2), ((y * 3) % 1) - (corner >> 1));
  const ground = (column * 2 + row * 3 + (column >> 1)) % INKS.length;
  const band = radius > 1 ? 0 : pick(3, 5) === 0 ? Math.ceil(radius * 5) % 2 : radius > 0.5 ? 1 : 2;
  return INKS[(ground + [0, 1 + pick(2, 3), 3 + pick(3, 8)][band]) % INKS.length];
};

const NOON = ramp('#1f7f8f', '#7cc3bb', '#f6e7bf');
const [SUNNY, SHADY] = [ramp('#f7d79a', '#f2a548', '#e07a2c'), ramp('#d9a07c', '#a8503a', '#5e2430')];
const crestOf = (layer: number): number => [0.2, 0.74, 0.36, 0.82][layer];
const duneLines = skylines(
  4,
  (x, layer) =>
    0.38 + 0.115 * layer + (0.14 + 0.04 * layer) * (1 - Math.exp(-3.4 * Math.abs(x - crestOf(layer)))),
);

export const dunes: Picture = (x, y) => {
  const lines = duneLines(x);
  const layer = lines.findLastIndex((line) => y > line);
  if (layer < 0) return distance(x, y, 0.46, 0.17) < 0.06 ? SUN : NOON(y / 0.55);
  const below = y - 0.38 - 0.115 * layer;
  const shaded =
    (x - crestOf(layer) - 0.07 * Math.sin(below * 19) + 0.3 * below) * (crestOf(layer) - 0.46) > 0;
  const rippled = layer > 1 && !shaded && Math.sin(170 * (y - lines[layer]) + 5 * Math.sin(x * 17)) > 0.85;
  return (shaded ? SHADY : SUNNY)(layer / 4 + below * 0.8 + (rippled ? 0.22 : 0));
};

const LEAVES = ramp('#fbe58a', '#f3b72f', '#e07b22', '#b23d1e', '#4d5a24');
const [BARK, BARK_SHADE, SCAR] = ['#f6f1e4', '#b9b7b0', '#26221f'].map(rgb);
const TRUNKS = [0.09, 0.24, 0.33, 0.52, 0.68, 0.77, 0.92];

export const birches: Picture = (x, y) => {
  const [column, row] = [Math.floor(x * 28), Math.floor(y * 21)];
  let leaf = { height: -1, shade: 0.35 };
  for (let near = 0; near < 9; near++) {
    const [a, b] = [column + (near % 3) - 1, row + Math.floor(near / 3) - 1];
    const [dx, dy] = [x * 28 - a - hash(a, b), y * 21 - b - hash(b, a + 50)];
    if (dx * dx + dy * dy > 0.62 || hash(a + 99, b) < leaf.height) continue;
    leaf = {
      height: hash(a + 99, b),
      shade: 0.5 * noise(a / 4, b / 4) + 0.3 * hash(a, b + 70) + 0.5 * (b / 21) ** 3 - 0.08,
    };
  }
  if (leaf.height > 0.45 + 2.2 * y) return LEAVES(leaf.shade);
  for (const [index, foot] of TRUNKS.entries()) {
    const across =
      (x - foot - (y - 0.5) * 0.07 * (hash(index, 2) - 0.5)) / (0.011 + 0.017 * hash(index, 9) + 0.005 * y);
    if (Math.abs(across) > 1 || y > 0.86 + 0.2 * hash(index, 9)) continue;
    return noise(across * 0.9 + 9 * index, y * 55) > 0.76 ? SCAR : across > 0.4 ? BARK_SHADE : BARK;
  }
  return LEAVES(leaf.shade);
};
