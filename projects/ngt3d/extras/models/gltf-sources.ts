import type { NgtAssetJob, NgtDownload } from 'ngt3d/kit';
import { type ImageBitmapLoader, LoaderUtils, Texture } from 'three';
import type { GLTFLoaderPlugin, GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import type { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { expectLength, inPart } from '../loading/reading';
import { withImageUrl } from '../textures/image';
import { decodeKtx2 } from '../textures/ktx2';
import type { GltfJson } from './gltf-file';
import { checkStructure } from './gltf-structure';

type ImageLoader = Parameters<GLTFParser['loadImageSource']>[1];

/** Stands in for a KTX2 loader, so that the transcoder is fetched only when an image turns out to need it. */
export const KTX2_ON_DEMAND = {} as KTX2Loader;

/**
 * A plugin that fetches a model's buffers and images with the checks and the progress of any other file. By
 * itself three drops the cause of a buffer's failure, and shows a model without the textures that failed.
 */
export class GltfSources implements GLTFLoaderPlugin {
  readonly name = 'ngt3d_sources';
  private readonly json: GltfJson;
  private readonly images = new Map<number, Promise<Texture>>();

  constructor(
    private readonly parser: GLTFParser,
    private readonly job: NgtAssetJob,
  ) {
    this.json = parser.json as GltfJson;
    const loadBuffer = parser.loadBuffer.bind(parser);
    const loadImageSource = parser.loadImageSource.bind(parser);
    parser.loadBuffer = async (index) => {
      if (this.json.buffers?.[index].uri) return this.buffer(index);
      const chunk = (parser.extensions['KHR_binary_glTF'] as { body?: ArrayBuffer } | undefined)?.body;
      if (index > 0 || !chunk)
        throw new Error(`it is damaged: its buffer ${index} is neither in it nor named`);
      return loadBuffer(index);
    };
    parser.loadImageSource = (index, loader) =>
      loader === parser.textureLoader || loader === KTX2_ON_DEMAND
        ? this.image(index, loader)
        : loadImageSource(index, loader);
  }

  async beforeRoot(): Promise<void> {
    const unknown = this.json.extensionsRequired?.filter((name) => !this.parser.extensions[name]) ?? [];
    if (unknown.length > 0) throw new Error(`it needs ${unknown.join(' and ')}, which three's loader lacks`);
    checkStructure(this.json);
  }

  async afterRoot(): Promise<void> {
    await Promise.all(this.images.values());
  }

  private buffer(index: number): Promise<ArrayBuffer> {
    const { uri = '', byteLength = 0 } = this.json.buffers?.[index] ?? {};
    return this.fetch(uri)
      .then(({ bytes }) => {
        expectLength(bytes, byteLength);
        return bytes.buffer;
      })
      .catch(inPart(`its buffer ${describe(uri, index)}`));
  }

  private async image(index: number, loader: ImageLoader): Promise<Texture> {
    const earlier = this.images.get(index);
    // Each texture of the model sets its own sampler.
    if (earlier) return (await earlier).clone();
    const uri = this.json.images?.[index].uri;
    const texture = this.decode(index, loader).catch(inPart(`its image ${describe(uri, index)}`));
    this.images.set(index, texture);
    return texture;
  }

  private async decode(index: number, loader: ImageLoader): Promise<Texture> {
    const { uri, bufferView = -1, mimeType = '', extras } = this.json.images?.[index] ?? {};
    const embedded = async (): Promise<NgtDownload> => {
      // A copy, since a worker takes the buffer away.
      const data = (await this.parser.getDependency('bufferView', bufferView)) as ArrayBuffer;
      return { bytes: new Uint8Array(data.slice(0)), type: mimeType };
    };
    const file = await (uri ? this.fetch(uri) : embedded());
    const texture = await (loader === KTX2_ON_DEMAND ? decodeKtx2(file, this.job) : decodeWith(loader, file));
    if (typeof extras === 'object') Object.assign(texture.userData, extras);
    // GLTFExporter keeps an image in this format.
    texture.userData['mimeType'] = mimeType || file.type;
    return texture;
  }

  private fetch(uri: string): Promise<NgtDownload> {
    const { path, manager } = this.parser.options;
    return this.job.download(manager.resolveURL(LoaderUtils.resolveURL(uri, path)));
  }
}

/** three chooses between an image element and a bitmap by what the browser does well. */
async function decodeWith(loader: ImageLoader, file: NgtDownload): Promise<Texture> {
  const decoded = await withImageUrl(file, (url) => loader.loadAsync(url));
  if (!(loader as ImageBitmapLoader).isImageBitmapLoader) return decoded as Texture;
  return Object.assign(new Texture(decoded as ImageBitmap), { needsUpdate: true });
}

function describe(uri: string | undefined, index: number): string {
  return uri && !uri.startsWith('data:') ? `"${uri}"` : String(index);
}
