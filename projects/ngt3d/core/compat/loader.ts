import type { Signal } from '@angular/core';
import { from, isObservable, type Observable, of, switchMap } from 'rxjs';
import { injectAsker } from '../loading/cache';
import { injectLoader } from '../loading/loaders';
import { sourcesOf } from '../loading/results';
import { load } from '../loading/three-loaders';
import type {
  NgtLoaded,
  NgtLoader,
  NgtLoaderClass,
  NgtLoaderOptions,
  NgtLoaderResults,
  Sources,
} from '../loading/types';

function loadAsBefore<Loader extends NgtLoader, Input extends Sources>(
  classOf: (urls: string[]) => NgtLoaderClass<Loader>,
  inputOf: () => Input,
  options?: NgtLoaderOptions<Loader, NgtLoaded<Loader>>,
): Signal<NgtLoaderResults<Input, NgtLoaded<Loader>> | null>;
function loadAsBefore<Loader extends NgtLoader, Input extends Sources>(
  classOf: (urls: string[]) => NgtLoaderClass<Loader>,
  input: Input | Observable<Input>,
  extensions?: (loader: Loader) => void,
  onProgress?: (event: ProgressEvent) => void,
): Observable<NgtLoaderResults<Input, NgtLoaded<Loader>>>;
function loadAsBefore(
  classOf: (urls: string[]) => NgtLoaderClass,
  input: Sources | Observable<Sources> | (() => Sources),
  third?: object,
  onProgress?: (event: ProgressEvent) => void,
): unknown {
  if (typeof input === 'function') return injectLoader(classOf, input, third);
  const hooks = {
    extensions: third as ((loader: NgtLoader) => void) | undefined,
    onProgress,
  };
  const asker = injectAsker();
  const inputs: Observable<Sources> = isObservable(input) ? input : of(input);
  return inputs.pipe(switchMap((urls) => from(load(asker, classOf(sourcesOf(urls).flat()), urls, hooks))));
}

/**
 * @deprecated Use `loaderResource`. With a function for its input, it is `injectLoader`; with URLs or an
 * observable of them, it gives an observable, as in angular-three 1.
 */
export const injectNgtLoader = /* @__PURE__ */ Object.assign(loadAsBefore, {
  preload: (
    classOf: (urls: string[]) => NgtLoaderClass,
    input: Sources | (() => Sources),
    extensions?: (loader: never) => void,
  ): void =>
    injectLoader.preload(
      classOf,
      typeof input === 'function' ? input : () => input,
      extensions as (loader: NgtLoader) => void,
    ),
  destroy: (): void => injectLoader.destroy(),
});
