import { inject, Injector, signal, untracked, type WritableSignal } from '@angular/core';
import { OlderRef } from '../compat/ref';
import { inContext } from '../injection';
import type { NgtNullish, NgtRef } from '../types/values';

/** An `ElementRef` that `[ref]` fills. Reading `nativeElement` in an effect or template tracks it. */
export interface NgtInjectedRef<T> extends OlderRef<T> {
  /** `nativeElement`, read without being tracked. */
  readonly untracked: T;
}

class SignalRef<T> extends OlderRef<T> implements NgtInjectedRef<T> {
  private readonly value: WritableSignal<T>;

  constructor(initial: T, injector: Injector) {
    super(initial, injector);
    const value = (this.value = signal(initial));
    // `ElementRef` makes it a field, which would hide an accessor on this class.
    Object.defineProperty(this, 'nativeElement', {
      get: value,
      set: (next: T) => untracked(() => value.set(next)),
    });
  }

  get untracked(): T {
    return untracked(this.value);
  }
}

/**
 * Makes a ref for `[ref]`. It holds the element's object for as long as the element lives, and null before
 * and after, unless `initial` is given.
 */
export function injectNgtRef<T>(initial: NgtRef<T> | null = null, injector?: Injector): NgtInjectedRef<T> {
  if (initial instanceof SignalRef) return initial;
  return inContext(injectNgtRef, injector, () => new SignalRef(resolveRef(initial) as T, inject(Injector)));
}

/** Gives the object of an `ElementRef`, and anything else as it is. */
export function resolveRef<T>(ref: NgtRef<T>): T;
export function resolveRef<T>(ref: NgtNullish<NgtRef<T>>): NgtNullish<T>;
export function resolveRef<T>(ref: NgtNullish<NgtRef<T>>): NgtNullish<T> {
  return typeof ref === 'object' && ref !== null && 'nativeElement' in ref ? ref.nativeElement : ref;
}
