// What can be added to a scene, as nodes of the shared graph.
import { generateUUID, type Operation } from 'ngt3d/collab';

/** A node with its subtree, and no keys yet. */
export interface Draft {
  readonly tag: string;
  readonly children?: readonly Draft[];
  readonly [property: string]: unknown;
}

/** `sizes` names the first of the `args`, which the panel shows. */
export const SHAPES = {
  Box: { args: [1, 1, 1], sizes: ['Width', 'Height', 'Depth'], color: '#f2b84b' },
  Sphere: { args: [0.5, 40, 20], sizes: ['Radius'], color: '#4fd1c5' },
  Cylinder: { args: [0.5, 0.5, 1, 40], sizes: ['Top', 'Bottom', 'Height'], color: '#7aa2f7' },
  Cone: { args: [0.5, 1, 40], sizes: ['Radius', 'Height'], color: '#e879d0' },
  Torus: { args: [0.36, 0.14, 16, 40], sizes: ['Radius', 'Tube'], color: '#f7768e' },
};

export const LIGHTS = {
  Sun: { tag: 'DirectionalLight', position: [-3, 4, 3], intensity: 2.2, castShadow: true },
  Lamp: { tag: 'PointLight', position: [1.5, 2, 1.5], intensity: 12, castShadow: false },
  Spot: { tag: 'SpotLight', position: [2, 4, 2], intensity: 60, angle: 0.5, castShadow: true },
};

/** A model's node has one of these names, and never a URL: a peer cannot make this page load anything else. */
export const ASSETS = ['robot.glb', 'easel.glb', 'harbour.png', 'hall.hdr'].map((name) => ({
  name,
  url: `models/generated/${name}`,
  isModel: name.endsWith('.glb'),
}));

const PLACE = { position: [0, 0, 0], rotation: [0, 0, 0], scale: [1, 1, 1] };

export function shape(name: keyof typeof SHAPES, own: object = {}, color = SHAPES[name].color): Draft {
  const children = [
    { tag: `${name}Geometry`, args: SHAPES[name].args },
    { tag: 'MeshStandardMaterial', color, roughness: 0.55, metalness: 0 },
  ];
  const shadows = { castShadow: true, receiveShadow: true };
  return { tag: 'Mesh', name, ...PLACE, position: [0, 0.5, 0], ...shadows, ...own, children };
}

export function light(name: keyof typeof LIGHTS): Draft {
  return { name, ...PLACE, color: '#ffffff', ...LIGHTS[name] };
}

export function group(name: string, children: readonly Draft[] = []): Draft {
  return { tag: 'Group', name, ...PLACE, children };
}

export function model(asset: string, own: object = {}): Draft {
  return { tag: 'Model', name: asset.replace(/\.\w+$/, ''), ...PLACE, asset, ...own };
}

/** The operations that put a draft below `parent`, with new keys. */
export function insertions(draft: Draft, parent: string, key = generateUUID(), index?: number): Operation[] {
  const { children = [], ...properties } = draft;
  return [
    {
      otype: 'node.insert',
      key: parent,
      value: { ...properties, key },
      ...(index === undefined ? {} : { index }),
    },
    ...children.flatMap((child) => insertions(child, key)),
  ];
}
