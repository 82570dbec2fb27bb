import type { Injector, ResourceRef, Signal } from '@angular/core';
import type { NgtLoaderInput, NgtLoaderResults, NgtNullish } from 'ngt3d';
import { assetResource, inContext, type NgtAssetJob, type NgtDownload } from 'ngt3d/kit';
import { Texture } from 'three';
import { textAt } from '../loading/reading';
import { valueSignal } from '../loading/value-signal';
import { decodeExr, decodeHdr } from './high-range';
import { decodeImage } from './image';
import { decodeKtx2 } from './ktx2';
import { decodePvr } from './pvr';

/** Options of `textureResource` and `injectNgtsTextureLoader`. */
export interface NgtsTextureOptions<Loaded> {
  /** Called for the latest input, before anything shows it: the place to set wrapping or a colour space. */
  onLoad?: (loaded: Loaded) => void;
  /** Keeps the value of the earlier input until that of the next has loaded, or has failed. */
  keepPrevious?: boolean | (() => boolean);
  injector?: Injector;
}

type Decoder = (file: NgtDownload, job: NgtAssetJob) => Promise<Texture>;

/**
 * Loads a URL, or an array or record of URLs, as textures: images, `.hdr`, `.exr`, `.ktx2` and `.pvr`. All who
 * ask for a URL share one texture, which is disposed when the last of them has gone.
 */
export function textureResource<const Input extends NgtLoaderInput>(
  input: () => NgtNullish<Input>,
  { injector, ...options }: NgtsTextureOptions<NgtLoaderResults<Input, Texture>> = {},
): ResourceRef<NgtLoaderResults<Input, Texture> | undefined> {
  return inContext(textureResource, injector, () =>
    assetResource(input, { key: 'texture', read: readTexture, fromImage }, options),
  );
}

/**
 * The value of a `textureResource` as a signal, which is null while there is none. `onLoad` always gets an
 * array of the textures, and a failure goes to the `ErrorHandler`.
 */
export function injectNgtsTextureLoader<const Input extends NgtLoaderInput>(
  input: () => NgtNullish<Input>,
  { onLoad, keepPrevious, injector }: NgtsTextureOptions<Texture[]> = {},
): Signal<NgtLoaderResults<Input, Texture> | null> {
  const asList = (loaded: object): void =>
    onLoad?.(('isTexture' in loaded ? [loaded] : Object.values(loaded).filter(Boolean)) as Texture[]);
  return inContext(injectNgtsTextureLoader, injector, () =>
    valueSignal(textureResource(input, { onLoad: asList, keepPrevious })),
  );
}

async function readTexture(url: string, job: NgtAssetJob): Promise<Texture> {
  const file = await job.download(url);
  const texture = await decoderFor(url, file)(file, job);
  job.onEnd(() => texture.dispose());
  return texture;
}

function fromImage(image: HTMLImageElement, job: NgtAssetJob): Texture {
  const texture = Object.assign(new Texture(image), { needsUpdate: true });
  job.onEnd(() => texture.dispose());
  return texture;
}

/** A URL without a telling extension, such as that of a dropped file, goes by the file's first bytes. */
function decoderFor(url: string, { bytes }: NgtDownload): Decoder {
  const formats: [extension: string, at: number, mark: string, decoder: Decoder][] = [
    ['.hdr', 0, '#?', decodeHdr],
    ['.exr', 0, 'v/1\x01', decodeExr],
    ['.ktx2', 1, 'KTX 20', decodeKtx2],
    ['.pvr', 0, 'PVR\x03', decodePvr],
    ['.pvr', 44, 'PVR!', decodePvr],
  ];
  const path = new URL(url).pathname.toLowerCase();
  const format =
    formats.find(([extension]) => path.endsWith(extension)) ??
    formats.find(([, at, mark]) => textAt(bytes, at, mark.length) === mark);
  return format?.[3] ?? decodeImage;
}
