import {
  type AnimationClip,
  type DirectionalLight,
  type Material,
  type Mesh,
  type Object3D,
  type SkinnedMesh,
  type Texture,
} from 'three';
import { clone } from 'three/addons/utils/SkeletonUtils.js';

/** A model: a scene, and the clips that move it. */
export interface NgtsModel {
  scene: Object3D;
  animations: readonly AnimationClip[];
}

/** Each loaded scene as it was, since whoever shows the shared one may move it or take parts from it. */
const originals = /* @__PURE__ */ new WeakMap<Object3D, Object3D>();

/** Prepares a model that has just been loaded for being copied. */
export function keepOriginal({ scene, animations }: NgtsModel): void {
  // A track finds a nameless node by its uuid, which a copy does not keep.
  const targets = new Set(animations.flatMap(({ tracks }) => tracks.map(({ name }) => name.split('.')[0])));
  scene.traverse((object) => {
    if (!object.name && targets.has(object.uuid)) object.name = object.uuid;
  });
  originals.set(scene, copyOf(scene));
}

/** New objects and skeletons, with the geometries and materials of the model. */
export function copyOf(scene: Object3D): Object3D {
  const source = originals.get(scene) ?? scene;
  const copy = clone(source);
  const [sources, copies] = [source, copy].map(objectsIn);
  sources.forEach((object, index) => {
    // A light of the file aims at a child, but a copied light aims at a copy that is in no scene.
    const { isLight, target } = object as DirectionalLight;
    const at = isLight ? sources.indexOf(target) : -1;
    if (at >= 0) (copies[index] as DirectionalLight).target = copies[at];
  });
  return copy;
}

export function objectsIn(root: Object3D): Object3D[] {
  const objects: Object3D[] = [];
  root.traverse((object) => objects.push(object));
  return objects;
}

/** Frees what objects have for themselves: bone textures, instance buffers and shadow maps. */
export function disposeObjects(objects: readonly Object3D[]): void {
  for (const object of objects) {
    (object as Partial<SkinnedMesh>).skeleton?.dispose();
    (object as { dispose?(): void }).dispose?.();
  }
}

/** Notes all that these scenes hold now; the result disposes it, wherever it has been moved by then. */
export function disposerOf(scenes: readonly Object3D[]): () => void {
  const objects = scenes.flatMap(objectsIn);
  const geometries = objects.flatMap((object) => (object as Partial<Mesh>).geometry ?? []);
  const materials = objects.flatMap(
    (object): Material | Material[] => (object as Partial<Mesh>).material ?? [],
  );
  const textures = materials
    .flatMap((material) => Object.values(material) as (Texture | null)[])
    .flatMap((value) => (value?.isTexture ? value : []));
  const shared = new Set([...geometries, ...materials, ...textures]);
  return () => {
    disposeObjects(objects);
    shared.forEach((resource) => resource.dispose());
  };
}
