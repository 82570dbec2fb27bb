import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';

export const appConfig: ApplicationConfig = {
  providers: [provideRouter([{ path: 'scene', loadChildren: () => import('./scene.routes') }])],
};
