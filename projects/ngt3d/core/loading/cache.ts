import { isPlatformServer } from '@angular/common';
import { inject, InjectionToken, PLATFORM_ID } from '@angular/core';
import { injectStore } from '../store/inject-store';
import { Lease, type Shared } from './lease';
import { failure, inShapeOf, urlsOf, withObjectGraph } from './results';
import { talliesOf, type Tally } from './tally';
import type { NgtLoader, NgtLoaderInput } from './types';

/** What loaders give for these URLs without loading anything. An `Error` makes the load fail. */
export const NGT_READY_RESULTS = /* @__PURE__ */ new InjectionToken<Readonly<Record<string, unknown>>>(
  'NGT_READY_RESULTS',
);

/** All that has been loaded. A page has one, and so has each request on a server. */
export class AssetCache {
  /** three's loaders, by their class and configuration. */
  readonly loaders = new Map<string, NgtLoader>();
  private readonly shelf = new Map<string, Shared>();
  /** By URL, the leases that belong to no resource. */
  private readonly kept = new Map<string, Lease>();

  lease(): Lease {
    return new Lease(this.shelf);
  }

  /** A lease that lasts until `url` is cleared. */
  keep(url: string): Lease {
    let lease = this.kept.get(url);
    if (!lease) this.kept.set(url, (lease = this.lease()));
    return lease;
  }

  clear(urls: Iterable<string> = this.kept.keys()): void {
    for (const url of urls) {
      this.kept.get(url)?.outdate();
      this.kept.get(url)?.end();
      this.kept.delete(url);
    }
  }
}

export const PAGE_CACHE = /* @__PURE__ */ new AssetCache();

const REQUEST_CACHE = /* @__PURE__ */ new InjectionToken('REQUEST_CACHE', {
  factory: () => new AssetCache(),
});

/** Who is loading, and from where. */
export interface Asker {
  readonly cache: AssetCache;
  readonly ready?: Readonly<Record<string, unknown>> | null;
  /** Where its files count as progress. */
  readonly tallies: readonly Tally[];
}

export function injectAsker(): Asker {
  const ready = inject(NGT_READY_RESULTS, { optional: true });
  if (isPlatformServer(inject(PLATFORM_ID))) return { cache: inject(REQUEST_CACHE), ready, tallies: [] };
  return { cache: PAGE_CACHE, ready, tallies: talliesOf(injectStore({ optional: true })) };
}

/** Gives what `load` does for each URL, or the stand-in of a test, in the shape of `input`. */
export async function loadEach(
  { ready }: Asker,
  input: NgtLoaderInput,
  load: (url: string) => Promise<unknown>,
  onFile?: (data: never) => void,
): Promise<unknown> {
  const loadOne = async (url: string): Promise<unknown> => {
    if (!ready || !Object.hasOwn(ready, url)) return load(url);
    if (ready[url] instanceof Error) throw ready[url];
    return withObjectGraph(ready[url]);
  };
  const results = urlsOf(input).map(async (url) => {
    if (!url) return null;
    const data = await loadOne(url).catch((cause: unknown) => Promise.reject(failure(url, cause)));
    onFile?.(data as never);
    return data;
  });
  return inShapeOf(input, await Promise.all(results));
}
