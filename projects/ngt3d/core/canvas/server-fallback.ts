import { isPlatformServer } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';

/**
 * Whether a new canvas shows its fallback until its scene starts. The server's does, and so does one that
 * hydrates what the server sent. Any other would only flash it. Needs an injection context.
 */
export function startsWithFallback(host: HTMLElement): boolean {
  if (isPlatformServer(inject(PLATFORM_ID))) return true;
  // A host has children before its template has run only when it is being hydrated.
  return Array.from(host.children).some((child) => child.classList.contains('ngt-canvas-fallback'));
}
