import type { NgtDownload } from 'ngt3d/kit';
import {
  DataTexture,
  EquirectangularReflectionMapping,
  HalfFloatType,
  LinearFilter,
  LinearSRGBColorSpace,
  type PixelFormat,
  RGBAFormat,
  type Texture,
} from 'three';
import { inPart, viewOf } from '../loading/reading';
import { readRadiance } from './radiance';

interface Pixels {
  data: Uint16Array;
  width: number;
  height: number;
  format?: PixelFormat;
}

const EXR_MAGIC = 0x762f3101;

export async function decodeHdr({ bytes }: NgtDownload): Promise<Texture> {
  return Object.assign(textureOf(readRadiance(bytes)), { flipY: true });
}

export async function decodeExr({ bytes }: NgtDownload): Promise<Texture> {
  if (bytes.length < 4 || viewOf(bytes).getUint32(0) !== EXR_MAGIC)
    throw new Error('it is not an OpenEXR file');
  const { EXRLoader } = await import('three/addons/loaders/EXRLoader.js');
  const parse = async (): Promise<Pixels> => new EXRLoader().parse(bytes.buffer) as Pixels;
  return textureOf(
    await parse().catch(inPart('it is truncated, damaged or of a kind that three cannot read')),
  );
}

function textureOf({ data, width, height, format = RGBAFormat }: Pixels): DataTexture {
  const texture = new DataTexture(data, width, height, format, HalfFloatType);
  texture.colorSpace = LinearSRGBColorSpace;
  texture.minFilter = texture.magFilter = LinearFilter;
  // A panorama is then ready to be a scene's background or environment.
  if (width === 2 * height) texture.mapping = EquirectangularReflectionMapping;
  texture.needsUpdate = true;
  return texture;
}
