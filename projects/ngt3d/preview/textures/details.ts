import type { Fact } from '../parts/facts';
import { latin1, viewOf } from '../reading/source';

/** What a texture's header says, which is known also where the GPU cannot show it. */
export interface Details {
  container: string;
  format: string;
  width: number;
  height: number;
  levels: number;
  faces: number;
  /** Of an array or a volume. */
  layers: number;
}

type Names = Record<number, string | undefined>;

const PVR_FORMATS: Names = {
  0: 'PVRTC 2 bpp RGB',
  1: 'PVRTC 2 bpp RGBA',
  2: 'PVRTC 4 bpp RGB',
  3: 'PVRTC 4 bpp RGBA',
  4: 'PVRTC-II 2 bpp',
  5: 'PVRTC-II 4 bpp',
  6: 'ETC1',
  7: 'DXT1',
  9: 'DXT3',
  11: 'DXT5',
  22: 'ETC2 RGB',
  23: 'ETC2 RGBA',
};
/** Runs of `vkFormat`. */
const VULKAN_FORMATS: [first: number, last: number, name: string][] = [
  [9, 15, 'R8'],
  [16, 22, 'RG8'],
  [23, 29, 'RGB8'],
  [37, 43, 'RGBA8'],
  [97, 97, 'RGBA16F'],
  [109, 109, 'RGBA32F'],
  [131, 134, 'BC1'],
  [135, 136, 'BC2'],
  [137, 138, 'BC3'],
  [139, 140, 'BC4'],
  [141, 142, 'BC5'],
  [143, 144, 'BC6H'],
  [145, 146, 'BC7'],
  [147, 152, 'ETC2'],
  [153, 156, 'EAC'],
  [157, 184, 'ASTC'],
  [1000054000, 1000054007, 'PVRTC'],
  [1000066000, 1000066013, 'ASTC HDR'],
];

function wordsOf(bytes: Uint8Array, headerSize: number): (index: number) => number {
  if (bytes.length < headerSize) throw new Error('It is truncated within its header.');
  return (index) => viewOf(bytes).getUint32(index * 4, true);
}

function ofKtx2(bytes: Uint8Array): Details {
  const word = wordsOf(bytes, 80);
  const [code, scheme] = [word(3), word(11)];
  const named =
    VULKAN_FORMATS.find(([first, last]) => code >= first && code <= last)?.[2] ?? `vkFormat ${code}`;
  const format =
    (code ? named : scheme === 1 ? 'Basis ETC1S' : 'Basis UASTC') + (scheme === 2 ? ', Zstandard' : '');
  return {
    container: 'KTX2',
    format,
    width: word(5),
    height: word(6) || 1,
    layers: Math.max(word(7), word(8)),
    faces: word(9),
    levels: word(10) || 1,
  };
}

function ofPvr3(bytes: Uint8Array): Details {
  const word = wordsOf(bytes, 52);
  const compressed = PVR_FORMATS[word(2)] ?? (word(2) >= 27 && word(2) <= 50 ? 'ASTC' : `format ${word(2)}`);
  const format = word(3)
    ? `${latin1(bytes, 8, 12).replaceAll('\0', '').toUpperCase()}, uncompressed`
    : compressed;
  return {
    container: 'PVR 3',
    format,
    height: word(6),
    width: word(7),
    layers: Math.max(word(8), word(9)),
    faces: word(10),
    levels: word(11) || 1,
  };
}

function ofPvr2(bytes: Uint8Array): Details {
  const word = wordsOf(bytes, 52);
  const [code, alpha] = [word(4) & 0xff, word(10) ? 1 : 0];
  const inVersion3: Record<number, number> = { 12: alpha, 13: 2 + alpha, 24: alpha, 25: 2 + alpha, 54: 6 };
  const format = PVR_FORMATS[inVersion3[code]] ?? `format ${code}`;
  return {
    container: 'PVR 2',
    format,
    height: word(1),
    width: word(2),
    layers: 1,
    faces: word(12) || 1,
    levels: word(3) + 1,
  };
}

function ofRadiance(bytes: Uint8Array): Details {
  const [, height, width] = /\n[-+]Y +(\d+) +[-+]X +(\d+)/.exec(latin1(bytes, 0, 16_384)) ?? [];
  if (!width) throw new Error('It is truncated or damaged within its header.');
  return {
    container: 'Radiance',
    format: 'RGBE',
    width: Number(width),
    height: Number(height),
    layers: 1,
    faces: 1,
    levels: 1,
  };
}

export function detailsOf(bytes: Uint8Array, kind: string): Details {
  if (latin1(bytes, 1, 7) === 'KTX 20') return ofKtx2(bytes);
  if (latin1(bytes, 0, 4) === 'PVR\x03') return ofPvr3(bytes);
  if (latin1(bytes, 44, 48) === 'PVR!') return ofPvr2(bytes);
  if (latin1(bytes, 0, 2) === '#?') return ofRadiance(bytes);
  throw new Error(`It is not a texture in the ${kind.toUpperCase()} format: its first bytes are wrong.`);
}

export function factsOf({ container, format, width, height, levels, faces, layers }: Details): Fact[] {
  return [
    ['Size', `${width} × ${height}`],
    ['Format', format],
    ['Mip levels', String(levels)],
    ['Shape', faces === 6 ? 'Cube map' : layers > 1 ? `${layers} layers` : '2D'],
    ['Container', container],
  ];
}
