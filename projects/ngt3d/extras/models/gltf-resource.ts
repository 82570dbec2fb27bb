import type { Injector, ResourceRef, Signal } from '@angular/core';
import {
  makeObjectGraph,
  type NgtLoaderInput,
  type NgtLoaderResults,
  type NgtNullish,
  type NgtObjectMap,
} from 'ngt3d';
import {
  assetResource,
  describeConfiguration,
  inContext,
  type NgtAssetJob,
  type NgtAssetReader,
} from 'ngt3d/kit';
import { LoaderUtils, LoadingManager } from 'three';
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { holdDraco } from '../loading/decoders';
import { messageOf } from '../loading/reading';
import { valueSignal } from '../loading/value-signal';
import { type GltfJson, openGltf } from './gltf-file';
import { GltfSources, KTX2_ON_DEMAND } from './gltf-sources';
import { disposerOf, keepOriginal } from './model-copy';

/** A loaded glTF file, with its `nodes`, `meshes` and `materials` by name. */
export type NgtsGLTFResult = GLTF & NgtObjectMap;

/** Options of `gltfResource` and `injectNgtsGLTFLoader`. */
export interface NgtsGLTFOptions<Loaded> {
  /** The folder of the Draco decoder, if it is not `ngt3d/draco/`; `false` refuses files that need it. */
  useDraco?: boolean | string;
  /** `false` refuses files that need the meshopt decoder. */
  useMeshOpt?: boolean;
  /** Configures the loader, as in `loader.setRequestHeader(headers)` or `loader.register(plugin)`. */
  extensions?: (loader: GLTFLoader) => void;
  /** Called for the latest input, before anything shows it. */
  onLoad?: (loaded: Loaded) => void;
  /** Keeps the value of the earlier input until that of the next has loaded, or has failed. */
  keepPrevious?: boolean | (() => boolean);
  injector?: Injector;
}

type Settings = Omit<NgtsGLTFOptions<never>, 'onLoad' | 'keepPrevious' | 'injector'>;

/**
 * Loads a URL, or an array or record of URLs, as glTF models. A decoder is fetched when a file needs it. All
 * who ask for a URL share one model, which is disposed when the last of them has gone.
 */
export function gltfResource<const Input extends NgtLoaderInput>(
  input: () => NgtNullish<Input>,
  {
    onLoad,
    keepPrevious,
    injector,
    ...settings
  }: NgtsGLTFOptions<NgtLoaderResults<Input, NgtsGLTFResult>> = {},
): ResourceRef<NgtLoaderResults<Input, NgtsGLTFResult> | undefined> {
  return inContext(gltfResource, injector, () =>
    assetResource(input, readerFor(settings), { onLoad, keepPrevious }),
  );
}

/** The value of a `gltfResource` as a signal, null while there is none. A failure goes to the `ErrorHandler`. */
export function injectNgtsGLTFLoader<const Input extends NgtLoaderInput>(
  input: () => NgtNullish<Input>,
  { injector, ...options }: NgtsGLTFOptions<NgtLoaderResults<Input, NgtsGLTFResult>> = {},
): Signal<NgtLoaderResults<Input, NgtsGLTFResult> | null> {
  return inContext(injectNgtsGLTFLoader, injector, () => valueSignal(gltfResource(input, options)));
}

function readerFor(settings: Settings): NgtAssetReader<NgtsGLTFResult> {
  const { useDraco = true, useMeshOpt = true, extensions } = settings;
  // Not before the first load: `extensions` may read a component's inputs, and never runs on the server.
  let described: { key: string; path: string } | undefined;
  const describe = (): { key: string; path: string } => {
    const sample = new GLTFLoader();
    const configuration = extensions ? describeConfiguration(sample, extensions) : '';
    return { key: `gltf ${useDraco} ${useMeshOpt} ${configuration}`, path: sample.path };
  };
  return {
    get key() {
      return (described ??= describe()).key;
    },
    get path() {
      return (described ??= describe()).path;
    },
    read: (url, job) => readGltf(url, job, settings),
  };
}

async function readGltf(url: string, asked: NgtAssetJob, settings: Settings): Promise<NgtsGLTFResult> {
  // With a manager of its own, the model's images are not counted as files.
  const loader = new GLTFLoader(new LoadingManager()).setKTX2Loader(KTX2_ON_DEMAND);
  settings.extensions?.(loader);
  const { requestHeader: headers, withCredentials } = loader;
  const job: NgtAssetJob = {
    ...asked,
    download: (file) => asked.download(file, { headers, withCredentials }),
  };

  const { json, source } = openGltf((await job.download(loader.manager.resolveURL(url))).bytes);
  await addDecoders(loader, json, job, settings);
  loader.register((parser) => new GltfSources(parser, job));
  const folder = loader.resourcePath || LoaderUtils.extractUrlBase(url.split(/[?#]/)[0]);
  const gltf = await loader.parseAsync(source, folder).catch(explain);
  job.onEnd(disposerOf(gltf.scenes));
  keepOriginal(gltf);
  return Object.assign(gltf, makeObjectGraph(gltf.scene));
}

async function addDecoders(
  loader: GLTFLoader,
  json: GltfJson,
  job: NgtAssetJob,
  settings: Settings,
): Promise<void> {
  const { useDraco = true, useMeshOpt = true } = settings;
  const uses = (pattern: RegExp): boolean => !!json.extensionsUsed?.some((name) => pattern.test(name));
  if (uses(/^KHR_draco_mesh_compression$/) && !loader.dracoLoader) {
    if (!useDraco) throw new Error('it is compressed with Draco, and useDraco is false');
    loader.setDRACOLoader(await holdDraco(job, useDraco === true ? undefined : useDraco));
  }
  if (uses(/^(EXT|KHR)_meshopt_compression$/) && !loader.meshoptDecoder) {
    if (!useMeshOpt) throw new Error('it is compressed with meshopt, and useMeshOpt is false');
    const { MeshoptDecoder } = await import('three/addons/libs/meshopt_decoder.module.js');
    loader.setMeshoptDecoder(MeshoptDecoder);
  }
}

/** three's parser trusts a file, and so meets a wrong index or length as an error of the language. */
function explain(cause: unknown): never {
  const worded = cause instanceof Error && !(cause instanceof TypeError || cause instanceof RangeError);
  throw worded ? cause : new Error(`it is damaged: ${messageOf(cause)}`, { cause });
}
