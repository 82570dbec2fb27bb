import type { Material, Mesh, Object3D } from 'three';

/** The named parts of a model. */
export interface NgtObjectMap {
  nodes: Record<string, Object3D>;
  materials: Record<string, Material>;
  meshes: Record<string, Mesh>;
}

/** Collects the named objects, meshes and materials in and below `root`. Of two with one name, the first counts. */
export function makeObjectGraph(root: Object3D): NgtObjectMap {
  // Without a prototype, a part can be called "constructor" or "__proto__" like anything else.
  const graph: NgtObjectMap = {
    nodes: Object.create(null),
    materials: Object.create(null),
    meshes: Object.create(null),
  };
  root.traverse((object) => {
    const { isMesh, material = [] } = object as Partial<Mesh>;
    if (object.name) graph.nodes[object.name] ??= object;
    if (object.name && isMesh) graph.meshes[object.name] ??= object as Mesh;
    for (const one of [material].flat()) if (one.name) graph.materials[one.name] ??= one;
  });
  return graph;
}
