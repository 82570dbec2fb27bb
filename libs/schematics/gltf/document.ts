import { decode } from '../editing/encoding';
import { refusal } from '../refusal';

/** The parts of a glTF document that shape a component. Nothing in it is checked yet. */
export interface GltfDocument {
  asset?: { version?: unknown };
  extensionsUsed?: unknown;
  scene?: number;
  scenes?: { nodes?: number[] }[];
  nodes?: GltfNode[];
  meshes?: { name?: unknown; extras?: unknown; primitives?: GltfPrimitive[] }[];
  skins?: { joints?: number[] }[];
  animations?: { name?: unknown }[];
}

export interface GltfNode {
  name?: unknown;
  children?: number[];
  mesh?: number;
  skin?: number;
  camera?: number;
  translation?: unknown;
  rotation?: unknown;
  scale?: unknown;
  matrix?: unknown;
  extras?: { pivot?: unknown };
  extensions?: object;
}

export interface GltfPrimitive {
  mode?: number;
  attributes?: Record<string, number>;
  targets?: unknown[];
}

const [LENGTH_AT, JSON_LENGTH_AT, JSON_AT] = [8, 12, 20];
const EXPORT_AGAIN = 'Export the model again, as glTF 2.0.';

/** Reads the document of a `.glb` or `.gltf` file. Its buffers and images are not needed. */
export function readDocument(bytes: Buffer, file: string): GltfDocument {
  const isBinary = bytes.toString('latin1', 0, 4) === 'glTF';
  const text = decode(isBinary ? jsonChunkOf(bytes, file) : bytes)?.text;
  if (text?.startsWith('version https://git-lfs')) {
    throw refusal(`${file} is a Git LFS pointer, and not the model.`, 'Run git lfs pull.');
  }
  if (text === undefined && /^\s*\{/.test(bytes.toString('latin1', 0, 100))) {
    throw refusal(`${file} is not UTF-8 text.`, 'Save it as UTF-8.');
  }
  if (!text?.trimStart().startsWith('{')) throw refusal(`${file} is not a glTF file.`, EXPORT_AGAIN);
  let document: GltfDocument;
  try {
    document = JSON.parse(text) as GltfDocument;
  } catch (error) {
    throw refusal(`${file} is truncated, or is not valid JSON.`, (error as Error).message);
  }
  if (!String(document.asset?.version).startsWith('2')) {
    throw refusal(`${file} is not a glTF file of version 2.`, EXPORT_AGAIN);
  }
  return document;
}

/** Whether loading it fetches a decoder that the app has to serve. */
export function needsDecoder({ extensionsUsed }: GltfDocument): boolean {
  const used: unknown[] = Array.isArray(extensionsUsed) ? extensionsUsed : [];
  return used.includes('KHR_draco_mesh_compression') || used.includes('KHR_texture_basisu');
}

function jsonChunkOf(bytes: Buffer, file: string): Buffer {
  if (bytes.length < JSON_AT || bytes.length < bytes.readUInt32LE(LENGTH_AT)) {
    throw refusal(`${file} is truncated: it ends after ${bytes.length} bytes.`, 'Copy or export it again.');
  }
  if (bytes.readUInt32LE(4) !== 2) throw refusal(`${file} is not a glTF file of version 2.`, EXPORT_AGAIN);
  return bytes.subarray(JSON_AT, JSON_AT + bytes.readUInt32LE(JSON_LENGTH_AT));
}
