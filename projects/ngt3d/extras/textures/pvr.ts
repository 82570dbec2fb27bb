// three's loader for this format logs a format that it lacks and goes on, and reads the faces and mipmaps
// of a version 2 cube map in the order of version 3.
import type { NgtAssetJob, NgtDownload } from 'ngt3d/kit';
import {
  CompressedCubeTexture,
  type CompressedPixelFormat,
  CompressedTexture,
  type CompressedTextureMipmap,
  LinearFilter,
  RGB_ETC1_Format,
  RGB_ETC2_Format,
  RGB_PVRTC_2BPPV1_Format,
  RGB_PVRTC_4BPPV1_Format,
  RGBA_ETC2_EAC_Format,
  RGBA_PVRTC_2BPPV1_Format,
  RGBA_PVRTC_4BPPV1_Format,
  RGBA_S3TC_DXT1_Format,
  RGBA_S3TC_DXT3_Format,
  RGBA_S3TC_DXT5_Format,
  SRGBColorSpace,
  type Texture,
} from 'three';
import { expectGpuSupport } from '../loading/gpu-formats';
import { expectLength, textAt, viewOf } from '../loading/reading';

/** Every block is four pixels high. A PVRTC picture has at least two blocks each way. */
type Packing = [format: CompressedPixelFormat, blockWidth: number, blockBytes: number, fewestBlocks: number];

interface Header {
  version: 2 | 3;
  /** The pixel format, by its number in version 3. */
  code: number | undefined;
  width: number;
  height: number;
  faces: number;
  levels: number;
  srgb: boolean;
  dataAt: number;
}

const HEADER_SIZE = 52;

export async function decodePvr({ bytes }: NgtDownload, { renderer }: NgtAssetJob): Promise<Texture> {
  const header = readHeader(bytes);
  const { code, width, height, levels } = header;
  const packing = packingOf(code);
  if (!packing)
    throw new Error('its pixel format is none of those that load: PVRTC, ETC1, ETC2, DXT1, 3 and 5');
  if (header.faces !== 1 && header.faces !== 6) throw new Error('it is neither one picture nor a cube map');
  if (width * height === 0 || levels > 32) throw new Error('its header is damaged');

  const [format] = packing;
  const faces = readFaces(bytes, header, packing).map((mipmaps) => ({ mipmaps, width, height, format }));
  const texture =
    faces.length === 6
      ? new CompressedCubeTexture(faces, format)
      : new CompressedTexture(faces[0].mipmaps, width, height, format);
  if (levels === 1) texture.minFilter = LinearFilter;
  if (header.srgb) texture.colorSpace = SRGBColorSpace;
  texture.needsUpdate = true;
  expectGpuSupport(texture, renderer);
  return texture;
}

function packingOf(code: number | undefined): Packing | undefined {
  const packings: Record<number, Packing> = {
    0: [RGB_PVRTC_2BPPV1_Format, 8, 8, 2],
    1: [RGBA_PVRTC_2BPPV1_Format, 8, 8, 2],
    2: [RGB_PVRTC_4BPPV1_Format, 4, 8, 2],
    3: [RGBA_PVRTC_4BPPV1_Format, 4, 8, 2],
    6: [RGB_ETC1_Format, 4, 8, 1],
    7: [RGBA_S3TC_DXT1_Format, 4, 8, 1],
    9: [RGBA_S3TC_DXT3_Format, 4, 16, 1],
    11: [RGBA_S3TC_DXT5_Format, 4, 16, 1],
    22: [RGB_ETC2_Format, 4, 8, 1],
    23: [RGBA_ETC2_EAC_Format, 4, 16, 1],
  };
  return packings[code ?? -1];
}

function readHeader(bytes: Uint8Array): Header {
  const isV3 = textAt(bytes, 0, 4) === 'PVR\x03';
  if (!isV3 && textAt(bytes, 44, 4) !== 'PVR!') throw new Error('it is not a PVR file of version 2 or 3');
  expectLength(bytes, HEADER_SIZE);
  const word = (index: number): number => viewOf(bytes).getUint32(index * 4, true);
  if (isV3) {
    return {
      version: 3,
      // The upper word is set only for an uncompressed format.
      code: word(3) === 0 ? word(2) : undefined,
      srgb: word(4) === 1,
      height: word(6),
      width: word(7),
      faces: word(8) > 1 || word(9) > 1 ? 0 : word(10),
      levels: word(11) || 1,
      dataAt: HEADER_SIZE + word(12),
    };
  }
  const alpha = word(10) > 0 ? 1 : 0;
  const codes: Record<number, number> = { 12: alpha, 13: 2 + alpha, 24: alpha, 25: 2 + alpha, 54: 6 };
  return {
    version: 2,
    code: codes[word(4) & 0xff],
    srgb: false,
    height: word(1),
    width: word(2),
    faces: word(12) || 1,
    levels: word(3) + 1,
    dataAt: word(0),
  };
}

/** Version 2 stores face after face, and version 3 level after level. */
function readFaces(bytes: Uint8Array, header: Header, packing: Packing): CompressedTextureMipmap[][] {
  const { version, levels } = header;
  const [, blockWidth, blockBytes, fewestBlocks] = packing;
  const blocks = (pixels: number, each: number): number => Math.max(Math.ceil(pixels / each), fewestBlocks);
  const faces = Array.from({ length: header.faces }, (): CompressedTextureMipmap[] => []);
  for (let index = 0, at = header.dataAt; index < faces.length * levels; index++) {
    const mipmaps = faces[version === 2 ? Math.floor(index / levels) : index % faces.length];
    const [width, height] = [header.width, header.height].map((side) => Math.max(side >>> mipmaps.length, 1));
    const end = at + blocks(width, blockWidth) * blocks(height, 4) * blockBytes;
    expectLength(bytes, end);
    mipmaps.push({ data: bytes.subarray(at, end), width, height });
    at = end;
  }
  return faces;
}
