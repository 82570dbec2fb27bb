import { easeFor, type NgtEasing } from './easing';
import { quoted } from './quoted';
import { Spring } from './spring';

/** A spring, which keeps its velocity when it gets another target. */
export interface NgtSpringOptions {
  /** How hard it pulls. Default 170. */
  stiffness?: number;
  /** The friction. The default, `2 * Math.sqrt(stiffness * mass)`, is the least that does not overshoot. */
  damping?: number;
  /** Default 1. */
  mass?: number;
  /** The seconds before it sets off. */
  delay?: number;
  duration?: undefined;
  easing?: undefined;
}

/** A tween, which takes a fixed time. */
export interface NgtTweenOptions {
  /** In seconds. */
  duration: number;
  /** Default `'ease'`. */
  easing?: NgtEasing;
  /** The seconds before it sets off. */
  delay?: number;
  stiffness?: undefined;
  damping?: undefined;
  mass?: undefined;
}

/** How a value gets to its target: on a spring, or with a `duration` by a tween. */
export type NgtTiming = NgtSpringOptions | NgtTweenOptions;

/** Options that have been checked. Without a spring, it is a tween. */
export interface Timing {
  readonly delay: number;
  readonly spring: Spring | null;
  readonly duration: number;
  readonly ease: (share: number) => number;
}

const SPRING_OPTIONS = ['stiffness', 'damping', 'mass'] as const;
const OPTIONS: readonly string[] = ['stiffness', 'damping', 'mass', 'duration', 'easing', 'delay'];

let usual: Timing | undefined;

/** The spring of a bare `transition`. */
export function defaultTiming(): Timing {
  return (usual ??= timingOf({}));
}

export function isOption(name: string): boolean {
  return OPTIONS.includes(name);
}

/** What it throws says what is wrong, and leaves it to the caller to say where. */
export function timingOf(options: NgtTiming): Timing {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new TypeError(`the options are a record such as { duration: 0.4 }, not ${quoted(options)}`);
  const unknown = Object.keys(options).find((name) => !isOption(name));
  if (unknown) throw new TypeError(`"${unknown}" is no option. There are ${OPTIONS.join(', ')}`);
  const delay = seconds('delay', options.delay ?? 0);
  if (options.duration !== undefined) {
    const rival = SPRING_OPTIONS.find((name) => options[name] !== undefined);
    if (rival) throw new TypeError(`duration is for a tween and ${rival} for a spring, so give only one`);
    const duration = seconds('duration', options.duration);
    return { delay, spring: null, duration, ease: easeFor(options.easing ?? 'ease') };
  }
  if (options.easing !== undefined) throw new TypeError('easing needs a duration');
  const stiffness = positive('stiffness', options.stiffness ?? 170);
  const mass = positive('mass', options.mass ?? 1);
  const damping = positive('damping', options.damping ?? 2 * Math.sqrt(stiffness * mass));
  return { delay, spring: Spring.of(stiffness, damping, mass), duration: Infinity, ease: Number };
}

function seconds(name: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new RangeError(`${name} is a number of seconds from 0 up, not ${quoted(value)}`);
}

function positive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new RangeError(`${name} is a number above 0, not ${quoted(value)}`);
}
