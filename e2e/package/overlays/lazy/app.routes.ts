import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: 'scene', loadComponent: () => import('./starter/starter').then(({ Starter }) => Starter) },
];
