import type { Routes } from '@angular/router';
import { Boundaries } from './boundaries';

export const RELEASE_ROUTES: Routes = [{ path: 'boundaries', component: Boundaries }];
