// Text is laid out in a worker, which no frame and no pending task waits for.
// @ts-expect-error -- Its manifest names no declarations.
import { Text } from 'troika-three-text';

const asked = new Set<{ _isSyncing: boolean }>();

export function watchText() {
  const { sync } = Text.prototype;
  Text.prototype.sync = function (this: any, callback: unknown) {
    asked.add(this);
    sync.call(this, callback);
  };
}

/** Lets a moment pass if any text is being laid out, and tells whether some was. */
export async function awaitText() {
  for (const text of asked) if (!text._isSyncing) asked.delete(text);
  if (asked.size > 0) await new Promise((resolve) => setTimeout(resolve, 50));
  return asked.size > 0;
}
