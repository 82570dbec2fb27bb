// Reading the bounds of ten thousand meshes is slow, since they lie all over the heap. A hit need only agree with
// the picture, so while that stands still, the bounds are read once and kept side by side.
import { type Mesh, type Object3D, type Ray, Vector3 } from 'three';
import type * as Bounds from './bounds';
import type { View } from './view';

interface Packed {
  readonly picture: string;
  /** A centre and a squared radius for each object. Only a second ray at one picture makes them worth it. */
  spheres: Float64Array | null;
  /** In the order of the spheres. Code may reorder a list and leave the picture as it is. */
  objects: readonly Object3D[];
}

/** Passed in, since an import from this lazy chunk would split the core into a chunk of its own, which costs 1 kB. */
type Maths = Pick<typeof Bounds, 'isAffine' | 'reachOf'>;

const lists = /* @__PURE__ */ new WeakMap<readonly Object3D[], Packed>();

/** Those of a list that a ray may hit. `isBounded` tells the meshes that have no hits outside their spheres. */
export function nearRay(
  objects: readonly Object3D[],
  { origin, direction }: Ray,
  { stillPicture, gl }: View,
  isBounded: (object: Object3D) => boolean,
  maths: Maths,
): readonly Object3D[] {
  // An app may draw by itself, too. Each kind of renderer counts that in its own way.
  const info = gl.info as { calls?: number; render?: { frame?: number } } | undefined;
  const picture = `${stillPicture} ${info?.calls ?? info?.render?.frame} ${objects.length}`;
  const packed = lists.get(objects);
  if (packed?.picture !== picture) {
    lists.set(objects, { picture, spheres: null, objects });
    return objects;
  }
  const spheres = (packed.spheres ??= pack((packed.objects = objects.slice()), isBounded, maths));
  const near: Object3D[] = [];
  for (let at = 0; at < spheres.length; at += 4) {
    const x = spheres[at] - origin.x;
    const y = spheres[at + 1] - origin.y;
    const z = spheres[at + 2] - origin.z;
    const along = x * direction.x + y * direction.y + z * direction.z;
    if (!(x * x + y * y + z * z - along * along > spheres[at + 3])) near.push(packed.objects[at >> 2]);
  }
  return near;
}

function pack(
  objects: readonly Object3D[],
  isBounded: (object: Object3D) => boolean,
  { isAffine, reachOf }: Maths,
): Float64Array {
  const spheres = new Float64Array(objects.length * 4);
  const center = new Vector3();
  objects.forEach((object, index) => {
    const { geometry, matrixWorld } = object as Mesh;
    const own = isBounded(object) && geometry.boundingSphere;
    const e = matrixWorld.elements;
    spheres[index * 4 + 3] = Infinity;
    if (!own || !isAffine(e)) return;
    center
      .copy(own.center)
      .applyMatrix4(matrixWorld)
      .toArray(spheres, index * 4);
    spheres[index * 4 + 3] = reachOf(own.radius, e);
  });
  return spheres;
}
