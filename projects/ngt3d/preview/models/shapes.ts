import {
  Box3,
  type BufferGeometry,
  type InstancedMesh,
  type Material,
  Matrix4,
  type Mesh,
  type Object3D,
  Sphere,
  Vector3,
} from 'three';

/** Beyond this many vertices, counted wherever they are used, a shape is measured by its box. */
const MOST_MEASURED = 10_000_000;

const used = new WeakMap<BufferGeometry, Uint32Array>();

/** The meshes, lines and points that are drawn. */
export function shapesIn(scene: Object3D): Mesh[] {
  const shapes: Mesh[] = [];
  scene.traverseVisible((object) => {
    const { geometry } = object as Partial<Mesh>;
    if (object.layers.mask && geometry?.hasAttribute('position') && cornersIn(geometry) > 0)
      shapes.push(object as Mesh);
  });
  return shapes;
}

export function materialsOf(shapes: readonly Mesh[]): Material[] {
  return [...new Set(shapes.flatMap(({ material }) => material))];
}

export function cornersIn(geometry: BufferGeometry): number {
  return (geometry.index ?? geometry.getAttribute('position')).count;
}

/** The vertices that are drawn. It checks them, and gives the geometry their bounds in place of those of the file. */
export function verticesOf(geometry: BufferGeometry): Uint32Array {
  const known = used.get(geometry);
  if (known) return known;
  const [position, index] = [geometry.getAttribute('position'), geometry.index];
  const isUsed = new Uint8Array(position.count).fill(index ? 0 : 1);
  for (let at = 0; index && at < index.count; at++) {
    if (index.getX(at) >= position.count)
      throw new Error('It is damaged: a face names a vertex that is missing.');
    isUsed[index.getX(at)] = 1;
  }
  const [vertices, box, point] = [new Uint32Array(position.count), new Box3(), new Vector3()];
  let count = 0;
  for (let at = 0; at < position.count; at++) {
    if (!isUsed[at]) continue;
    vertices[count++] = at;
    box.expandByPoint(point.fromBufferAttribute(position, at));
  }
  if (!Number.isFinite(diagonalOf(box))) throw new Error('It is damaged: a coordinate is not a number.');
  Object.assign(geometry, { boundingBox: box, boundingSphere: box.getBoundingSphere(new Sphere()) });
  used.set(geometry, vertices.subarray(0, count));
  return vertices.subarray(0, count);
}

export function diagonalOf(box: Box3): number {
  return box.isEmpty() ? 0 : box.min.distanceTo(box.max);
}

/** Where a shape is in the world: once, or once for each of up to `most` instances. */
export function placesOf(shape: Mesh, most = Infinity): Matrix4[] {
  const { isInstancedMesh, count, instanceMatrix } = shape as InstancedMesh;
  if (!isInstancedMesh) return [shape.matrixWorld];
  return spread(count, most).map((at) =>
    new Matrix4().fromArray(instanceMatrix.array, 16 * at).premultiply(shape.matrixWorld),
  );
}

/** Up to `most` of the numbers below `count`, from all over. */
export function spread(count: number, most: number): number[] {
  const length = Math.min(count, Math.ceil(most));
  return Array.from({ length }, (_, at) => Math.floor((at * count) / length));
}

/** A vertex in its shape's own space, where bones and morph targets put it. */
export function posed(shape: Mesh, vertex: number, point = new Vector3()): Vector3 {
  return shape.isMesh
    ? shape.getVertexPosition(vertex, point)
    : point.fromBufferAttribute(shape.geometry.getAttribute('position'), vertex);
}

/** The box around what is drawn. */
export function extentOf(scene: Object3D): Box3 {
  scene.updateMatrixWorld(true);
  const [extent, point] = [new Box3(), new Vector3()];
  let left = MOST_MEASURED;
  for (const shape of shapesIn(scene)) {
    const vertices = verticesOf(shape.geometry);
    for (const place of placesOf(shape)) {
      if ((left -= vertices.length) < 0)
        extent.union(new Box3().copy(shape.geometry.boundingBox ?? extent).applyMatrix4(place));
      else
        for (const vertex of vertices) extent.expandByPoint(posed(shape, vertex, point).applyMatrix4(place));
    }
  }
  return extent;
}

/** About `most` points of what is drawn, in the world. */
export function sampleOf(scene: Object3D, most: number): Vector3[] {
  scene.updateMatrixWorld(true);
  const shapes = shapesIn(scene);
  return spread(shapes.length, most).flatMap((at) => {
    const [shape, share] = [shapes[at], most / shapes.length];
    const [vertices, places] = [verticesOf(shape.geometry), placesOf(shape, share)];
    return places.flatMap((place) =>
      spread(vertices.length, share / places.length).map((one) =>
        posed(shape, vertices[one]).applyMatrix4(place),
      ),
    );
  });
}
