import type { Routes } from '@angular/router';
import { provideNgtRenderer } from 'ngt3d/renderer';
import { Starter } from './starter/starter';

export default [{ path: '', component: Starter, providers: [provideNgtRenderer()] }] satisfies Routes;
