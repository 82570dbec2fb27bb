import type { Object3D } from 'three';
import { describeConfiguration } from './configuration';
import { makeObjectGraph } from './object-graph';
import type { NgtLoader, NgtLoaderClass, NgtLoaderInput } from './types';

type OnProgress = (event: ProgressEvent) => void;

interface Download {
  readonly result: Promise<unknown>;
  /** Null once it has finished. */
  watchers: Set<OnProgress> | null;
}

/** A configured loader, and what it has loaded by URL. */
interface Shelf {
  readonly loader: NgtLoader;
  readonly downloads: Map<string, Download>;
}

interface Hooks<Loader> {
  extensions?: (loader: Loader) => void;
  onProgress?: OnProgress;
  onFile?: (data: never) => void;
  /** Results to give in place of loading. */
  ready?: Readonly<Record<string, unknown>> | null;
}

const shelves = /* @__PURE__ */ new Map<NgtLoaderClass, Map<string, Shelf>>();

/** Loads every URL of `input`, or takes it from the cache, and gives the results in the same shape. */
export async function load<Loader extends NgtLoader>(
  type: NgtLoaderClass<Loader>,
  input: NgtLoaderInput,
  { extensions, onProgress, onFile, ready }: Hooks<Loader>,
): Promise<unknown> {
  const urls = urlsOf(input);
  let shelf: Shelf | undefined;
  const fetchOne = (url: string): unknown => {
    if (ready && Object.hasOwn(ready, url)) {
      if (ready[url] instanceof Error) throw failure(url, ready[url]);
      return withObjectGraph(ready[url]);
    }
    shelf ??= shelfFor(type, extensions);
    const download = shelf.downloads.get(url) ?? startDownload(shelf, url, onProgress);
    if (onProgress) download.watchers?.add(onProgress);
    return download.result;
  };
  const results = await Promise.all(
    urls.map(async (url) => {
      if (!url) return null;
      const data = await fetchOne(url);
      onFile?.(data as never);
      return data;
    }),
  );
  return inShapeOf(input, results);
}

/** Arranges one result for each of `urlsOf(input)` as `input` is arranged. */
export function inShapeOf(input: NgtLoaderInput, results: readonly unknown[]): unknown {
  if (typeof input !== 'object' || input === null) return results[0];
  return Array.isArray(input)
    ? results
    : Object.fromEntries(Object.keys(input).map((key, at) => [key, results[at]]));
}

/** Starts loading into the cache. A failure is forgotten, so whoever needs the file tries again and hears of it. */
export function preload<Loader extends NgtLoader>(
  type: NgtLoaderClass<Loader>,
  input: NgtLoaderInput,
  extensions?: (loader: Loader) => void,
): void {
  load(type, input, { extensions }).catch(() => undefined);
}

/** Forgets what was loaded from these URLs. Nothing is disposed. */
export function clear(input: NgtLoaderInput): void {
  const urls = urlsOf(input);
  for (const byConfiguration of shelves.values()) {
    for (const { downloads } of byConfiguration.values()) for (const url of urls) downloads.delete(url);
  }
}

/** Forgets every loader and all that was loaded. Nothing is disposed. */
export function destroy(): void {
  shelves.clear();
}

export function urlsOf(input: NgtLoaderInput): string[] {
  const urls: unknown[] = typeof input === 'object' && input !== null ? Object.values(input) : [input];
  return urls.map((url) => {
    if (typeof url === 'string' || url === null || url === undefined) return url ?? '';
    throw new TypeError(
      `ngt3d: a loader takes a URL, or an array or record of URLs; it got a value of type ${typeof url}.`,
    );
  });
}

function shelfFor<Loader extends NgtLoader>(
  type: NgtLoaderClass<Loader>,
  extensions?: (loader: Loader) => void,
): Shelf {
  const byConfiguration = shelves.get(type) ?? new Map<string, Shelf>();
  shelves.set(type, byConfiguration);
  const configured = extensions && new type();
  const key = configured ? describeConfiguration(configured, extensions) : '';
  let shelf = byConfiguration.get(key);
  if (!shelf) byConfiguration.set(key, (shelf = { loader: configured ?? new type(), downloads: new Map() }));
  return shelf;
}

function startDownload(
  { loader, downloads }: Shelf,
  url: string,
  onProgress: OnProgress | undefined,
): Download {
  const watchers = new Set(onProgress && [onProgress]);
  const loaded = new Promise((resolve, reject) => {
    loader.load(url as never, resolve, (event) => watchers.forEach((watcher) => watcher(event)), reject);
  });
  const result = loaded
    .then(withObjectGraph, (cause: unknown) => {
      if (downloads.get(url) === download) downloads.delete(url);
      throw failure(url, cause);
    })
    .finally(() => {
      // The cache outlives the components that were watching.
      watchers.clear();
      download.watchers = null;
    });
  const download: Download = { result, watchers };
  downloads.set(url, download);
  return download;
}

/** The error for a file that did not load. */
export function failure(url: string, cause: unknown): Error {
  const reason =
    cause instanceof Event ? 'it is missing or cannot be decoded' : ((cause as Error)?.message ?? cause);
  return new Error(`ngt3d: could not load "${url.slice(0, 200)}": ${reason}`, { cause });
}

/** Gives a result that has a `scene` the parts of that scene by name. */
export function withObjectGraph(data: unknown): unknown {
  const scene = (data as { scene?: Object3D } | null)?.scene;
  return scene?.isObject3D ? Object.assign(data as object, makeObjectGraph(scene)) : data;
}
