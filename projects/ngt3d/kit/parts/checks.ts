import { ElementRef, inject } from '@angular/core';

/** Checks the inputs of one part, and names its tag in what it throws. */
export class NgtChecks {
  readonly tag = inject<ElementRef<Element>>(ElementRef).nativeElement.localName;

  /** An error that names the tag, and goes on with `problem`. */
  error(problem: string, cause?: unknown): Error {
    return new Error(`ngt3d: <${this.tag}> ${problem}`, { cause });
  }

  /** Gives a finite number above 0 back, and throws for any other. */
  positive(name: string, value: number): number {
    if (value > 0 && Number.isFinite(value)) return value;
    throw this.error(`needs a number above 0 for ${name}, not ${value}.`);
  }

  /** Gives a number from 0 up back, and throws for any other. */
  notNegative(name: string, value: number): number {
    if (value >= 0) return value;
    throw this.error(`needs a number from 0 up for ${name}, not ${value}.`);
  }

  /** Gives one of the choices back, and throws for anything else. */
  oneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
    if (choices.includes(value)) return value;
    throw this.error(`takes one of ${choices.join(', ')} for ${name}, not "${value}".`);
  }
}
