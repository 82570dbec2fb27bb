// Why something cannot be drawn with others and still look the same. Each function gives null if it can.
import {
  LessEqualDepth,
  type Material,
  type Mesh,
  type MeshPhysicalMaterial,
  NormalBlending,
  Object3D,
  ObjectSpaceNormalMap,
} from 'three';

const BUILT_IN = /^Mesh(Basic|Lambert|Phong|Standard|Physical|Toon|Matcap|Normal)(Node)?Material$/;
const HOOKS = ['onBeforeCompile', 'onBeforeRender', 'customProgramCacheKey', 'setup'];
/** Axes count as square up to this squared cosine between them: a twentieth of a degree. */
const SQUARE_ENOUGH = 1e-6;

/** What sets an object apart together with everything below it. */
export function obstacleOfBranch(object: Object3D, groupOrder: number): string | null {
  const base = Object3D.prototype;
  if (
    object.onBeforeRender !== base.onBeforeRender ||
    object.onAfterRender !== base.onAfterRender ||
    object.onBeforeShadow !== base.onBeforeShadow ||
    object.onAfterShadow !== base.onAfterShadow
  ) {
    return 'it has a render callback';
  }
  if ((object as Partial<Mesh>).isMesh) return null;
  if ('isLOD' in object) return 'the camera chooses among its levels';
  if ('isClippingGroup' in object || 'isBundleGroup' in object)
    return 'the renderer treats this group specially';
  return 'isGroup' in object && object.renderOrder !== groupOrder
    ? 'this group has a renderOrder of its own'
    : null;
}

export function obstacleOfMesh(mesh: Mesh): string | null {
  const kind = mesh as Mesh & { isSkinnedMesh?: boolean; isInstancedMesh?: boolean };
  if (kind.isSkinnedMesh) return 'it is skinned';
  if (kind.isInstancedMesh || (mesh.count ?? 1) !== 1) return 'it is instanced already';
  if (mesh.morphTargetInfluences !== undefined) return 'it has morph targets';
  if (mesh.customDepthMaterial || mesh.customDistanceMaterial) return 'it has a shadow material of its own';
  if (Array.isArray(mesh.material)) return 'it has several materials';
  return mesh.material.transparent ? 'its material is transparent' : null;
}

/** three's shaders get an instance's normals right only if its axes are square to each other. */
export function obstacleOfMatrix(e: readonly number[]): string | null {
  const xx = e[0] * e[0] + e[1] * e[1] + e[2] * e[2];
  const yy = e[4] * e[4] + e[5] * e[5] + e[6] * e[6];
  const zz = e[8] * e[8] + e[9] * e[9] + e[10] * e[10];
  const xy = e[0] * e[4] + e[1] * e[5] + e[2] * e[6];
  const xz = e[0] * e[8] + e[1] * e[9] + e[2] * e[10];
  const yz = e[4] * e[8] + e[5] * e[9] + e[6] * e[10];
  const isSquare =
    xy * xy < SQUARE_ENOUGH * xx * yy &&
    xz * xz < SQUARE_ENOUGH * xx * zz &&
    yz * yz < SQUARE_ENOUGH * yy * zz;
  const isAffine = e[3] === 0 && e[7] === 0 && e[11] === 0 && e[15] === 1;
  return isSquare && isAffine ? null : 'its transform is sheared or flat';
}

/** What follows from a material's class, and so never changes. */
export function obstacleOfClass(material: Material): string | null {
  if (!BUILT_IN.test(material.type)) return 'it has a custom shader';
  // In three's own classes, these hooks come from `Material` or from a class that names its own `type`.
  for (let type = material.constructor; type !== Function.prototype; type = Object.getPrototypeOf(type)) {
    const isThrees = Object.hasOwn(type, 'type') || Object.hasOwn(type.prototype, 'setValues');
    const hasHook = Object.getOwnPropertyNames(type.prototype).some((name) =>
      HOOKS.some((hook) => name.startsWith(hook)),
    );
    if (hasHook && !isThrees) return 'it has a custom shader';
  }
  return null;
}

export function obstacleOfSettings(material: Material): string | null {
  const { transmission, normalMap, normalMapType } = material as MeshPhysicalMaterial;
  const isCustom = (value: unknown): boolean =>
    typeof value === 'function' || !!(value as { isNode?: boolean } | null)?.isNode;
  if (Object.values(material).some(isCustom)) return 'it has a custom shader';
  if (transmission > 0) return 'its material is transmissive';
  if (normalMap && normalMapType === ObjectSpaceNormalMap) return 'its normal map is in object space';
  const { depthTest, depthWrite, depthFunc, colorWrite, stencilWrite, blending } = material;
  const isSolid = depthTest && depthWrite && depthFunc === LessEqualDepth && colorWrite;
  return isSolid && !stencilWrite && blending === NormalBlending
    ? null
    : 'its material depends on the order of drawing';
}
