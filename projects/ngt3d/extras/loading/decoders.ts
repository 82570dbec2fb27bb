import type { NgtAssetJob } from 'ngt3d/kit';
import { LoadingManager, type WebGLRenderer } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import type { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { askGpu } from './gpu-formats';
import { inPart } from './reading';

const DRACO_FOLDER = 'ngt3d/draco/';
const BASIS_FOLDER = 'ngt3d/basis/';
const ADVICE =
  '. The app has to serve this file: run `ng generate ngt3d:assets`, or `angular-three:assets` under that alias';

/** Draco's decoder, whose workers live as long as an asset that needed them. */
export function holdDraco(job: NgtAssetJob, folder = DRACO_FOLDER): Promise<DRACOLoader> {
  const { href } = new URL(folder.replace(/\/?$/, '/'), job.base);
  return job.share(`draco ${href}`, async (own) => {
    const [{ DRACOLoader }, manager] = await Promise.all([
      import('three/addons/loaders/DRACOLoader.js'),
      fetchDecoder(own, 'Draco', href, ['draco_wasm_wrapper.js', 'draco_decoder.wasm']),
    ]);
    const loader = new DRACOLoader(manager).setDecoderPath(href);
    own.onEnd(() => loader.dispose());
    return loader;
  });
}

/** A KTX2 loader with the Basis transcoder. There is one for the page, as three asks. */
export function holdBasis(job: NgtAssetJob): Promise<KTX2Loader> {
  const { href } = new URL(BASIS_FOLDER, job.base);
  return job.share(`basis ${href}`, async (own) => {
    const [loader, manager] = await Promise.all([
      makeKtx2Loader(job.renderer),
      fetchDecoder(own, 'Basis', href, ['basis_transcoder.js', 'basis_transcoder.wasm']),
    ]);
    loader.manager = manager;
    const started = loader.setTranscoderPath(href).init();
    own.onEnd(() => loader.dispose());
    await started;
    return loader;
  });
}

/** Enough for a file that is in a GPU's format already. */
export async function makeKtx2Loader(renderer: WebGLRenderer | undefined): Promise<KTX2Loader> {
  const { KTX2Loader } = await import('three/addons/loaders/KTX2Loader.js');
  return askGpu(renderer, (gpu) => new KTX2Loader().detectSupport(gpu as WebGLRenderer));
}

/**
 * Fetches and checks a decoder's files, and gives a manager that hands them to three's loader. Given an HTML
 * page or a broken module, the loader's worker would die in silence and the load never end.
 */
async function fetchDecoder(
  own: NgtAssetJob,
  name: string,
  folder: string,
  files: readonly string[],
): Promise<LoadingManager> {
  const copies = new Map<string, string>();
  const fetchCopy = async (url: string): Promise<void> => {
    const { bytes } = await own.download(url);
    if (url.endsWith('.wasm')) await WebAssembly.compile(bytes);
    const copy = URL.createObjectURL(new Blob([bytes]));
    copies.set(url, copy);
    own.onEnd(() => URL.revokeObjectURL(copy));
  };
  await Promise.all(
    files.map((file) =>
      fetchCopy(folder + file).catch(inPart(`the ${name} decoder "${folder + file}"`, ADVICE)),
    ),
  );
  return new LoadingManager().setURLModifier((url) => copies.get(url) ?? url);
}
