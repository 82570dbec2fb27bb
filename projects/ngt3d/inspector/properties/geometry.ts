// A geometry has no live parameters: to change one, it is built again from all of them.
import type { BufferGeometry } from 'three';

/** Building more than this, only to compare, would hold up a click. */
const MAX_VERTICES = 200_000;

/** three's geometries list these in the order of their constructors' arguments. */
export function parametersOf(geometry: BufferGeometry): Record<string, unknown> {
  return (geometry as { parameters?: Record<string, unknown> }).parameters ?? {};
}

function build(geometry: BufferGeometry): BufferGeometry {
  const type = geometry.constructor as new (...parameters: unknown[]) => BufferGeometry;
  return new type(...Object.values(parametersOf(geometry)));
}

/** Whether its parameters alone give this very geometry. If not, building it again would lose something. */
export function isRebuildable(geometry: BufferGeometry): boolean {
  const values = Object.values(parametersOf(geometry));
  const isSimple = values.length > 0 && values.every((value) => ['number', 'boolean'].includes(typeof value));
  if (!isSimple || geometry.getAttribute('position')?.count > MAX_VERTICES) return false;
  if (Object.keys(geometry.morphAttributes).length > 0) return false;
  let fresh: BufferGeometry;
  try {
    fresh = build(geometry);
  } catch {
    // A subclass may take other arguments than the parameters that it inherits.
    return false;
  }
  return Object.entries(geometry.attributes).every(([name, { array }]) => {
    const made = fresh.getAttribute(name)?.array;
    return made?.length === array.length && made.every((value, index) => value === array[index]);
  });
}

/** In place, so that every mesh that shares it follows, and whoever owns it still disposes of it. */
export function rebuild(geometry: BufferGeometry): void {
  const { index, attributes, groups } = build(geometry);
  geometry.dispose();
  Object.assign(geometry, { index, attributes, groups, boundingBox: null, boundingSphere: null });
}
