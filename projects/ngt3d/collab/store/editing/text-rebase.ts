import type { Splice } from './draft';

/** How the document's text changed, as Yjs tells it. */
export type Delta = readonly { retain?: number; delete?: number; insert?: unknown }[];

/**
 * The splices that do to the changed text what these did to the earlier one: each insertion stays after its
 * character, and only characters that were deleted before are deleted.
 */
export function rebaseSplices(splices: readonly Splice[], delta: Delta, newLength: number): Splice[] {
  const { places, ends } = trace(delta, newLength);
  // The text as the splices left it: an index of the earlier text, or an inserted string's code unit.
  let cells: (number | string)[] = places.map((_, index) => index);
  for (const { position, length, value } of splices) {
    cells = cells.slice(0, position).concat(value.split(''), cells.slice(position + length));
  }
  const insertions = new Map<number, string>();
  const deleted = new Set(places);
  let anchor = 0;
  for (const cell of cells) {
    if (typeof cell === 'string') {
      insertions.set(anchor, (insertions.get(anchor) ?? '') + cell);
    } else {
      deleted.delete(places[cell]);
      anchor = ends[cell];
    }
  }
  // From the end, so that no splice shifts another.
  const result: Splice[] = [];
  let length = 0;
  for (let position = newLength; position >= 0; position--) {
    if (deleted.has(position)) length++;
    const value = insertions.get(position) ?? '';
    if (!value && (length === 0 || (position > 0 && deleted.has(position - 1)))) continue;
    result.push({ position, length, value });
    length = 0;
  }
  return result;
}

/** For each earlier character: its new index, or -1, and the new index of the gap after it. */
function trace(delta: Delta, newLength: number): { places: number[]; ends: number[] } {
  const places: number[] = [];
  const ends: number[] = [];
  let at = 0;
  const pass = (count: number, kept: boolean): void => {
    for (; count > 0; count--) {
      places.push(kept ? at++ : -1);
      ends.push(at);
    }
  };
  for (const step of delta) {
    if (step.insert !== undefined) at += typeof step.insert === 'string' ? step.insert.length : 1;
    pass(step.retain ?? 0, true);
    pass(step.delete ?? 0, false);
  }
  pass(newLength - at, true);
  return { places, ends };
}
