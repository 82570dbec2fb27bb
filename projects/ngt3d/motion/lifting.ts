import { untracked } from '@angular/core';
import type { Glide } from './glide';

/** All that are lifted or in flight: the first of each anchor. At rest it is empty. */
export const glides = /* @__PURE__ */ new Map<object, Glide>();
/** Those that are lifted. */
const pending = /* @__PURE__ */ new Set<Glide>();

/** Says whether it was not lifted yet. */
export function lift(glide: Glide): boolean {
  if (pending.has(glide)) return false;
  pending.add(glide);
  glide.lift();
  return true;
}

/** Sets off all that has changed, and shows the rest where it was. */
export function commit(): void {
  if (pending.size === 0) return;
  cancelSwaps();
  for (const glide of pending) {
    pending.delete(glide);
    glide.commit();
  }
}

/** When a mesh gets another material, its `[material.color]` leaves one colour for another, and neither is a change. */
function cancelSwaps(): void {
  let swapped: Map<object, string[]> | undefined;
  for (const glide of pending) {
    if (!glide.asker || glide.isInPlace()) continue;
    const { object } = glide.write;
    (swapped ??= new Map()).set(object, [...(swapped.get(object) ?? []), glide.path]);
  }
  if (!swapped) return;
  for (const glide of pending) if (swapped.get(glide.write.object)?.includes(glide.path)) glide.cancel();
}

/** Runs `measure` with every gliding property at its bound value, so that it finds the scene as it will come to rest. */
export function atDestination<T>(measure: () => T): T {
  const lifted: Glide[] = [];
  for (const first of glides.values())
    for (let glide: Glide | null = first; glide; glide = glide.next) if (lift(glide)) lifted.push(glide);
  try {
    for (const { write } of lifted) write.refresh();
    return measure();
  } finally {
    untracked(() => lifted.forEach((glide) => pending.delete(glide) && glide.commit()));
  }
}
