import type { Routes } from '@angular/router';
import { EXAMPLES } from './examples';

/** The home page, and a page for each example, which shows the example itself as its child route. */
export const ROUTES: Routes = [
  { path: '', title: 'ngt3d gallery', loadComponent: () => import('./home/home').then((file) => file.Home) },
  ...EXAMPLES.map((example) => ({
    path: example.folder,
    title: `${example.title} · ngt3d`,
    data: { example },
    loadComponent: () => import('./shell/example-page').then((file) => file.ExamplePage),
    children: [{ path: '', ...example.route }],
  })),
  { path: '**', redirectTo: '' },
];
