import {
  computed,
  effect,
  ErrorHandler,
  inject,
  type ResourceRef,
  type Signal,
  untracked,
} from '@angular/core';

/** The value of a resource, or null while it has none. Its errors go to the `ErrorHandler`. */
export function valueSignal<T>(assets: ResourceRef<T | undefined>): Signal<T | null> {
  const errorHandler = inject(ErrorHandler);
  effect(() => {
    const error = assets.error();
    if (error) untracked(() => errorHandler.handleError(error));
  });
  return computed(() => (assets.hasValue() ? (assets.value() as T) : null));
}
