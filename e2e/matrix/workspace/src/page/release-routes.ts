import type { Routes } from '@angular/router';

/** Pages that not every release can compile. The folder with a release's name replaces this file. */
export const RELEASE_ROUTES: Routes = [];
