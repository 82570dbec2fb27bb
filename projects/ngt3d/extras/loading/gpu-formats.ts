import { type CompressedTexture, SRGBColorSpace, type Texture, type WebGLRenderer } from 'three';

/** What three's `KTX2Loader` asks of either kind of renderer. */
interface Gpu {
  isWebGPURenderer?: boolean;
  hasFeature?(name: string): boolean;
  extensions: { has(name: string): boolean; get(name: string): unknown };
}

/** A family of compressed formats: three's constants for them are the numbers that OpenGL has. */
type Family = [name: string, first: number, last: number, webGl: string, webGpu: string];

const FAMILIES: readonly Family[] = [
  ['S3TC', 0x83f0, 0x83f3, 'WEBGL_compressed_texture_s3tc', 'bc'],
  ['PVRTC', 0x8c00, 0x8c03, 'WEBGL_compressed_texture_pvrtc', 'pvrtc'],
  ['ETC1', 0x8d64, 0x8d64, 'WEBGL_compressed_texture_etc', 'etc2'],
  ['RGTC', 0x8dbb, 0x8dbe, 'EXT_texture_compression_rgtc', 'bc'],
  ['BPTC', 0x8e8c, 0x8e8f, 'EXT_texture_compression_bptc', 'bc'],
  ['ETC2', 0x9270, 0x9279, 'WEBGL_compressed_texture_etc', 'etc2'],
  ['ASTC', 0x93b0, 0x93bd, 'WEBGL_compressed_texture_astc', 'astc'],
];

function gpuOf(context: Pick<WebGL2RenderingContext, 'getExtension'> | null): Gpu {
  const get = (name: string): unknown => context?.getExtension(name);
  return { extensions: { get, has: (name) => !!get(name) } };
}

/** Asks the canvas's renderer; outside a canvas, a WebGL context that is made for the question. */
export function askGpu<T>(renderer: WebGLRenderer | undefined, ask: (gpu: Gpu) => T): T {
  if (renderer) {
    // On its WebGL back end, a WebGPURenderer has other names for its features, and none for some.
    const own = (renderer as Gpu).isWebGPURenderer ? renderer.getContext() : undefined;
    return ask(own && 'getExtension' in own ? gpuOf(own) : renderer);
  }
  const context = document.createElement('canvas').getContext('webgl2');
  try {
    return ask(gpuOf(context));
  } finally {
    context?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** Throws for a compressed texture that this GPU cannot read, which three would draw black. */
export function expectGpuSupport(texture: Texture, renderer: WebGLRenderer | undefined): void {
  if (!(texture as CompressedTexture).isCompressedTexture) return;
  const family = FAMILIES.find(([, first, last]) => texture.format >= first && texture.format <= last);
  if (!family) return;
  const [name, , , extension, webGpu] = family;
  const webGl = name === 'S3TC' && texture.colorSpace === SRGBColorSpace ? `${extension}_srgb` : extension;
  const supported = askGpu(renderer, (gpu) =>
    gpu.isWebGPURenderer ? gpu.hasFeature?.(`texture-compression-${webGpu}`) : gpu.extensions.has(webGl),
  );
  if (!supported) {
    throw new Error(
      `it is compressed as ${name}, which this GPU lacks; a .ktx2 file in a Basis format works on all`,
    );
  }
}
