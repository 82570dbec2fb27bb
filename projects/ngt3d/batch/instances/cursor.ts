// One button stands for all the items, and the arrow keys move it among them.
import { Box3, type InstancedMesh, Matrix4, Object3D, Sphere, Vector3 } from 'three';
import { isDrawn } from './writers';

/** An object that draws nothing, and has the place and the bounds of one instance of its parent. */
export class Cursor extends Object3D {
  index = 0;
  readonly boundingBox = new Box3();
  readonly boundingSphere = new Sphere();
  override matrixAutoUpdate = false;

  override updateWorldMatrix(updateParents: boolean, updateChildren: boolean): void {
    const { geometry, instanceMatrix, count = 0 } = (this.parent ?? {}) as Partial<InstancedMesh>;
    if (geometry && instanceMatrix && this.index < count) {
      if (!geometry.boundingBox) geometry.computeBoundingBox();
      if (!geometry.boundingSphere) geometry.computeBoundingSphere();
      // A click from the keyboard is at the origin of an object without a geometry.
      const middle = (geometry.boundingBox as Box3).getCenter(new Vector3());
      this.matrix
        .fromArray(instanceMatrix.array, this.index * 16)
        .multiply(new Matrix4().setPosition(middle));
      this.boundingBox.copy(geometry.boundingBox as Box3).translate(middle.negate());
      this.boundingSphere.copy(geometry.boundingSphere as Sphere).translate(middle);
      this.matrixWorldNeedsUpdate = true;
    }
    super.updateWorldMatrix(updateParents, updateChildren);
  }
}

/** The first item that is drawn from `index` on in a direction, or else against it; -1 if there is none. */
export function drawnFrom(
  { instanceMatrix, count }: InstancedMesh,
  index: number,
  direction: 1 | -1,
): number {
  const start = Math.min(Math.max(Math.trunc(index) || 0, 0), count - 1);
  for (const step of [direction, -direction]) {
    for (let at = start; at >= 0 && at < count; at += step) if (isDrawn(instanceMatrix.array, at)) return at;
  }
  return -1;
}

/** Where a key takes the cursor, or null for a key that is not its own. */
export function afterKey(mesh: InstancedMesh, index: number, event: KeyboardEvent): number | null {
  const page = Math.ceil(mesh.count / 10);
  const steps: Record<string, number | undefined> = {
    ArrowRight: 1,
    ArrowDown: 1,
    ArrowLeft: -1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    End: mesh.count,
    Home: -mesh.count,
  };
  const step = steps[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return null;
  return drawnFrom(mesh, index + step, step > 0 ? 1 : -1);
}
