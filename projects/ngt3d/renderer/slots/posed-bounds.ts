// three gives a skinned mesh the bounds of the pose in which it first drew it, and skinning every vertex again
// takes far too long for each frame. A vertex lies between the places that its bones would each give it, so a
// sphere for each bone is enough.
import type { BufferGeometry, Object3D, SkinnedMesh, Sphere, Vector3 } from 'three';

interface Reach {
  readonly marks: readonly unknown[];
  /** Around the vertices of each bone, before skinning. */
  readonly spheres: readonly (Sphere | undefined)[];
  /** The farthest that each morph target moves a vertex. */
  readonly shifts: readonly number[];
}

const reaches = /* @__PURE__ */ new WeakMap<BufferGeometry, Reach>();
const followed = /* @__PURE__ */ new WeakSet<object>();

/** Makes the `boundingSphere` of each skinned mesh in a model hold its pose. */
export function followPoses(model: Object3D): void {
  if ((model as SkinnedMesh).isSkinnedMesh && !followed.has(model)) followPose(model as SkinnedMesh);
  for (const child of model.children) followPoses(child);
}

function followPose(mesh: SkinnedMesh): void {
  followed.add(mesh);
  const [matrix, point] = [mesh.matrix.clone(), mesh.position.clone()];
  // The app's own sphere may be there for a shader that moves the vertices, so it counts too.
  let own: Sphere | null = mesh.boundingSphere;
  let given: Sphere | undefined;
  let written: Sphere | undefined;
  let part: Sphere | undefined;
  const get = (): Sphere => {
    const { geometry, skeleton, bindMatrix, bindMatrixInverse, morphTargetInfluences } = mesh;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    const unposed = geometry.boundingSphere as Sphere;
    if (!skeleton || !geometry.attributes['skinIndex']) return own ?? unposed;
    if (given && written && !given.equals(written)) own = given.clone();
    const { spheres, shifts } = reachOf(geometry, point);
    const margin = shifts.reduce(
      (sum, shift, at) => sum + shift * Math.abs(morphTargetInfluences?.[at] ?? 0),
      0,
    );
    (given ??= unposed.clone()).makeEmpty();
    if (own) given.copy(own);
    for (const [index, bone] of skeleton.bones.entries()) {
      const sphere = spheres[index];
      if (!sphere || !bone) continue;
      matrix.multiplyMatrices(bindMatrixInverse, bone.matrixWorld).multiply(skeleton.boneInverses[index]);
      (part ??= unposed.clone()).set(sphere.center, sphere.radius + margin);
      given.union(part.applyMatrix4(matrix.multiply(bindMatrix)));
    }
    // NaN equals nothing, and would pass for a change of the app's.
    written = Number.isNaN(given.radius + given.center.x)
      ? undefined
      : (written ?? unposed.clone()).copy(given);
    return given;
  };
  Object.defineProperties(mesh, {
    boundingSphere: { get, set: (value: Sphere | null) => ((own = value), (written = undefined)) },
    // three's own would read the sphere again for each vertex.
    computeBoundingSphere: {
      configurable: true,
      writable: true,
      value: () => (mesh.boundingSphere = null as never),
    },
  });
}

function reachOf(geometry: BufferGeometry, point: Vector3): Reach {
  const { position, skinIndex, skinWeight } = geometry.attributes;
  const targets = geometry.morphAttributes.position ?? [];
  const marks = [position, skinIndex, skinWeight].flatMap((one) => [one, 'version' in one && one.version]);
  const known = reaches.get(geometry);
  if (known?.marks.every((mark, at) => mark === marks[at]) && known.shifts.length === targets.length)
    return known;
  const spheres: (Sphere | undefined)[] = [];
  const shifts = targets.map(() => 0);
  const moved = point.clone();
  for (let vertex = 0; vertex < position.count; vertex++) {
    point.fromBufferAttribute(position, vertex);
    for (let at = 0; at < skinIndex.itemSize; at++) {
      if (skinWeight.getComponent(vertex, at) === 0) continue;
      const bone = skinIndex.getComponent(vertex, at);
      (spheres[bone] ??= (geometry.boundingSphere as Sphere).clone().makeEmpty()).expandByPoint(point);
    }
    for (let at = 0; at < targets.length; at++) {
      moved.fromBufferAttribute(targets[at], vertex);
      shifts[at] = Math.max(
        shifts[at],
        geometry.morphTargetsRelative ? moved.length() : moved.distanceTo(point),
      );
    }
  }
  const reach = { marks, spheres, shifts };
  reaches.set(geometry, reach);
  return reach;
}
