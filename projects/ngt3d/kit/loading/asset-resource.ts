import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
  DOCUMENT,
  effect,
  inject,
  type Injector,
  PLATFORM_ID,
  resource,
  type ResourceRef,
  signal,
  untracked,
} from '@angular/core';
import {
  injectStore,
  type NgtLoaderInput,
  type NgtLoaderResults,
  type NgtNullish,
  ɵholdCounted,
  ɵinContext,
  ɵinjectAsker,
  type ɵLease,
  ɵloadEach,
  ɵNGT_READY_RESULTS,
  ɵsharedImage,
  ɵshowWhileLoading,
} from 'ngt3d';
import { createJob, type NgtAssetReader } from './job';

/** Options of `assetResource`. */
export interface NgtAssetOptions<Loaded> {
  /** Called for the latest input, before anything shows it. */
  onLoad?: (loaded: Loaded) => void;
  /** Keeps the value of the earlier input until that of the next has loaded, or has failed. */
  keepPrevious?: boolean | (() => boolean);
  injector?: Injector;
}

/**
 * Loads a URL, or an array or record of URLs, with a reader of your own. All who ask for a URL share one asset,
 * which ends when the last of them has gone. It honours `NgtTestBed`, and on the server it stays idle.
 */
export function assetResource<T, const Input extends NgtLoaderInput>(
  input: () => NgtNullish<Input>,
  reader: NgtAssetReader<T>,
  { injector, ...options }: NgtAssetOptions<NgtLoaderResults<Input, T>> = {},
): ResourceRef<NgtLoaderResults<Input, T> | undefined> {
  return ɵinContext(assetResource, injector, () => createResource(input, reader, options));
}

/** Whether this is a scene of `NgtTestBed`, which has no server and no GPU. It needs an injection context. */
export function inTestBed(): boolean {
  return !!inject(ɵNGT_READY_RESULTS, { optional: true });
}

function createResource<T>(
  inputOf: () => NgtNullish<NgtLoaderInput>,
  reader: NgtAssetReader<unknown>,
  { onLoad, keepPrevious }: NgtAssetOptions<T>,
): ResourceRef<T | undefined> {
  const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  const [asker, document, store] = [ɵinjectAsker(), inject(DOCUMENT), injectStore({ optional: true })];
  const loadOne = (url: string, lease: ɵLease): Promise<unknown> => {
    const place = { base: document.baseURI, renderer: store?.snapshot.gl ?? undefined };
    const { href } = new URL((reader.path ?? '') + url, place.base);
    const [asset, task] = ɵholdCounted(lease, `asset ${reader.key} ${href}`, url, (own, started) => {
      const job = createJob(own, place, started);
      const read = (): Promise<unknown> => reader.read(href, job);
      // An aborted load has not failed.
      own.onEnd(() => started.finish());
      const image = reader.fromImage && ɵsharedImage(own, href);
      return image ? image.then((loaded) => reader.fromImage?.(loaded, job), read) : read();
    });
    for (const tally of asker.tallies) lease.onEnd(tally.ask(task));
    return asset;
  };
  // A new array of the same URLs is no new request.
  const request = computed(() => ({ input: inputOf() ?? '' }), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  let latest: { params: object; lease: ɵLease; loaded: boolean } | undefined;
  /** A reload shows the earlier value until it is done, so for a while there are two. */
  const leases = new Set<ɵLease>();
  const release = (kept?: ɵLease): void => {
    for (const lease of leases) if (lease !== kept && leases.delete(lease)) lease.end();
  };
  const keeps = (): boolean => (typeof keepPrevious === 'function' ? keepPrevious() : !!keepPrevious);
  const previous = signal<{ value: T; lease?: ɵLease } | null>(null);

  const assets = resource({
    params: () => (inBrowser ? request() : undefined),
    loader: async ({ params, abortSignal }) => {
      // After a failure, a reload asks only for the files that failed.
      if (latest?.params !== params) {
        if (!untracked(keeps)) previous.set(null);
        release(untracked(previous)?.lease);
      } else if (latest.loaded) {
        latest.lease.outdate();
      }
      const current = (latest = { params, lease: asker.cache.lease(), loaded: false as boolean });
      leases.add(current.lease);

      let shown: { value: T; lease: ɵLease } | null = null;
      try {
        const value = (await ɵloadEach(asker, params.input, (url) => loadOne(url, current.lease))) as T;
        current.loaded = true;
        if (value !== null && !abortSignal.aborted) onLoad?.(value);
        shown = value === null ? null : { value, lease: current.lease };
        return value;
      } finally {
        if (!abortSignal.aborted) previous.set(shown);
      }
    },
  });
  // In an effect, so that no frame can draw the earlier value between its disposal and the template's update.
  const afterReload = effect(() => {
    if (!assets.isLoading()) release(latest?.lease);
  });

  const destroy = assets.destroy.bind(assets);
  assets.destroy = () => {
    destroy();
    afterReload.destroy();
    release();
  };
  inject(DestroyRef).onDestroy(() => release());
  return keepPrevious
    ? ɵshowWhileLoading(
        assets,
        computed(() => (keeps() ? previous()?.value : undefined)),
        (value) => previous.set(value === undefined ? null : { value, lease: latest?.lease }),
      )
    : assets;
}
