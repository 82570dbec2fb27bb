import { ElementRef, inject } from '@angular/core';

/** The transform of a number input. Unlike `numberAttribute`, it lets no other type compile. */
export function toNumber(value: number | `${number}`): number {
  return Number(value);
}

/** The same, for an input that may be left out. */
export function toOptionalNumber(value: number | `${number}` | undefined): number | undefined {
  return value === undefined ? undefined : Number(value);
}

/** Checks the inputs of one part, and names its tag in what it throws. */
export class Checks {
  readonly tag = inject<ElementRef<Element>>(ElementRef).nativeElement.localName;

  error(problem: string, cause?: unknown): Error {
    return new Error(`ngt3d: <${this.tag}> ${problem}`, { cause });
  }

  positive(name: string, value: number): number {
    if (value > 0 && Number.isFinite(value)) return value;
    throw this.error(`needs a number above 0 for ${name}, not ${value}.`);
  }

  notNegative(name: string, value: number): number {
    if (value >= 0) return value;
    throw this.error(`needs a number from 0 up for ${name}, not ${value}.`);
  }

  oneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
    if (choices.includes(value)) return value;
    throw this.error(`takes one of ${choices.join(', ')} for ${name}, not "${value}".`);
  }
}
