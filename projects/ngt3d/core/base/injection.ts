import { assertInInjectionContext, type Injector, runInInjectionContext } from '@angular/core';

/** Runs `body` in the injection context of `injector`, or else in that of the caller of `caller`. */
export function inContext<T>(
  caller: (...args: never[]) => unknown,
  injector: Injector | undefined,
  body: () => T,
): T {
  if (injector) return runInInjectionContext(injector, body);
  if (ngDevMode) assertInInjectionContext(caller);
  return body();
}
