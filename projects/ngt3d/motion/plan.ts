import { quoted } from './quoted';
import { defaultTiming, isOption, type NgtTiming, type Timing, timingOf } from './timing';
import { isStepped, parentOf } from './values';

/** A `transition` that has been checked: which paths glide, and how. */
export class Plan {
  /** What it throws says what is wrong, and leaves it to the caller to say where. */
  static of(given: unknown): Plan {
    if (given === '' || given === true || given === 'true')
      return (usual ??= new Plan(defaultTiming(), null));
    if (given === undefined || given === null || given === false || given === 'false') return NO_PLAN;
    if (typeof given !== 'object' || Array.isArray(given)) {
      throw new TypeError(
        `it takes a record, as in [transition]="{ position: { duration: 0.4 } }", not ${quoted(given)}`,
      );
    }
    const entries = Object.entries(given);
    const options = entries.filter(([name]) => isOption(name));
    const paths = new Map<string, Timing | null>();
    for (const [path, value] of entries)
      if (!isOption(path) && value !== undefined) paths.set(path, timingAt(path, value));
    // To name only what is to jump is to ask for all the rest.
    const isForAll = options.length > 0 || entries.every(([, value]) => value === false);
    const all = isForAll ? timingOf(Object.fromEntries(options) as NgtTiming) : null;
    return new Plan(all, paths.size > 0 ? paths : null);
  }

  constructor(
    readonly all: Timing | null,
    readonly paths: ReadonlyMap<string, Timing | null> | null,
  ) {}

  /** That of the longest key that covers the path; null for a jump. */
  timingOf(path: string): Timing | null {
    const { paths, all } = this;
    if (isStepped(path)) return paths?.get(path) ?? null;
    if (!paths) return all;
    for (let key = path; key; key = parentOf(key)) {
      const timing = paths.get(key) ?? (paths.has(key) ? null : paths.get(twinOf(key)));
      if (timing !== undefined) return timing;
    }
    return all;
  }
}

export const NO_PLAN = /* @__PURE__ */ new Plan(null, null);
let usual: Plan | undefined;

function timingAt(path: string, value: unknown): Timing | null {
  if (typeof value === 'boolean') return value ? defaultTiming() : null;
  if (typeof value !== 'object')
    throw new TypeError(
      `"${path}" is no option, and a path takes true, false or options, not ${quoted(value)}`,
    );
  try {
    return timingOf(value as NgtTiming);
  } catch (cause) {
    throw new TypeError(`for "${path}", ${(cause as Error).message}`, { cause });
  }
}

/** `rotation` and `quaternion` are one value under two names. */
function twinOf(path: string): string {
  return path.replace(/(rotation|quaternion)$/, (name) => (name === 'rotation' ? 'quaternion' : 'rotation'));
}
