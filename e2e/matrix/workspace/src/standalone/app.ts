import { Component } from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideNgtRenderer } from 'ngt3d/renderer';
import { ROUTES } from '../page/routes';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class Root {}

export const PROVIDERS = [
  provideNgtRenderer(),
  provideRouter(ROUTES),
  provideClientHydration(withEventReplay()),
];
