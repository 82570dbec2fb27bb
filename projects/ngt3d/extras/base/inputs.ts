import { ElementRef, inject } from '@angular/core';
import type { NgtVector3 } from 'ngt3d';
import { Vector3 } from 'three';

/** The transform of a number input. Unlike `numberAttribute`, it lets no other type compile. */
export function toNumber(value: number | `${number}`): number {
  return Number(value);
}

/** The same, for an input that may be left out. */
export function toOptionalNumber(value: number | `${number}` | undefined): number | undefined {
  return value === undefined ? undefined : Number(value);
}

/** A new vector, from any form that a `Vector3` property takes. */
export function toVector3(value: NgtVector3): Vector3 {
  if (typeof value === 'number') return new Vector3().setScalar(value);
  return 'isVector3' in value ? value.clone() : new Vector3(...value);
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
