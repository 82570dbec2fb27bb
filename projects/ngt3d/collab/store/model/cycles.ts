// Two moves that are each fine can make a cycle together. Every client breaks it the same way, in its reading.
import type { Slot } from './slot';

type Lookup = (key: string | undefined) => Slot | undefined;

/** For each cycle above one of `starts`: the node that gives way, and the parent that it reads as having. */
export function findFallbacks(starts: Iterable<Slot>, root: Slot, lookup: Lookup): Map<Slot, Slot> {
  const fallbacks = new Map<Slot, Slot>();
  const walks = new Map<Slot, Slot>();
  for (const start of starts) {
    if (walks.has(start)) continue;
    let slot: Slot | undefined = start;
    for (; slot && !walks.has(slot); slot = lookup(slot.statedParent)) walks.set(slot, start);
    if (!slot || walks.get(slot) !== start) continue;
    const latest = latestOf(slot, lookup);
    fallbacks.set(latest, lookup(latest.move?.[2]) ?? root);
  }
  const stranded = [...fallbacks.keys()].filter((start) => {
    const seen = new Set<Slot>();
    let slot: Slot | undefined = start;
    for (
      ;
      slot && slot !== root && !seen.has(slot);
      slot = fallbacks.get(slot) ?? lookup(slot.statedParent)
    ) {
      seen.add(slot);
    }
    return slot !== root;
  });
  for (const slot of stranded) fallbacks.set(slot, root);
  return fallbacks;
}

/** The member of a cycle with the highest stamp and key. */
function latestOf(member: Slot, lookup: Lookup): Slot {
  let latest = member;
  for (let slot = lookup(member.statedParent); slot && slot !== member; slot = lookup(slot.statedParent)) {
    const lead = (slot.move?.[3] ?? 0) - (latest.move?.[3] ?? 0);
    if (lead > 0 || (lead === 0 && slot.key > latest.key)) latest = slot;
  }
  return latest;
}
