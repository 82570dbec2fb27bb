import { computed, effect, type Injector, type Signal } from '@angular/core';
import type { NgtNullish } from 'ngt3d';
import { inContext } from 'ngt3d/kit';
import type { Object3D } from 'three';
import type { GLTF } from 'three/addons/loaders/GLTFLoader.js';
import type { GltfJson } from './gltf-file';
import { copyOf, disposeObjects, objectsIn } from './model-copy';
import { standInParts } from './stand-in-parts';

/** A node of a glTF file, by its name there or its index; or one primitive of a node's mesh that has several. */
export type NgtsPartAddress = string | number | readonly [node: string | number, primitive: number];

/**
 * A copy of a model, taken apart for a template to put together: each part is a node without its child nodes.
 * It is null while there is no model. The components of `ng generate ngt3d:gltf` stand on it.
 */
export function injectModelParts<Parts extends Record<keyof Parts, Object3D>>(
  model: () => NgtNullish<GLTF>,
  addresses: Readonly<Record<keyof Parts, NgtsPartAddress>>,
  { injector }: { injector?: Injector } = {},
): Signal<Parts | null> {
  const current = computed(model);
  const copy = computed(() => {
    const gltf = current();
    if (!gltf) return null;
    const scene = copyOf(gltf.scene);
    const objects = objectsIn(scene);
    // What a test gives in place of a file has only a scene.
    const json = (gltf as Partial<GLTF>).parser?.json as GltfJson | undefined;
    const { parts, dispose } = json
      ? { parts: pickParts(scene, json, addresses), dispose: undefined }
      : standInParts(scene, addresses);
    return { objects, dispose, parts: parts as Parts };
  });
  inContext(injectModelParts, injector, () =>
    effect((onCleanup) => {
      const { objects = [], dispose } = copy() ?? {};
      onCleanup(() => {
        disposeObjects(objects);
        dispose?.();
      });
    }),
  );
  return computed(() => copy()?.parts ?? null);
}

function pickParts(scene: Object3D, json: GltfJson, addresses: Record<string, NgtsPartAddress>): object {
  const nodes = new Map<string | number | undefined, Object3D>();
  // three adds a node's child nodes last, and in the file's order. Its names are not those of the file.
  const takeApart = (parent: Object3D, indexes: readonly number[] = []): void =>
    parent.children.slice(parent.children.length - indexes.length).forEach((object, at) => {
      const { name, children } = json.nodes?.[indexes[at]] ?? {};
      nodes.set(indexes[at], object.removeFromParent()).set(name, object);
      takeApart(object, children);
    });
  takeApart(scene, json.scenes?.[json.scene ?? 0].nodes);

  const find = (address: NgtsPartAddress): Object3D => {
    const part =
      typeof address === 'object' ? nodes.get(address[0])?.children[address[1]] : nodes.get(address);
    if (part) return part;
    throw new Error(
      `ngt3d: the model has no node ${JSON.stringify(address)}. If it has changed, generate its component again.`,
    );
  };
  return Object.fromEntries(Object.entries(addresses).map(([key, address]) => [key, find(address)]));
}
