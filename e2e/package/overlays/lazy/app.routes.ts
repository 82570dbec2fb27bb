import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: 'scene', loadComponent: () => import('./starter/starter').then(({ Starter }) => Starter) },
  { path: 'add-on', loadComponent: () => import('./add-on').then(({ AddOn }) => AddOn) },
];
