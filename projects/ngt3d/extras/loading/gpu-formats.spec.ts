import * as THREE from 'three';
import { expectGpuSupport } from './gpu-formats';

const FORMATS = {
  WEBGL_compressed_texture_s3tc: THREE.RGBA_S3TC_DXT5_Format,
  WEBGL_compressed_texture_pvrtc: THREE.RGB_PVRTC_4BPPV1_Format,
  WEBGL_compressed_texture_etc: THREE.RGB_ETC2_Format,
  WEBGL_compressed_texture_astc: THREE.RGBA_ASTC_4x4_Format,
  EXT_texture_compression_rgtc: THREE.RED_RGTC1_Format,
  EXT_texture_compression_bptc: THREE.RGBA_BPTC_Format,
};

function accepts(renderer: any, format: any, colorSpace = '') {
  try {
    expectGpuSupport(Object.assign(new THREE.CompressedTexture([], 4, 4, format), { colorSpace }), renderer);
    return true;
  } catch (error) {
    expect((error as Error).message).toContain('which this GPU lacks');
    return false;
  }
}

const accepted = (renderer: object) => Object.values(FORMATS).filter((format) => accepts(renderer, format));
const onWebGl = (...names: string[]) => ({
  isWebGPURenderer: true,
  hasFeature: (name: string) =>
    name === 'texture-compression-bc' && names.includes('EXT_texture_compression_bptc'),
  getContext: () => ({ getExtension: (name: string) => (names.includes(name) ? {} : null) }),
});

describe('a WebGPURenderer takes the compressed formats', () => {
  it.each(Object.entries(FORMATS))(
    'of %s, and no others, if its WebGL back end has only that',
    (name, format) => {
      expect(accepted(onWebGl(name))).toEqual([format]);
    },
  );

  it('of its features, on WebGPU', () => {
    const hasFeature = (name: string) => name === 'texture-compression-bc';
    expect(accepted({ isWebGPURenderer: true, hasFeature, getContext: () => ({}) })).toEqual([
      THREE.RGBA_S3TC_DXT5_Format,
      THREE.RED_RGTC1_Format,
      THREE.RGBA_BPTC_Format,
    ]);
  });
});

it('S3TC in sRGB needs an extension of its own', () => {
  const plain = 'WEBGL_compressed_texture_s3tc';
  const gpus = [onWebGl(plain), onWebGl(plain, `${plain}_srgb`)];
  expect(gpus.map((gpu) => accepts(gpu, FORMATS[plain], THREE.SRGBColorSpace))).toEqual([false, true]);
});
