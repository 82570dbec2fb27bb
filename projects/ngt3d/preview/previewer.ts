import {
  assertInInjectionContext,
  inject,
  InjectionToken,
  type Provider,
  type Signal,
  type Type,
} from '@angular/core';
import type { NgtPreviewFile } from './reading/preview-file';
import { Session } from './session';

/** A way to show one kind of file. */
export interface NgtPreviewer {
  /** A short name, such as `'csv'`. */
  readonly kind: string;
  /** What the header calls the file's type. The default is `kind`. */
  readonly label?: string;
  /** Without the dot, in any case. One may have several parts, as `tar.gz` has. */
  readonly extensions?: readonly string[];
  /** MIME types, such as `text/csv` or `image/*`. They count when no extension is known. */
  readonly contentTypes?: readonly string[];
  /** Gives the component, which calls `injectPreview`. It is called once, on first use. */
  load(): Promise<Type<unknown>>;
}

export const PREVIEWERS = /* @__PURE__ */ new InjectionToken<readonly NgtPreviewer[]>('NgtPreviewer');

/** Adds previewers, in an app, a route or a component. They beat those from further up, and the built-in ones. */
export function providePreviewers(...previewers: NgtPreviewer[]): Provider {
  return {
    provide: PREVIEWERS,
    useFactory: () => [...previewers, ...(inject(PREVIEWERS, { optional: true, skipSelf: true }) ?? [])],
  };
}

/**
 * Reads the file in a previewer's component, and gives the result once it is there. Until then the preview is
 * loading; what `read` throws is shown in place of the component.
 */
export function injectPreview<T>(read: (file: NgtPreviewFile) => Promise<T>): Signal<T | undefined> {
  assertInInjectionContext(injectPreview);
  const session = inject(Session, { optional: true });
  if (!session)
    throw new Error('ngt3d: injectPreview() works only in a component that <ngt-file-preview> shows.');
  return session.run(read);
}
