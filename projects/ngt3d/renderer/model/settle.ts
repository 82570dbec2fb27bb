/** The scene's structure settles before any of the user's code is told about it. */
type Phase = 'structure' | 'notice';

const due: Record<Phase, (() => void)[]> = { structure: [], notice: [] };
let passDepth = 0;
let microtaskQueued = false;

/**
 * Makes a queue whose items are handed to `run` together, at the end of the change-detection pass that
 * queued them, or in a microtask when no pass is running.
 */
export function oncePerPass<T>(phase: Phase, run: (items: T[]) => void): (item: T) => void {
  let items: T[] = [];
  const flush = (): void => {
    const taken = items;
    items = [];
    run(taken);
  };
  return (item) => {
    if (items.push(item) > 1) return;
    due[phase].push(flush);
    settleSoon();
  };
}

/** Runs `task` once the scene's structure has settled. */
export const afterSettling = /* @__PURE__ */ oncePerPass<() => void>('notice', (tasks) => {
  for (const task of tasks) task();
});

/** Does all the work that was put off. It runs the user's code, so no effect may be tracking. */
export function settle(): void {
  for (let flush; (flush = due.structure.shift() ?? due.notice.shift());) flush();
}

export function beginPass(): void {
  passDepth++;
}

export function endPass(): void {
  // A factory that was decorated in the middle of a pass sees its end without its beginning.
  passDepth = Math.max(0, passDepth - 1);
  if (passDepth === 0) settle();
}

function settleSoon(): void {
  if (microtaskQueued || passDepth > 0) return;
  microtaskQueued = true;
  queueMicrotask(() => {
    microtaskQueued = false;
    settle();
  });
}
