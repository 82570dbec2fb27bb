import {
  computed,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  PendingTasks,
  resource,
  type ResourceRef,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { inContext } from '../base/injection';
import { injectAsker } from './cache';
import { showWhileLoading } from './keep-previous';
import { nameOf, sourcesOf } from './results';
import { clear, destroy, load, preload } from './three-loaders';
import type {
  NgtLoaded,
  NgtLoader,
  NgtLoaderClass,
  NgtLoaderOptions,
  NgtLoaderResults,
  Sources,
} from './types';

type Results<Loader extends NgtLoader, Input extends Sources> = NgtLoaderResults<Input, NgtLoaded<Loader>>;

function createLoaderResource<Loader extends NgtLoader, Input extends Sources>(
  classOf: (input: Input) => NgtLoaderClass<Loader>,
  inputOf: () => Input,
  {
    extensions,
    onLoad,
    onProgress,
    keepPrevious,
    injector,
  }: NgtLoaderOptions<Loader, Results<Loader, Input>> & { keepPrevious?: boolean } = {},
): ResourceRef<Results<Loader, Input> | undefined> {
  const request = requestOf(classOf, inputOf);
  let previous: unknown;
  return inContext(loaderResource, injector, () => {
    const asker = injectAsker();
    // The resource's own signal does not abort once a load has ended, but a failure counts until it is not wanted.
    let wanted: AbortController | undefined;
    inject(DestroyRef).onDestroy(() => wanted?.abort());
    const latest = signal<Results<Loader, Input> | undefined>(undefined);
    const files = resource({
      params: request,
      loader: async ({ params, abortSignal }) => {
        // The same request again is a `reload()`, which the cache must not answer.
        if (params === previous) asker.cache.clear(sourcesOf(params.input).map(nameOf));
        previous = params;
        wanted?.abort();
        const { signal: outdated } = (wanted = new AbortController());
        const hooks = { extensions, outdated, onProgress: unless(abortSignal, onProgress) };
        let results: Results<Loader, Input> | undefined;
        try {
          results = (await load(asker, params.type, params.input, hooks)) as Results<Loader, Input>;
          if (results !== null) unless(abortSignal, onLoad)(results);
          return results;
        } finally {
          if (keepPrevious && !abortSignal.aborted) latest.set(results ?? undefined);
        }
      },
    });
    const destroy = files.destroy.bind(files);
    files.destroy = () => (wanted?.abort(), destroy());
    return keepPrevious ? showWhileLoading(files, latest, latest.set) : files;
  });
}

function createLoaderSignal<Loader extends NgtLoader, Input extends Sources>(
  classOf: (urls: string[]) => NgtLoaderClass<Loader>,
  inputOf: () => Input,
  { extensions, onLoad, onProgress, injector }: NgtLoaderOptions<Loader, NgtLoaded<Loader>> = {},
): Signal<Results<Loader, Input> | null> {
  const request = requestOf((input: Input) => classOf(sourcesOf(input).flat()), inputOf);
  const value = signal<Results<Loader, Input> | null>(null);
  inContext(injectLoader, injector, () => {
    const errorHandler = inject(ErrorHandler);
    const asker = injectAsker();
    const pendingTasks = inject(PendingTasks);
    effect((onCleanup) => {
      const { type, input } = request();
      const controller = new AbortController();
      const { signal: outdated } = controller;
      const done = pendingTasks.add();
      outdated.addEventListener('abort', done);
      onCleanup(() => controller.abort());
      const hooks = {
        extensions,
        outdated,
        onProgress: unless(outdated, onProgress),
        onFile: unless(outdated, onLoad),
      };
      untracked(() => load(asker, type, input, hooks))
        .then(unless(outdated, (results) => value.set(results as Results<Loader, Input>)))
        .catch(unless(outdated, (error) => errorHandler.handleError(error)))
        .finally(done);
    });
  });
  return value.asReadonly();
}

/** Loads files with a three.js loader, as an Angular resource. Results are cached by URL. */
export const loaderResource = /* @__PURE__ */ Object.assign(createLoaderResource, {
  preload,
  clear,
  destroy,
});

/**
 * Loads files with a three.js loader, as a signal: null at first, then the latest result. `onLoad` is called
 * for each file, and a failure goes to the `ErrorHandler`. It shares the cache of `loaderResource`.
 */
export const injectLoader = /* @__PURE__ */ Object.assign(createLoaderSignal, {
  preload<Loader extends NgtLoader>(
    classOf: (urls: string[]) => NgtLoaderClass<Loader>,
    inputOf: () => Sources,
    extensions?: (loader: Loader) => void,
    onLoad?: (loaded: NgtLoaded<Loader>) => void,
  ): void {
    const input = inputOf();
    preload(classOf(sourcesOf(input).flat()), input, extensions, onLoad);
  },
  clear,
  destroy,
});

/** A new array of the same URLs is no new request. */
function requestOf<Type, Input>(
  classOf: (input: Input) => Type,
  inputOf: () => Input,
): Signal<{ type: Type; input: Input }> {
  return computed(
    () => {
      const input = inputOf();
      return { type: classOf(input), input };
    },
    { equal: (a, b) => a.type === b.type && JSON.stringify(a.input) === JSON.stringify(b.input) },
  );
}

function unless<T>(outdated: AbortSignal, callback: ((value: T) => void) | undefined): (value: T) => void {
  return (value) => {
    if (!outdated.aborted) callback?.(value);
  };
}
