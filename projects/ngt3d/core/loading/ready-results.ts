import { InjectionToken } from '@angular/core';

/** What loaders give for these URLs without loading anything. An `Error` makes the load fail. */
export const NGT_READY_RESULTS = /* @__PURE__ */ new InjectionToken<Readonly<Record<string, unknown>>>(
  'NGT_READY_RESULTS',
);
