import type { Routes } from '@angular/router';
import { Page } from './page';

/** The same page under each way of rendering. */
export const ROUTES: Routes = ['server', 'prerendered', 'client'].map((path) => ({ path, component: Page }));
