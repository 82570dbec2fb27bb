import { isSignal } from '@angular/core';

/** Angular's errors for a required input, query or model that is read before it has a value. */
const NOT_YET = [950, 951, 952];

/** The value of a signal, or undefined while it has none yet. Anything else is its own value. */
export function unwrap(held: unknown): unknown {
  try {
    return isSignal(held) ? held() : held;
  } catch (error) {
    if (NOT_YET.includes(Math.abs((error as { code: number })?.code))) return undefined;
    throw error;
  }
}
