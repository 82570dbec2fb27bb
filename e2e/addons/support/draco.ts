import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';

/** A glTF square of side 1, compressed by the encoder that three ships in `folder`. */
export function dracoSquare(folder: string) {
  // The script is CommonJS, in a package of ES modules.
  const source = `${readFileSync(join(folder, 'draco_encoder.js'), 'utf8')}; return DracoEncoderModule();`;
  const draco = compileFunction(source, ['require', '__dirname'])(createRequire(import.meta.url), folder);
  const [mesh, builder, encoded] = [new draco.Mesh(), new draco.MeshBuilder(), new draco.DracoInt8Array()];
  const corners = new Float32Array([-0.5, -0.5, 0, 0.5, -0.5, 0, 0.5, 0.5, 0, -0.5, 0.5, 0]);
  const id = builder.AddFloatAttributeToMesh(mesh, draco.POSITION, 4, 3, corners);
  builder.AddFacesToMesh(mesh, 2, new Uint32Array([0, 1, 2, 0, 2, 3]));
  const length = new draco.Encoder().EncodeMeshToDracoBuffer(mesh, encoded);
  const data = Buffer.from(Array.from({ length }, (_, index) => encoded.GetValue(index)));
  const extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes: { POSITION: id } } };
  return JSON.stringify({
    asset: { version: '2.0' },
    extensionsUsed: Object.keys(extensions),
    extensionsRequired: Object.keys(extensions),
    scenes: [{ nodes: [0] }],
    nodes: [{ name: 'Square', mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, extensions }] }],
    accessors: [
      { componentType: 5126, type: 'VEC3', count: 4, min: [-0.5, -0.5, 0], max: [0.5, 0.5, 0] },
      { componentType: 5125, type: 'SCALAR', count: 6 },
    ],
    bufferViews: [{ buffer: 0, byteLength: length }],
    buffers: [{ byteLength: length, uri: `data:application/octet-stream;base64,${data.toString('base64')}` }],
  });
}
