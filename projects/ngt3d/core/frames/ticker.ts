// One animation-frame request serves every canvas on the page, and none is made while all are idle.
import { ErrorThrottle } from './error-throttle';

type Effect = (time: number) => void;

/** A canvas's loop, as the ticker sees it. */
export interface Ticking {
  wantsFrame(): boolean;
  /** False while its frame-rate cap holds it back. */
  isDue(time: number): boolean;
  tick(time: number): void;
}

const loops = /* @__PURE__ */ new Set<Ticking>();
const effects = /* @__PURE__ */ new Set<Effect>();
const afterEffects = /* @__PURE__ */ new Set<Effect>();
const tails = /* @__PURE__ */ new Set<Effect>();
// A global effect belongs to no app, and so has no ErrorHandler.
const errors = /* @__PURE__ */ new ErrorThrottle((error) => console.error(error));
let request: number | null = null;

/** Calls back before the canvases draw a frame, with the time in milliseconds; the result stops it. */
export function addEffect(callback: (time: number) => void): () => void {
  return enrol(effects, callback);
}

/** Calls back after the canvases have drawn a frame; the result stops it. */
export function addAfterEffect(callback: (time: number) => void): () => void {
  return enrol(afterEffects, callback);
}

/** Calls back when no canvas wants another frame; the result stops it. */
export function addTail(callback: (time: number) => void): () => void {
  return enrol(tails, callback);
}

export function join(loop: Ticking): void {
  loops.add(loop);
}

export function leave(loop: Ticking): void {
  loops.delete(loop);
  if (loops.size > 0 || request === null) return;
  cancelAnimationFrame(request);
  request = null;
  run(tails, performance.now());
}

export function isAwake(): boolean {
  return request !== null;
}

export function wake(): void {
  request ??= requestAnimationFrame(tick);
}

export function runEffects(type: 'before' | 'after' | 'tail', time: number): void {
  run({ before: effects, after: afterEffects, tail: tails }[type], time);
}

export function withGlobalEffects(time: number, frame: () => void): void {
  run(effects, time);
  frame();
  run(afterEffects, time);
}

function tick(time: number): void {
  request = null;
  let drew = false;
  for (const loop of loops) {
    if (!loop.wantsFrame() || !loop.isDue(time)) continue;
    if (!drew) run(effects, time);
    drew = true;
    loop.tick(time);
  }
  if (drew) run(afterEffects, time);
  for (const loop of loops) if (loop.wantsFrame()) wake();
  if (request === null) run(tails, time);
}

function enrol(list: Set<Effect>, callback: Effect): () => void {
  // A wrapper, so that one function can be added twice and removed once.
  const entry: Effect = (time) => callback(time);
  list.add(entry);
  return () => void list.delete(entry);
}

function run(list: Set<Effect>, time: number): void {
  for (const effect of list) {
    try {
      effect(time);
    } catch (error) {
      errors.report(effect, error);
    }
  }
}
