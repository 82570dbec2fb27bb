import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { dracoSquare } from './draco';
import { squareFont } from './font';

function plainImage(rgb: number[]) {
  const png = new PNG({ width: 64, height: 64 });
  png.data.fill(Buffer.from([...rgb, 255]));
  return PNG.sync.write(png);
}

/** A Radiance picture without run lengths, in which every pixel is a blue of strength 1. */
function blueSky() {
  const header = Buffer.from('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 32 +X 64\n');
  return Buffer.concat([header, Buffer.alloc(64 * 32 * 4, Buffer.from([0, 0, 255, 128]))]);
}

/** An unlit red square of side 1, and a clip that holds it at x = 2. */
function squareModel() {
  const corners = [-1, -1, 1, -1, 1, 1, -1, -1, 1, 1, -1, 1];
  const positions = corners.flatMap((value, index) => (index % 2 ? [value / 2, 0] : [value / 2]));
  const data = Buffer.from(new Float32Array([...positions, ...[0, 1], ...[2, 0, 0, 2, 0, 0]]).buffer);
  const floats = { bufferView: 0, componentType: 5126 };
  return JSON.stringify({
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_materials_unlit'],
    scenes: [{ nodes: [0] }],
    nodes: [{ name: 'Square', mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [
      { pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1] }, extensions: { KHR_materials_unlit: {} } },
    ],
    animations: [
      {
        name: 'Slide',
        channels: [{ sampler: 0, target: { node: 0, path: 'translation' } }],
        samplers: [{ input: 1, output: 2 }],
      },
    ],
    accessors: [
      { ...floats, type: 'VEC3', count: 6, min: [-0.5, -0.5, 0], max: [0.5, 0.5, 0] },
      { ...floats, type: 'SCALAR', count: 2, byteOffset: 72, min: [0], max: [1] },
      { ...floats, type: 'VEC3', count: 2, byteOffset: 80 },
    ],
    bufferViews: [{ buffer: 0, byteLength: data.length }],
    buffers: [
      { byteLength: data.length, uri: `data:application/octet-stream;base64,${data.toString('base64')}` },
    ],
  });
}

/** The same square in FBX's text format. */
function squareFbx() {
  return `; FBX 7.4.0 project file
FBXHeaderExtension:  {
\tFBXVersion: 7400
}
Objects:  {
\tGeometry: 1, "Geometry::Square", "Mesh" {
\t\tVertices: *12 {
\t\t\ta: -0.5,-0.5,0,0.5,-0.5,0,0.5,0.5,0,-0.5,0.5,0
\t\t}
\t\tPolygonVertexIndex: *4 {
\t\t\ta: 0,1,2,-4
\t\t}
\t}
\tModel: 2, "Model::Square", "Mesh" {
\t}
}
Connections:  {
\tC: "OO",2,0
\tC: "OO",1,2
}
`;
}

/** The letter of `squareFont`, in three's typeface format. */
function squareTypeface() {
  return JSON.stringify({
    glyphs: { A: { ha: 1000, o: 'm 0 0 l 0 500 l 500 500 l 500 0 l 0 0' } },
    resolution: 1000,
    boundingBox: { yMin: 0, yMax: 500 },
    underlineThickness: 0,
  });
}

/** Writes the files that the scenes load, so that no add-on falls back on its CDN. */
export function writeAssets(folder: string, three: string) {
  const draco = join(three, 'examples/jsm/libs/draco/gltf');
  const files = {
    'red.png': plainImage([255, 0, 0]),
    'blue.png': plainImage([0, 0, 255]),
    'green.png': plainImage([0, 255, 0]),
    'blue.hdr': blueSky(),
    'square.gltf': squareModel(),
    'square.fbx': squareFbx(),
    'square-draco.gltf': dracoSquare(draco),
    'square.json': squareTypeface(),
    'square.ttf': squareFont(),
  };
  cpSync(draco, join(folder, 'draco'), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}
