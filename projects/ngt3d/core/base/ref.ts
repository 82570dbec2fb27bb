import { ElementRef, signal, untracked, type WritableSignal } from '@angular/core';
import type { NgtNullish, NgtRef } from '../types/values';

/** An `ElementRef` whose `nativeElement` is read and written as a signal. */
export class SignalRef<T> extends ElementRef<T> {
  readonly #value: WritableSignal<T>;

  constructor(initial: T) {
    super(initial);
    const value = (this.#value = signal(initial));
    // `ElementRef` makes it a field, which would hide an accessor on this class.
    Object.defineProperty(this, 'nativeElement', {
      get: value,
      set: (next: T) => untracked(() => value.set(next)),
    });
  }

  /** `nativeElement`, read without being tracked. */
  get untracked(): T {
    return untracked(this.#value);
  }
}

/** Gives the object of an `ElementRef`, and anything else as it is. */
export function resolveRef<T>(ref: NgtRef<T>): T;
export function resolveRef<T>(ref: NgtRef<T | undefined>): T | undefined;
export function resolveRef<T>(ref: NgtNullish<NgtRef<T>>): NgtNullish<T>;
export function resolveRef<T>(ref: NgtNullish<NgtRef<T>>): NgtNullish<T> {
  return typeof ref === 'object' && ref !== null && 'nativeElement' in ref ? ref.nativeElement : ref;
}
