declare global {
  /** Lets `milliseconds` pass, and runs the animation frame that is due. */
  function stepTime(milliseconds: number): void;
}

/** Runs in a page before its scripts. Frames, their times and random numbers are then the same in every page. */
export function installSteppedTime() {
  const waiting = new Map<number, FrameRequestCallback>();
  let [now, lastId, seed] = [0, 0, 1];
  const { random } = Math;
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => void waiting.delete(id);
  Math.random = () => {
    // The renderers make different numbers of objects, and so of UUIDs.
    if (new Error().stack?.includes('generateUUID')) return random();
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  window.stepTime = (milliseconds) => {
    now += milliseconds;
    seed = 1 + now;
    for (const [id, callback] of [...waiting]) {
      try {
        if (waiting.delete(id)) callback(now);
      } catch (error) {
        reportError(error);
      }
    }
  };
}
