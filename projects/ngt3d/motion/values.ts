// What kinds of value can glide, and which of their numbers.

export type Fields = Record<string, unknown>;

const XY = ['x', 'y'];
const XYZ = ['x', 'y', 'z'];
const XYZW = ['x', 'y', 'z', 'w'];
const RGB = ['r', 'g', 'b'];
const MOST_PATHS = 1000;

/** Constants, counts and the sizes of buffers mean nothing between two values, and a camera's shape is the canvas's. */
const STEPPED =
  /(^|\.)(renderOrder|count|start|itemSize|usage|layers|mask|drawRange|mapSize|blurSamples|samples|channel|mapping|wrap[STR]|m(ag|in)Filter|(internalF|f)ormat|\w*[tT]ype|\w*[sS]ide|blend(ing|Src\w*|Dst\w*|Equation\w*)|depth(Func|Packing)|stencil\w+|combine|unpackAlignment|aspect|left|right|top|bottom|pixelRatio|resolution|defines)(\.|$)/;
/** Below 0, these turn inside out or take light away, so a spring that overshoots stops there. */
const NOT_NEGATIVE =
  /(^|\.)(scale|\w*([cC]olor|[oO]pacity|[iI]ntensity|[sS]ize|[wW]idth|ness)|emissive|zoom)(\.|$)/;

/** Ten thousand rows ask the same of the same few paths. */
function remembering<T>(workOut: (path: string) => T): (path: string) => T {
  const known = new Map<string, T>();
  return (path) => {
    let answer = known.get(path);
    if (answer !== undefined) return answer;
    if (known.size >= MOST_PATHS) known.clear();
    known.set(path, (answer = workOut(path)));
    return answer;
  };
}

/** Whether a path glides only where a transition names it. */
export const isStepped = /* @__PURE__ */ remembering((path) => STEPPED.test(path));
const isNeverNegative = /* @__PURE__ */ remembering((path) => NOT_NEGATIVE.test(path));
/** The path of each number of a vector or colour, by its key. */
export const pathsBelow = /* @__PURE__ */ remembering((path): Record<string, string> =>
  Object.fromEntries([...XYZW, ...RGB].map((key) => [key, `${path}.${key}`])),
);

/** The names of the numbers in a vector, colour, Euler or quaternion; undefined for anything else. */
export function componentsOf(value: unknown): readonly string[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const flags = value as Fields;
  if (flags['isVector3'] || flags['isEuler']) return XYZ;
  if (flags['isColor']) return RGB;
  if (flags['isVector4'] || flags['isQuaternion']) return XYZW;
  return flags['isVector2'] ? XY : undefined;
}

/** Whether it is a colour as a name or a hex number, which text keeps as it was given. */
export function isPlainColor(key: string, value: unknown): boolean {
  return (typeof value === 'string' || typeof value === 'number') && /color$/i.test(key);
}

export function canGlide(path: string, value: unknown): boolean {
  return typeof value === 'number' || !!componentsOf(value) || isPlainColor(path, value);
}

export function floorOf(path: string, from: number, to: number): number {
  return from >= 0 && to >= 0 && isNeverNegative(path) ? 0 : -Infinity;
}

export function valueAt(object: object, path: string): unknown {
  if (!path.includes('.')) return path ? (object as Fields)[path] : object;
  return path.split('.').reduce<unknown>((holder, key) => (holder as Fields | null)?.[key], object);
}

/** A path without its last key. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('.')));
}
