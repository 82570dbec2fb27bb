import type { Routes } from '@angular/router';
import { RoutedScene } from './routed-scene';

export const ROUTES: Routes = [
  {
    path: '',
    component: RoutedScene,
    // These are shown by the <ngt-routed-scene> in the showroom.
    children: [
      { path: 'rocket', loadComponent: () => import('./rocket').then((file) => file.Rocket) },
      { path: 'knot', loadComponent: () => import('./knot').then((file) => file.Knot) },
      { path: '', pathMatch: 'full', redirectTo: 'rocket' },
    ],
  },
];
