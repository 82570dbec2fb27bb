import { computed, type ResourceRef, type Signal } from '@angular/core';

/** Makes a resource that is loading give `previous()` as its value. Angular's own gives none. */
export function showWhileLoading<T>(
  resource: ResourceRef<T | undefined>,
  previous: Signal<T | undefined>,
): ResourceRef<T | undefined> {
  const { value: own, isLoading, error } = resource;
  const shown = computed(() => (own() === undefined && isLoading() ? previous() : own()));
  const value = Object.assign(shown, { set: own.set, update: own.update, asReadonly: () => shown });
  const hasValue = computed(() => !error() && shown() !== undefined);
  return Object.assign(resource, { value, hasValue });
}
