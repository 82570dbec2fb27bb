import { DefaultLoadingManager, type Loader as ThreeLoader, type Texture, TextureLoader } from 'three';
import { type Asker, type AssetCache, loadEach, PAGE_CACHE } from './cache';
import { describeConfiguration, identityOf } from './configuration';
import type { Lease } from './lease';
import { inShapeOf, nameOf, sourcesOf, withObjectGraph } from './results';
import { shareTexture, sharingFetch } from './shared-files';
import { holdCounted, talliesOf, type Task } from './tally';
import type { NgtLoader, NgtLoaderClass, NgtLoaderInput, Source, Sources } from './types';

type OnProgress = (event: ProgressEvent) => void;

interface Hooks<Loader> {
  extensions?: (loader: Loader) => void;
  onProgress?: OnProgress;
  onFile?: (data: never) => void;
  /** Aborts when the caller no longer wants these files. */
  outdated?: AbortSignal;
}

/** Who is told of the bytes of each open task. */
const watchers = /* @__PURE__ */ new WeakMap<Task, Set<OnProgress>>();
let starting = false;

/** Whether what the default manager is being told is counted already. */
export function isStartingCounted(): boolean {
  return starting;
}

/** Loads every URL of `input` with one of three's loaders. The cache keeps the results until they are cleared. */
export function load<Loader extends NgtLoader>(
  asker: Asker,
  type: NgtLoaderClass<Loader>,
  input: Sources,
  { extensions, onProgress, onFile, outdated }: Hooks<Loader>,
): Promise<unknown> {
  const sources = sourcesOf(input);
  const names = sources.map(nameOf);
  const byName = new Map(names.map((name, at) => [name, sources[at]]));
  let found: [key: string, loader: NgtLoader] | undefined;
  const loadOne = (url: string): Promise<unknown> => {
    const source = byName.get(url) ?? url;
    const [key, loader] = (found ??= loaderFor(asker.cache, type, extensions));
    const [asset, task] = holdCounted(asker.cache.keep(url), `${key} ${url}`, url, (own, started) => {
      const read = (): Promise<unknown> => readWith(loader, source, own, started);
      const isPlainImage =
        (type as unknown) === TextureLoader && !extensions && typeof document !== 'undefined';
      return isPlainImage ? shareTexture(own, url, read as () => Promise<Texture>) : read();
    });
    if (onProgress && task.isOpen) watchers.set(task, (watchers.get(task) ?? new Set()).add(onProgress));
    // A loader with a manager of its own reports to that.
    if ((loader as Partial<ThreeLoader>).manager === DefaultLoadingManager) {
      for (const tally of asker.tallies) {
        if (outdated) outdated.addEventListener('abort', tally.ask(task));
        else if (task.isOpen) tally.add(task);
      }
    }
    return asset;
  };
  return loadEach(asker, inShapeOf(input, names) as NgtLoaderInput, loadOne, onFile);
}

/** Starts loading into the cache. A failure is forgotten, so whoever needs the file tries again and hears of it. */
export function preload<Loader extends NgtLoader>(
  type: NgtLoaderClass<Loader>,
  input: Sources,
  extensions?: (loader: Loader) => void,
  onFile?: (data: never) => void,
): void {
  // A server has no page, and what it loaded here would belong to no request.
  if (typeof document === 'undefined') return;
  load({ cache: PAGE_CACHE, tallies: talliesOf(null) }, type, input, { extensions, onFile }).catch(
    () => undefined,
  );
}

/** Forgets what was loaded from these URLs. Nothing is disposed. */
export function clear(input: Sources): void {
  PAGE_CACHE.clear(sourcesOf(input).map(nameOf));
}

/** Forgets every loader and all that was loaded. Nothing is disposed. */
export function destroy(): void {
  PAGE_CACHE.clear();
  PAGE_CACHE.loaders.clear();
}

function loaderFor<Loader extends NgtLoader>(
  { loaders }: AssetCache,
  type: NgtLoaderClass<Loader>,
  extensions?: (loader: Loader) => void,
): [string, NgtLoader] {
  const configured = extensions && new type();
  const key = `${identityOf(type)} ${configured ? describeConfiguration(configured, extensions) : ''}`;
  if (!loaders.has(key)) loaders.set(key, configured ?? new type());
  return [key, loaders.get(key) as NgtLoader];
}

async function readWith(loader: NgtLoader, source: Source, own: Lease, task: Task): Promise<unknown> {
  const onProgress: OnProgress = (event) => watchers.get(task)?.forEach((watcher) => watcher(event));
  const onBytes = (loaded: number, total: number): void =>
    onProgress(new ProgressEvent('progress', { lengthComputable: total > 0, loaded, total }));
  const [url] = [source].flat();
  task.folder = url.slice(0, url.lastIndexOf('/') + 1);
  try {
    const loaded = new Promise((resolve, reject) => {
      starting = true;
      sharingFetch(own, onBytes, () => loader.load(source as never, resolve, onProgress, reject));
    });
    starting = false;
    return withObjectGraph(await loaded);
  } finally {
    // The cache outlives the components that were watching.
    watchers.delete(task);
  }
}
