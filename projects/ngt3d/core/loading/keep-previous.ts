import { computed, type ResourceRef, type Signal } from '@angular/core';

/** Makes a resource that is loading give `previous()` as its value. Angular's own gives none. `keep` hears of what is set. */
export function showWhileLoading<T>(
  resource: ResourceRef<T | undefined>,
  previous: Signal<T | undefined>,
  keep: (value: T | undefined) => void,
): ResourceRef<T | undefined> {
  const { value: own, isLoading, error } = resource;
  const shown = computed(() => (own() === undefined && isLoading() ? previous() : own()));
  const setOwn = own.set;
  const set = (next: T | undefined): void => (keep(next), setOwn(next));
  const value = Object.assign(shown, { set, update: own.update, asReadonly: () => shown });
  const hasValue = computed(() => !error() && shown() !== undefined);
  return Object.assign(resource, { value, hasValue, set });
}
