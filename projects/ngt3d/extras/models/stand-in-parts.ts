import {
  BufferAttribute,
  BufferGeometry,
  type Mesh,
  type Object3D,
  PropertyBinding,
  Skeleton,
  SkinnedMesh,
} from 'three';
import { disposerOf, objectsIn } from './model-copy';
import type { NgtsPartAddress } from './model-parts';

/**
 * Takes apart a scene that stands in for a model. A name finds the object of that name, and an index the next object
 * that nothing else has found. A part that the scene lacks is empty; `dispose` frees those.
 */
export function standInParts(
  scene: Object3D,
  addresses: Record<string, NgtsPartAddress>,
): { parts: object; dispose: () => void } {
  const objects = objectsIn(scene);
  const left = new Set(objects.slice(1));
  const found = new Map<NgtsPartAddress, Object3D | undefined>();
  const claim = (address: NgtsPartAddress, object: Object3D | undefined): void => {
    found.set(address, object);
    if (object) left.delete(object);
  };
  const wanted = Object.values(addresses);
  for (const address of wanted) if (typeof address === 'string') claim(address, named(objects, address));
  for (const address of wanted) {
    if (typeof address === 'number') claim(address, [...left][0]);
    if (typeof address !== 'object') continue;
    const node = found.get(address[0]) ?? named(objects, String(address[0]));
    const primitive = node?.children.find((child) => left.has(child));
    // One mesh may stand in for a node of several.
    claim(address, primitive ?? (address[1] === 0 && (node as Partial<Mesh>)?.geometry ? node : undefined));
  }
  if (left.size > 0 && ![...found.values()].some(Boolean)) {
    console.warn(
      `ngt3d: no object of a model's stand-in is shown. Name them after its nodes, such as ${JSON.stringify(wanted[0])}.`,
    );
  }

  const empty = new Map<NgtsPartAddress, Object3D>();
  for (const [address, object] of found) {
    if (object) object.removeFromParent();
    else empty.set(address, emptyPart(typeof address === 'string' ? address : ''));
  }
  const parts = Object.entries(addresses).map(([key, address]) => [
    key,
    found.get(address) ?? empty.get(address),
  ]);
  return { parts: Object.fromEntries(parts) as object, dispose: disposerOf([...empty.values()]) };
}

function named(objects: readonly Object3D[], name: string): Object3D | undefined {
  return (
    objects.find((object) => (object.userData['name'] ?? object.name) === name) ??
    objects.find((object) => object.name === PropertyBinding.sanitizeNodeName(name))
  );
}

/** It has all that any element of a template binds, and draws nothing. */
function emptyPart(name: string): Object3D {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(), 3));
  return Object.assign(new SkinnedMesh(geometry), { name, skeleton: new Skeleton() });
}
