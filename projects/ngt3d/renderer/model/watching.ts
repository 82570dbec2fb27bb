import { oncePerPass } from './settle';
import type { Instance } from './nodes';

/** Null until something watches, so that other scenes pay nothing. */
let watchers: WeakMap<Instance, () => void> | null = null;

const tellAboveLater = /* @__PURE__ */ oncePerPass<Instance>('notice', (parents) => {
  const reached = new Set(parents);
  // A set's loop also visits what is added on the way.
  for (const instance of reached) {
    watchers?.get(instance)?.();
    const above = instance.current?.target;
    if (above) reached.add(above);
  }
});

/** Calls `callback` at the end of each pass in which an element joined or left, at any depth below. */
export function watchBelow(instance: Instance, callback: () => void): void {
  (watchers ??= new WeakMap()).set(instance, callback);
}

/** Records that an element has joined or left `parent`. */
export function noteChangeIn(parent: Instance): void {
  if (watchers) tellAboveLater(parent);
}

type TemplateWatcher = (object: object, path: string) => void;

let templateWatchers: readonly TemplateWatcher[] = [];

/** Calls `watcher` at once whenever any template sets a path of an object, or changes what is in it. */
export function watchTemplates(watcher: TemplateWatcher): () => void {
  templateWatchers = [...templateWatchers, watcher];
  return () => (templateWatchers = templateWatchers.filter((other) => other !== watcher));
}

export function hasTemplateWatchers(): boolean {
  return templateWatchers.length > 0;
}

export function noteTemplateChange(object: object, path: string): void {
  for (const watcher of templateWatchers) watcher(object, path);
}
