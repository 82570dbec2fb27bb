import type { Box3, BufferAttribute, BufferGeometry, InstancedMesh, Object3D } from 'three';

/** An instanced, batched or skinned mesh has a box of its own; other objects have their geometry's. */
type Holder = BufferGeometry | InstancedMesh;

/** The boxes of objects, kept apart from them: three's raycast trusts a `boundingBox`, also once it is stale. */
export class Bounds {
  private readonly known = new WeakMap<Holder, { box: Box3 | null; madeFrom: unknown[] }>();

  /** In the object's own space. */
  of(object: Object3D): Box3 | null {
    const { geometry, boundingBox, instanceMatrix, count } = object as Partial<InstancedMesh>;
    if (!geometry) return null;
    const holder = boundingBox === undefined ? geometry : (object as InstancedMesh);
    if (holder.boundingBox) return holder.boundingBox;
    const position = geometry.getAttribute('position') as BufferAttribute | undefined;
    const madeFrom = [position, position?.version, instanceMatrix?.version, instanceMatrix && count];
    const known = this.known.get(holder);
    if (known?.madeFrom.every((part, index) => part === madeFrom[index])) return known.box;
    const box = compute(holder, geometry);
    this.known.set(holder, { box, madeFrom });
    return box;
  }
}

function compute(holder: Holder, geometry: BufferGeometry): Box3 | null {
  const before = geometry.boundingBox;
  holder.computeBoundingBox();
  const box = holder.boundingBox;
  holder.boundingBox = null;
  geometry.boundingBox = before;
  return box;
}
