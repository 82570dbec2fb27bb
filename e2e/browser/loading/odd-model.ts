/** Names that would be code, were they pasted into a template or a string. */
export const ODD_NAMES = [
  '"><img src=x onerror=alert(1)>{{ 1 + 1 }} @if (x) {',
  "`${process.exit()}` */ \\ it's\n\u2028\u202e",
  '__proto__',
  '立方体',
];

/**
 * A glTF document with a node of every kind: nameless and same-named ones, a matrix, two primitives, morph
 * targets, a skin, lines, a camera and a light. Its clips move a nameless node, a bone and a morph target.
 */
export function oddModel() {
  const chunks: Buffer[] = [];
  const [bufferViews, accessors]: object[][] = [[], []];
  const accessor = (type: string, values: number[], bounds = {}, Store: any = Float32Array) => {
    const bytes = Buffer.from(new Store(values).buffer);
    bufferViews.push({ buffer: 0, byteOffset: Buffer.concat(chunks).length, byteLength: bytes.length });
    chunks.push(bytes);
    const count = values.length / (Number(type[3]) || 1);
    const componentType = Store === Float32Array ? 5126 : 5123;
    return accessors.push({ bufferView: accessors.length, componentType, type, count, ...bounds }) - 1;
  };
  const bounds = { min: [-1, -1, 0], max: [1, 1, 0] };
  const POSITION = accessor('VEC3', [0, 0, 0, 1, 0, 0, 0, 1, 0], bounds);
  const opposite = accessor('VEC3', [0, 0, 0, -1, 0, 0, 0, -1, 0], bounds);
  const JOINTS_0 = accessor('VEC4', [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0], {}, Uint16Array);
  const WEIGHTS_0 = accessor('VEC4', [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]);
  const input = accessor('SCALAR', [0, 1]);
  const slide = accessor('VEC3', [0, 0, 0, 1, 0, 0]);
  const lift = accessor('VEC3', [0, 0, 0, 0, 1, 0]);
  const clip = (name: string, ...channels: [node: number, path: string, output: number][]) => ({
    name,
    samplers: channels.map(([, , output]) => ({ input, output })),
    channels: channels.map(([node, path], sampler) => ({ sampler, target: { node, path } })),
  });
  const triangle = (material: number, more = {}) => ({ attributes: { POSITION }, material, ...more });
  const buffer = Buffer.concat(chunks);
  const json = {
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_lights_punctual'],
    extensions: { KHR_lights_punctual: { lights: [{ type: 'directional', intensity: 3 }] } },
    scenes: [{ nodes: [0, 1, 3, 4, 5, 6, 8, 9, 10] }],
    nodes: [
      { mesh: 0 },
      { name: ODD_NAMES[0], translation: [-2.5, 1, 0], rotation: [0, 0, 0.6, 0.8], children: [2] },
      { name: ODD_NAMES[1], mesh: 1, scale: [0.5, 1, 1], extras: { price: 3 } },
      { name: ODD_NAMES[2], mesh: 0, matrix: [2, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 1, 0, 1, 2, 0, 1] },
      { name: 'Twin', mesh: 2, translation: [2, -2, 0], weights: [0.25] },
      { name: 'Twin', mesh: 3, skin: 0 },
      { name: 'Hip', translation: [-3, -2, 0], children: [7] },
      { name: ODD_NAMES[3], translation: [0.5, 0.5, 0] },
      { name: 'Wire', mesh: 4, translation: [-1, -2.5, 0] },
      { name: 'Sun', rotation: [0, 0.28, 0, 0.96], extensions: { KHR_lights_punctual: { light: 0 } } },
      { name: 'Eye', camera: 0 },
    ],
    meshes: [
      { primitives: [triangle(0)] },
      { primitives: [triangle(0), { attributes: { POSITION: opposite }, material: 1 }] },
      { primitives: [triangle(1, { targets: [{ POSITION: opposite }] })] },
      { primitives: [{ attributes: { POSITION, JOINTS_0, WEIGHTS_0 }, material: 1 }] },
      { primitives: [triangle(0, { mode: 2 })] },
    ],
    materials: [
      { name: 'Red', pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1], metallicFactor: 0 } },
      { name: 'Blue', pbrMetallicRoughness: { baseColorFactor: [0, 0, 1, 1], metallicFactor: 0 } },
    ],
    skins: [{ joints: [6, 7] }],
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 1 } }],
    animations: [
      clip('Slide', [0, 'translation', slide]),
      clip('Lift', [0, 'translation', lift]),
      clip(ODD_NAMES[1], [0, 'translation', slide], [7, 'translation', lift], [4, 'weights', input]),
    ],
    buffers: [
      { uri: `data:application/octet-stream;base64,${buffer.toString('base64')}`, byteLength: buffer.length },
    ],
    bufferViews,
    accessors,
  };
  return { json, buffer };
}
