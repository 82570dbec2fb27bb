// three reads a geometry's morph targets only in the constructor of a mesh.
import type { Mesh } from 'three';
import type { Fields } from '../model/types';
import { isStandIn } from './stand-ins';

type Morphs = Pick<Mesh, 'morphTargetDictionary' | 'morphTargetInfluences'>;

/** What a mesh had for each number of targets, so that a model gets its own weights back with its geometry. */
const earlier = /* @__PURE__ */ new WeakMap<object, Map<number | undefined, Morphs>>();

export function hasTargets(geometry: Fields): boolean {
  const targets = geometry['morphAttributes'] as Fields;
  for (const name in targets) if (targets[name]) return true;
  return false;
}

/** Whether a mesh's influences and their names are those of another geometry. */
export function hasOtherMorphs(holder: Fields): boolean {
  const {
    geometry,
    morphTargetInfluences: influences,
    morphTargetDictionary: names,
  } = holder as Partial<Mesh>;
  if (!geometry || isStandIn(geometry) || !geometry.morphAttributes || !holder['updateMorphTargets'])
    return false;
  const [targets] = Object.values(geometry.morphAttributes);
  if (!targets?.length) return false;
  return (
    targets.length !== influences?.length ||
    targets.some((target) => target?.name && !(target.name in (names ?? {})))
  );
}

export function fitMorphs(holder: Fields): void {
  const mesh = holder as unknown as Mesh;
  const { morphTargetDictionary, morphTargetInfluences } = mesh;
  const known = earlier.get(mesh) ?? new Map<number | undefined, Morphs>();
  earlier.set(
    mesh,
    known.set(morphTargetInfluences?.length, { morphTargetDictionary, morphTargetInfluences }),
  );
  // An attached target may leave a gap for one that is yet to come.
  if (Object.values(mesh.geometry.morphAttributes).some((targets) => targets.includes(undefined as never)))
    return;
  mesh.updateMorphTargets();
  const fresh = mesh.morphTargetDictionary;
  Object.assign(mesh, known.get(mesh.morphTargetInfluences?.length));
  if (hasOtherMorphs(holder)) mesh.morphTargetDictionary = fresh;
}
