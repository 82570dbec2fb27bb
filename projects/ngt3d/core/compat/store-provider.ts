import { inject, Injector, type Provider } from '@angular/core';
import { NGT_STORE } from '../store/inject-store';
import { NgtStore } from './store';

/** Lets `inject(NgtStore)` work wherever a canvas or portal provides its store. */
export const OLDER_STORE_PROVIDER: Provider = {
  provide: NgtStore,
  useFactory: () => new NgtStore(inject(NGT_STORE), inject(Injector)),
};
