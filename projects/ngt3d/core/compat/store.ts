import { effect, inject, Injector, untracked } from '@angular/core';
import { Observable } from 'rxjs';
import { NGT_STORE } from '../store/inject-store';
import type { StateUpdate } from '../types/signal-state';
import type { NgtState, Store } from '../types/state';
import { type At, OLDER_PROVIDERS, type PathIn, valueAt } from './hooks';

/** The value of a signal at once, and then each new one. */
export function observe<T>(source: () => T, injector: Injector): Observable<T> {
  return new Observable((subscriber) =>
    untracked(() => {
      let last = source();
      subscriber.next(last);
      const emitIfNew = (value: T): void => {
        if (value !== last) subscriber.next((last = value));
      };
      const watcher = effect(
        () => {
          const value = source();
          untracked(() => emitIfNew(value));
        },
        { injector },
      );
      return () => watcher.destroy();
    }),
  );
}

/** @deprecated The store as angular-three 1 had it. Use `injectStore()`. */
export class NgtStore {
  // In a static field, so that a bundler drops the provider along with the class.
  private static readonly provided = /* @__PURE__ */ OLDER_PROVIDERS.push({
    provide: this,
    useFactory: () => new this(inject(NGT_STORE), inject(Injector)),
  });

  constructor(
    private readonly store: Store,
    private readonly injector: Injector,
  ) {}

  get<const Path extends PathIn<NgtState>>(...path: Path): At<NgtState, Path> {
    return valueAt(this.store.snapshot, path) as At<NgtState, Path>;
  }

  select<const Path extends PathIn<NgtState>>(...path: Path): Observable<At<NgtState, Path>> {
    return observe(() => valueAt(this.store(), path) as At<NgtState, Path>, this.injector);
  }

  set(changes: StateUpdate<NgtState>): void {
    this.store.update(changes);
  }
}
