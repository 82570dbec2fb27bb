import type { NgtState, SignalState } from 'ngt3d';
import { drawingOf, stageOf } from 'ngt3d/kit';
import type { Object3D } from 'three';

/** What has to know when a render begins and ends. */
export interface RenderWatcher {
  enterRender(scene: Object3D): void;
  leaveRender(): void;
}

interface Watch {
  readonly watchers: Set<RenderWatcher>;
  stop(): void;
}

/** Hooks nest, so thousands of batches with one each would overflow the stack. */
const shared = /* @__PURE__ */ new WeakMap<object, Watch>();

/** Tells a watcher of every render, also those of portals, effects and cube cameras. The result stops that. */
export function watchRenders(store: SignalState<NgtState>, watcher: RenderWatcher): () => void {
  const stage = stageOf(store);
  const entry: Watch = shared.get(stage) ?? {
    watchers: new Set(),
    stop: addHook(store, () => entry.watchers),
  };
  shared.set(stage, entry);
  entry.watchers.add(watcher);
  return () => {
    if (!entry.watchers.delete(watcher) || entry.watchers.size > 0) return;
    shared.delete(stage);
    entry.stop();
  };
}

function addHook(store: SignalState<NgtState>, watchers: () => Iterable<RenderWatcher>): () => void {
  return drawingOf(store).around('render', (draw, scene) => {
    const entered = [...watchers()];
    for (const watcher of entered) watcher.enterRender(scene);
    try {
      draw();
    } finally {
      for (const watcher of entered) watcher.leaveRender();
    }
  });
}
