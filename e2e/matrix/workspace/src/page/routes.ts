import type { Routes } from '@angular/router';
import { Page } from './page';
import { RELEASE_ROUTES } from './release-routes';

/** The same page under each way of rendering. */
const PAGES: Routes = ['server', 'prerendered', 'client'].map((path) => ({ path, component: Page }));

export const ROUTES = [...PAGES, ...RELEASE_ROUTES];
