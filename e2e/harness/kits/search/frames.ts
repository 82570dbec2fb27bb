// Animation frames that do not wait for the display, so that a scene comes to rest in a few milliseconds.
const waiting = new Map<number, FrameRequestCallback>();
let [lastId, time] = [0, 0];

export function takeOverFrames() {
  window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => void waiting.delete(id);
}

/** Lets a task pass, runs the frames that were asked for, and tells whether there were any. */
export async function runFrame() {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
  port1.close();
  const callbacks = [...waiting.values()];
  waiting.clear();
  time += 1000 / 60;
  for (const callback of callbacks) callback(time);
  return callbacks.length > 0;
}
