import { expectLength, messageOf, textAt, viewOf } from '../loading/reading';
import { isDeeperThan } from './json-depth';

/** The parts of a glTF document that are read here. */
export interface GltfJson {
  asset?: { version?: string };
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  scene?: number;
  scenes?: { nodes?: number[] }[];
  nodes?: {
    name?: string;
    children?: number[];
    mesh?: number;
    extensions?: { EXT_mesh_gpu_instancing?: { attributes?: Record<string, number> } };
  }[];
  meshes?: { primitives?: GltfPrimitive[] }[];
  animations?: {
    samplers?: { input: number; output: number }[];
    channels?: { sampler: number; target?: { node?: number } }[];
  }[];
  accessors?: {
    bufferView?: number;
    byteOffset?: number;
    count: number;
    type: string;
    componentType: number;
    sparse?: { count: number };
  }[];
  bufferViews?: { buffer: number; byteLength: number; byteStride?: number; extensions?: object }[];
  buffers?: { uri?: string; byteLength: number }[];
  images?: { uri?: string; bufferView?: number; mimeType?: string; extras?: unknown }[];
}

export interface GltfPrimitive {
  attributes?: Record<string, number>;
  indices?: number;
  targets?: Record<string, number>[];
  extensions?: Record<string, { bufferView?: number } | null>;
}

/** A checked file: its document, and what to hand to three's parser. */
export interface GltfFile {
  json: GltfJson;
  source: ArrayBuffer | string;
}

const [LENGTH_AT, JSON_LENGTH_AT, JSON_AT] = [8, 12, 20];
const MOST_LEVELS = 1000;

/** Opens a `.glb` or a `.gltf`, whatever its name. */
export function openGltf(bytes: Uint8Array<ArrayBuffer>): GltfFile {
  if (textAt(bytes, 0, 4) !== 'glTF') {
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
    return { json: parseDocument(text), source: text };
  }
  expectLength(bytes, JSON_AT);
  const view = viewOf(bytes);
  if (view.getUint32(4, true) !== 2) throw new Error('it is not of glTF version 2');
  expectLength(bytes, view.getUint32(LENGTH_AT, true));
  return {
    json: parseDocument(textAt(bytes, JSON_AT, view.getUint32(JSON_LENGTH_AT, true))),
    source: bytes.buffer,
  };
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

function parseDocument(text: string): GltfJson {
  if (text.startsWith('version https://git-lfs'))
    throw new Error('it is a Git LFS pointer, and not the model');
  if (!/^\s*\{/.test(text)) throw new Error('it is not a glTF file');
  if (isDeeperThan(MOST_LEVELS, text)) throw new Error(`its JSON is nested more than ${MOST_LEVELS} deep`);
  let json: GltfJson;
  try {
    json = JSON.parse(text) as GltfJson;
  } catch (cause) {
    throw new Error(`it is truncated, or is not valid JSON: ${messageOf(cause)}`, { cause });
  }
  if (!json.asset?.version) throw new Error('it is JSON, but not a glTF file');
  if (!String(json.asset.version).startsWith('2')) throw new Error('it is not of glTF version 2');
  if (!json.scenes?.[json.scene ?? 0]) throw new Error('it has no scene');
  return json;
}
