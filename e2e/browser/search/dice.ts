import fc from 'fast-check';
import type { Sketch } from './sketch';

/** For each input, the expressions that it may get. A name with `!` after it is always bound. */
export type Choices = Record<string, readonly (string | number | boolean | null | undefined)[]>;

/** Makes the choices for one scene, all from its seed. */
export class Dice {
  readonly steps: number;
  private readonly numbers: Iterator<number>;

  constructor(seed: number) {
    const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
    this.numbers = stream;
    this.steps = 2 + this.below(3);
  }

  below(limit: number) {
    return this.numbers.next().value % limit;
  }

  /** A number with two decimals, at most `extent` from 0. */
  around(extent: number) {
    return (this.below(extent * 200 + 1) - extent * 100) / 100;
  }

  chance(share: number) {
    return this.below(1000) < share * 1000;
  }

  oneOf<T>(options: readonly T[]) {
    return options[this.below(options.length)];
  }

  /** From none to `most` results of `make`. */
  some<T>(most: number, make: () => T) {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  maybe<T>(share: number, make: () => T) {
    return this.chance(share) ? [make()] : [];
  }

  /** An element with about three of these bindings. Any that is not always bound may also be null or undefined. */
  element(tag: string, choices: Choices = {}, children: Sketch[] = [], fixed = ''): Sketch {
    const share = Math.min(0.6, 3 / Object.keys(choices).length);
    const bindings: Sketch['bindings'] = {};
    for (const [key, options] of Object.entries(choices)) {
      const name = key.replace('!', '');
      if (name === key && !this.chance(share)) continue;
      const pick = () =>
        `${name === key && this.chance(0.2) ? this.oneOf([null, undefined]) : this.oneOf(options)}`;
      bindings[name] = Array.from({ length: this.steps }, pick);
    }
    return { tag, fixed, bindings, children };
  }

  /** Now and then, puts an element in an `@if`. */
  fickle(sketch: Sketch): Sketch {
    return this.chance(0.2)
      ? { ...sketch, when: Array.from({ length: this.steps }, () => this.chance(0.6)) }
      : sketch;
  }
}
