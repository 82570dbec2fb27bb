import { RenderMode, type ServerRoute } from '@angular/ssr';

export const SERVER_ROUTES: ServerRoute[] = [
  { path: 'server', renderMode: RenderMode.Server },
  { path: 'prerendered', renderMode: RenderMode.Prerender },
  { path: '**', renderMode: RenderMode.Client },
];
