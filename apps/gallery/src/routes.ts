import type { Routes } from '@angular/router';
import { EXAMPLES } from './examples';

/** A page for each example, which shows the example itself as its child route. */
export const ROUTES: Routes = [
  ...EXAMPLES.map((example) => ({
    path: example.folder,
    title: `${example.title} · ngt3d`,
    data: { example },
    loadComponent: () => import('./shell/example-page').then((file) => file.ExamplePage),
    children: [{ path: '', ...example.route }],
  })),
  { path: '**', redirectTo: EXAMPLES[0].folder },
];
