import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
  DOCUMENT,
  effect,
  ErrorHandler,
  inject,
  PLATFORM_ID,
  resource,
  type ResourceRef,
  type Signal,
  untracked,
} from '@angular/core';
import { injectStore, ngtCoreInternal, type NgtLoaderInput, type NgtNullish } from 'ngt3d';
import type { WebGLRenderer } from 'three';
import type { DownloadOptions } from './download';
import { Lease } from './lease';
import { askFor, startTask } from './progress';

/** What a reader has to work with while it makes one asset. */
export interface Job {
  /** The asset's own lease, which ends when nothing uses the asset any more. */
  lease: Lease;
  /** The app's base href, as a whole URL. */
  base: string;
  /** Absent outside a canvas. */
  renderer: WebGLRenderer | undefined;
  download: DownloadOptions;
}

/** A way to load files. */
export interface Reader {
  /** Readers with the same key share their assets. */
  key: string;
  /** What comes before each URL. */
  path?: string;
  /** Gets a whole URL. An error's message is the cause alone. */
  read(url: string, job: Job): Promise<unknown>;
}

/**
 * A resource of shared assets, in the shape of its input. It holds them until the input changes or it is
 * destroyed. On the server it stays idle. Call it in an injection context.
 */
export function assetResource<T>(
  inputOf: () => NgtNullish<NgtLoaderInput>,
  makeReader: () => Reader,
  onLoad: ((value: T) => void) | undefined,
): ResourceRef<T | undefined> {
  const inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  const loadOne = injectFileLoader(makeReader);
  // A new array of the same URLs is no new request.
  const request = computed(() => ({ input: inputOf() ?? '' }), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  let latest: { params: object; lease: Lease; loaded: boolean } | undefined;
  /** A reload shows the earlier value until it is done, so for a while there are two. */
  const leases = new Set<Lease>();
  const release = (kept?: Lease): void => {
    for (const lease of leases) if (lease !== kept && leases.delete(lease)) lease.end();
  };

  const assets = resource({
    params: () => (inBrowser ? request() : undefined),
    loader: async ({ params, abortSignal }) => {
      // After a failure, a reload asks only for the files that failed.
      if (latest?.params !== params) release();
      else if (latest.loaded) latest.lease.outdate();
      const current = (latest = { params, lease: new Lease(), loaded: false as boolean });
      leases.add(current.lease);

      const urls = ngtCoreInternal.urlsOf(params.input);
      const results = await Promise.all(urls.map((url) => (url ? loadOne(url, current.lease) : null)));
      const value = ngtCoreInternal.inShapeOf(params.input, results) as T;
      current.loaded = true;
      if (value !== null && !abortSignal.aborted) onLoad?.(value);
      return value;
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
  return assets;
}

/** The value of a resource, or null while it has none. Its errors go to the `ErrorHandler`. */
export function valueSignal<T>(assets: ResourceRef<T | undefined>): Signal<T | null> {
  const errorHandler = inject(ErrorHandler);
  effect(() => {
    const error = assets.error();
    if (error) untracked(() => errorHandler.handleError(error));
  });
  return computed(() => (assets.hasValue() ? (assets.value() as T) : null));
}

function injectFileLoader(makeReader: () => Reader): (url: string, lease: Lease) => Promise<unknown> {
  const document = inject(DOCUMENT);
  const store = injectStore({ optional: true });
  const ready = inject(ngtCoreInternal.NGT_READY_RESULTS, { optional: true });
  let made: Reader | undefined;
  const loadOne = async (url: string, lease: Lease): Promise<unknown> => {
    if (ready && Object.hasOwn(ready, url)) {
      if (ready[url] instanceof Error) throw ready[url];
      return ngtCoreInternal.withObjectGraph(ready[url]);
    }
    const reader = (made ??= makeReader());
    const base = document.baseURI;
    const { href } = new URL((reader.path ?? '') + url, base);
    lease.onEnd(askFor(url));
    return lease.hold(`${reader.key} ${href}`, (own) =>
      tracked(url, own, (download) =>
        reader.read(href, { lease: own, base, renderer: store?.snapshot.gl, download }),
      ),
    );
  };
  return (url, lease) =>
    loadOne(url, lease).catch((cause: unknown) => {
      throw ngtCoreInternal.failure(url, cause);
    });
}

/** Counts the making of one asset, with all the files that it fetches, as one task of the progress. */
async function tracked<T>(
  url: string,
  own: Lease,
  make: (options: DownloadOptions) => Promise<T>,
): Promise<T> {
  const task = startTask(url);
  own.onEnd(() => task.finish());
  const files = new Map<string, [loaded: number, total: number]>();
  const onBytes = (file: string, loaded: number, total: number): void => {
    if (total > 0) files.set(file, [loaded, total]);
    const [done, all] = [...files.values()].reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
    // A file that has come whole may name larger ones.
    if (done < all) task.advance(done / all);
  };
  try {
    const asset = await make({ signal: own.ended, onBytes });
    task.finish();
    return asset;
  } catch (error) {
    task.finish(true);
    throw error;
  }
}
