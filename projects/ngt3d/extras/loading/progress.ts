import { DestroyRef, inject, type Injector, signal, untracked } from '@angular/core';
import { type DeepSignal, ngtCoreInternal, toDeepSignal } from 'ngt3d';
import { DefaultLoadingManager } from 'three';

/** How far loading has come, since the last time that nothing was loading. */
export interface NgtsProgress {
  /** Whether anything is loading. */
  active: boolean;
  /** From 0 to 100. A file counts by its bytes where the server gives their number. */
  progress: number;
  /** The number of files that have finished, well or badly. */
  loaded: number;
  total: number;
  /** The URL of a file that is loading, or of the last that was. */
  item: string;
  /** The URLs that failed. One leaves the list when no resource asks for it any more. */
  errors: readonly string[];
}

/** One file's part in the progress. */
export interface Task {
  advance(fraction: number): void;
  finish(failed?: boolean): void;
}

interface Entry {
  url: string;
  fraction: number;
  state: 'loading' | 'loaded' | 'failed';
}

/** The rest of a file's share is for decoding it. */
const DOWNLOAD_SHARE = 0.95;

let entries: Entry[] = [];
const progress = /* @__PURE__ */ signal(/* @__PURE__ */ summarize([]));
const askers = /* @__PURE__ */ new Map<string, number>();
let watchers = 0;
let stopWatching: (() => void) | undefined;

/**
 * The progress of `gltfResource` and `textureResource`, and of any three.js loader that starts after this
 * call and has no `LoadingManager` of its own. Its members are signals too: `progress.active()`.
 */
export function injectProgress({ injector }: { injector?: Injector } = {}): DeepSignal<NgtsProgress> {
  return ngtCoreInternal.inContext(injectProgress, injector, () => {
    if (watchers++ === 0) stopWatching = watchDefaultManager();
    inject(DestroyRef).onDestroy(() => --watchers === 0 && stopWatching?.());
    return toDeepSignal(progress.asReadonly());
  });
}

export function startTask(url: string): Task {
  if (entries.every(({ state }) => state !== 'loading')) entries = [];
  const entry: Entry = { url, fraction: 0, state: 'loading' };
  const change = (changes: Partial<Entry>): void => {
    if (entry.state !== 'loading') return;
    Object.assign(entry, changes);
    // A loader may be started from a computed signal or a template.
    untracked(() => progress.set(summarize(entries)));
  };
  entries.push(entry);
  change({});
  return {
    advance: (fraction) => change({ fraction: Math.max(entry.fraction, fraction * DOWNLOAD_SHARE) }),
    finish: (failed) => change({ fraction: 1, state: failed ? 'failed' : 'loaded' }),
  };
}

/** Counts a resource as asking for `url`. The result ends that, and the last one takes a failure with it. */
export function askFor(url: string): () => void {
  askers.set(url, (askers.get(url) ?? 0) + 1);
  return () => {
    const left = (askers.get(url) ?? 1) - 1;
    if (left > 0) return void askers.set(url, left);
    askers.delete(url);
    const failures = entries.filter((entry) => entry.url === url && entry.state === 'failed');
    for (const entry of failures) entry.state = 'loaded';
    if (failures.length > 0) untracked(() => progress.set(summarize(entries)));
  };
}

function summarize(all: readonly Entry[]): NgtsProgress {
  const loading = all.filter(({ state }) => state === 'loading');
  return {
    active: loading.length > 0,
    progress: (100 * all.reduce((sum, { fraction }) => sum + fraction, 0)) / (all.length || 1),
    loaded: all.length - loading.length,
    total: all.length,
    item: (loading[0] ?? all.at(-1))?.url ?? '',
    errors: [...new Set(all.filter(({ state }) => state === 'failed').map(({ url }) => url))],
  };
}

/** Wraps the manager's methods, which leaves its `onProgress` and other callbacks to the app. */
function watchDefaultManager(): () => void {
  const { itemStart, itemEnd, itemError } = DefaultLoadingManager;
  // A loader and the file loader within it both report the same URL.
  const open = new Map<string, { task: Task; depth: number }>();
  DefaultLoadingManager.itemStart = (url) => {
    const item = open.get(url) ?? { task: startTask(url), depth: 0 };
    open.set(url, { ...item, depth: item.depth + 1 });
    itemStart(url);
  };
  DefaultLoadingManager.itemError = (url) => {
    open.get(url)?.task.finish(true);
    itemError(url);
  };
  DefaultLoadingManager.itemEnd = (url) => {
    const item = open.get(url);
    if (item && --item.depth === 0 && open.delete(url)) item.task.finish();
    itemEnd(url);
  };
  return () => {
    Object.assign(DefaultLoadingManager, { itemStart, itemEnd, itemError });
    open.forEach(({ task }) => task.finish());
  };
}
