import { computed, inject, Injector, type Signal } from '@angular/core';
import { ɵhaveSameItems } from 'ngt3d/renderer';
import { filter, type Observable, type Subscription } from 'rxjs';
import { inContext } from '../base/injection';
import { getInstanceState, type NgtInstanceNode } from '../base/instance-state';
import { resolveRef, SignalRef } from '../base/ref';
import type { NgtRef } from '../types/values';
import { observe } from './store';

type Children = 'objects' | 'nonObjects' | 'both';

/** A ref, with the members that it had in angular-three 1 and the betas of 2. */
class OlderRef<T> extends SignalRef<T> {
  readonly #injector: Injector;

  constructor(initial: T, injector: Injector) {
    super(initial);
    this.#injector = injector;
  }

  /** @deprecated Each object that it comes to hold. Read `nativeElement` in an effect. */
  get $(): Observable<T> {
    return observe(() => this.nativeElement, this.#injector).pipe(
      filter((value) => value !== null && value !== undefined),
    );
  }

  /** @deprecated Read `nativeElement` in an effect. */
  subscribe(callback: (current: T, previous: T | null) => void): Subscription {
    let previous: T | null = null;
    return this.$.subscribe((current) => {
      callback(current, previous);
      previous = current;
    });
  }

  /** @deprecated Use `getInstanceState(object).objects` and `.nonObjects`. */
  children(kind: Children = 'objects'): Signal<NgtInstanceNode[]> {
    return computed(
      () => {
        const state = getInstanceState(this.nativeElement as object | null);
        if (!state) return [];
        return kind === 'both' ? [...state.objects(), ...state.nonObjects()] : state[kind]();
      },
      { equal: ɵhaveSameItems },
    );
  }

  /** @deprecated Use `getInstanceState(object).objects` and `.nonObjects`. */
  children$(kind: Children = 'objects'): Observable<NgtInstanceNode[]> {
    return observe(this.children(kind), this.#injector).pipe(filter(() => !!this.nativeElement));
  }
}

/** An `ElementRef` that `[ref]` fills. Reading `nativeElement` in an effect or template tracks it. */
export interface NgtInjectedRef<T> extends OlderRef<T> {
  /** `nativeElement`, read without being tracked. */
  readonly untracked: T;
}

/**
 * Makes a ref for `[ref]`. It holds the element's object for as long as the element lives, and null before
 * and after, unless `initial` is given.
 */
export function injectNgtRef<T>(initial: NgtRef<T> | null = null, injector?: Injector): NgtInjectedRef<T> {
  if (initial instanceof OlderRef) return initial;
  return inContext(injectNgtRef, injector, () => new OlderRef(resolveRef(initial) as T, inject(Injector)));
}
