import { atDestination } from 'ngt3d/motion';
import { Box3, type InstancedMesh, Matrix4, type Mesh, type Object3D } from 'three';

/** Objects that are scenery around the content, and so have no part in its size. */
export const scenery = /* @__PURE__ */ new WeakSet<Object3D>();

function forEachShape(root: Object3D, visit: (shape: Mesh) => void): void {
  root.traverseVisible((object) => {
    if ((object as Mesh).geometry && !scenery.has(object)) visit(object as Mesh);
  });
}

/** The box around what shows of `root` once its transitions have ended, in the coordinates of the world or in its own. */
export function extentOf(root: Object3D, space: 'world' | 'local' = 'world'): Box3 {
  return atDestination(() => measure(root, space));
}

function measure(root: Object3D, space: 'world' | 'local'): Box3 {
  root.updateWorldMatrix(true, false);
  // Only this one brings a skinned mesh's bind matrix up to date.
  root.updateMatrixWorld(true);
  const [extent, box, matrix] = [new Box3(), new Box3(), new Matrix4()];
  forEachShape(root, (shape) => {
    // Instanced, batched and skinned meshes have a box of their own, which three never refreshes.
    const owner = 'computeBoundingBox' in shape ? (shape as InstancedMesh) : shape.geometry;
    if (owner !== shape.geometry || !owner.boundingBox) owner.computeBoundingBox();
    if (!owner.boundingBox) return;
    // A parent with a scale of 0 leaves no way back from the world.
    if (space === 'world') matrix.copy(shape.matrixWorld);
    else matrix.identity();
    for (let step: Object3D | null = shape; space === 'local' && step && step !== root; step = step.parent)
      matrix.premultiply(step.matrix);
    extent.union(box.copy(owner.boundingBox).applyMatrix4(matrix));
  });
  return extent;
}

/**
 * Makes a function that tells whether a shape below `root` or an instance of one has come or gone, or a shape has
 * got another geometry, since it was last asked.
 * Movement does not count, so that animated content can be measured once.
 */
export function watchShapes(root: Object3D): () => boolean {
  let known: number[] = [];
  return () => {
    const found: number[] = [];
    forEachShape(root, ({ id, geometry, count = 1 }) => {
      if (!geometry.boundingBox) geometry.computeBoundingBox();
      // Text keeps its geometry when it changes, but not its box.
      const { min, max } = geometry.boundingBox ?? new Box3();
      found.push(id, count, geometry.id, min.x, min.y, min.z, max.x, max.y, max.z);
    });
    const changed = found.length !== known.length || found.some((value, at) => !Object.is(value, known[at]));
    known = found;
    return changed;
  };
}
