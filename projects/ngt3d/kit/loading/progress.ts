import { isPlatformServer } from '@angular/common';
import { computed, DestroyRef, inject, type Injector, PLATFORM_ID } from '@angular/core';
import {
  type DeepSignal,
  injectStore,
  toDeepSignal,
  ɵinContext,
  ɵisStartingCounted,
  type ɵNgtProgress,
  ɵprogressOf,
  ɵtalliesAround,
  ɵTask,
} from 'ngt3d';
import { DefaultLoadingManager } from 'three';

/** Options of `injectProgress`. */
export interface NgtProgressOptions {
  /** With `canvas`, what other canvases load is left out. What is loaded outside any canvas counts in all. */
  scope?: 'page' | 'canvas';
  injector?: Injector;
}

let watchers = 0;
let stopWatching: (() => void) | undefined;

/**
 * The progress of all resources, and of any three.js loader that starts after this call and has no
 * `LoadingManager` of its own. Its members are signals too: `progress.active()`.
 */
export function injectProgress({
  scope = 'page',
  injector,
}: NgtProgressOptions = {}): DeepSignal<ɵNgtProgress> {
  return ɵinContext(injectProgress, injector, () => {
    // The default manager is one for all requests.
    if (!isPlatformServer(inject(PLATFORM_ID))) {
      if (watchers++ === 0) stopWatching = watchDefaultManager();
      inject(DestroyRef).onDestroy(() => --watchers === 0 && stopWatching?.());
    }
    const store = scope === 'canvas' ? injectStore({ optional: true }) : null;
    const equal = (a: ɵNgtProgress, b: ɵNgtProgress): boolean => JSON.stringify(a) === JSON.stringify(b);
    return toDeepSignal(computed(() => ɵprogressOf(store), { equal }));
  });
}

/** Wraps the manager's methods, which leaves its `onProgress` and other callbacks to the app. */
function watchDefaultManager(): () => void {
  const { itemStart, itemEnd, itemError } = DefaultLoadingManager;
  // A loader and the file loader within it both report the same URL.
  const open = new Map<string, { task: ɵTask; depth: number }>();
  const start = (url: string): ɵTask => {
    const task = new ɵTask(url);
    if (!ɵisStartingCounted()) for (const tally of ɵtalliesAround(url)) tally.add(task);
    return task;
  };
  DefaultLoadingManager.itemStart = (url) => {
    const item = open.get(url) ?? { task: start(url), depth: 0 };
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
