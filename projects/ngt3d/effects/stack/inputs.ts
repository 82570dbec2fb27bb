import { booleanAttribute } from '@angular/core';

/** What a number input takes. Null and undefined stand for the default, as they do on an element. */
export type NumberLike = number | `${number}` | null | undefined;

/** What a switch takes. */
export type BooleanLike = boolean | '' | 'true' | 'false' | null | undefined;

/** The transform of a number input. Unlike `numberAttribute`, it lets no other type compile. */
export function numberOr<Default extends number | undefined>(
  usual: Default,
): (value: NumberLike) => number | (Default & undefined) {
  return (value) => ((value ?? null) === null ? usual : Number(value)) as number;
}

/** The transform of a switch. */
export function booleanOr(usual: boolean): (value: BooleanLike) => boolean {
  return (value) => booleanAttribute(value ?? usual);
}
