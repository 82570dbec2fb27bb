import { computed, ElementRef, type Injector, type Signal } from '@angular/core';
import { filter, type Observable, type Subscription } from 'rxjs';
import { haveSameItems } from '../same-items';
import { getInstanceState, type NgtInstanceNode } from '../store/instance-state';
import { observe } from './store';

type Children = 'objects' | 'nonObjects' | 'both';

/** What the result of `injectNgtRef` had in angular-three 1 and the betas of 2. */
export class OlderRef<T> extends ElementRef<T> {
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
      { equal: haveSameItems },
    );
  }

  /** @deprecated Use `getInstanceState(object).objects` and `.nonObjects`. */
  children$(kind: Children = 'objects'): Observable<NgtInstanceNode[]> {
    return observe(this.children(kind), this.#injector).pipe(filter(() => !!this.nativeElement));
  }
}
