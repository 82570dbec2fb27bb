import { quoted } from './quoted';

type Bezier = readonly [x1: number, y1: number, x2: number, y2: number];

/** A name of CSS, the four numbers of a `cubic-bezier()`, or a function from the share of the time to that of the way. */
export type NgtEasing = keyof typeof CURVES | Bezier | ((share: number) => number);

const CURVES = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
} as const;

const MOST_ROUNDS = 40;
const PRECISION = 1e-9;

/** The function for an easing. It throws for anything that is none. */
export function easeFor(easing: NgtEasing): (share: number) => number {
  if (typeof easing === 'function') return easing;
  const curve: unknown =
    typeof easing === 'string' && Object.hasOwn(CURVES, easing) ? CURVES[easing] : easing;
  if (!isBezier(curve)) {
    throw new RangeError(
      `easing is one of ${Object.keys(CURVES).join(', ')}, a function, or [x1, y1, x2, y2] with each x from 0 to 1, ` +
        `not ${quoted(easing)}`,
    );
  }
  const [x1, y1, x2, y2] = curve;
  if (x1 === y1 && x2 === y2) return (share) => share;
  return (share) => cubic(y1, y2, solve(x1, x2, share));
}

function isBezier(curve: unknown): curve is Bezier {
  if (!Array.isArray(curve) || curve.length !== 4 || !curve.every(Number.isFinite)) return false;
  return Math.min(curve[0], curve[2]) >= 0 && Math.max(curve[0], curve[2]) <= 1;
}

function cubic(a: number, b: number, t: number): number {
  return t * (3 * (1 - t) * (a * (1 - t) + b * t) + t * t);
}

/** Newton's method, kept within a bracket, since the curve may be flat. */
function solve(a: number, b: number, x: number): number {
  let low = 0;
  let high = 1;
  let t = x;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const error = cubic(a, b, t) - x;
    if (Math.abs(error) < PRECISION) break;
    if (error > 0) high = t;
    else low = t;
    const slope = 3 * (a * (1 - t) * (1 - t) + 2 * (b - a) * t * (1 - t) + (1 - b) * t * t);
    const next = t - error / slope;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}
