import { inject, InjectionToken, type InjectOptions } from '@angular/core';
import type { SignalState } from '../types/signal-state';
import type { NgtState } from '../types/state';

/** The store of the nearest canvas or portal. */
export const NGT_STORE = /* @__PURE__ */ new InjectionToken<SignalState<NgtState>>('NGT_STORE');

/** Gives the store of the nearest canvas or portal. */
export function injectStore(options?: InjectOptions & { optional?: false }): SignalState<NgtState>;
export function injectStore(options: InjectOptions): SignalState<NgtState> | null;
export function injectStore(options?: InjectOptions): SignalState<NgtState> | null {
  const store = inject(NGT_STORE, options ? { ...options, optional: true } : { optional: true });
  if (store || options?.optional) return store;
  const advice = ngDevMode
    ? '\nThe component that has <ngt-canvas> in its template is outside it. Move this code to a component ' +
      'within: <ngt-canvas><app-scene *canvasContent /></ngt-canvas>.'
    : '';
  throw new Error(`ngt3d: there is no store outside a canvas.${advice}`);
}
