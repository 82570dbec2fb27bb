import type { NgtAssetJob, NgtDownload } from 'ngt3d/kit';
import type { Texture } from 'three';
import { holdBasis, makeKtx2Loader } from '../loading/decoders';
import { expectGpuSupport } from '../loading/gpu-formats';
import { expectLength, inPart, textAt, viewOf } from '../loading/reading';

const [FORMAT_AT, LEVEL_COUNT_AT, LEVELS_AT, LEVEL_SIZE] = [12, 40, 80, 24];
/** The values of `vkFormat` that a Basis file has: none, or that of UASTC HDR. */
const BASIS_FORMATS = [0, 1000066000];

export async function decodeKtx2({ bytes }: NgtDownload, job: NgtAssetJob): Promise<Texture> {
  expectWholeKtx2(bytes);
  const isBasis = BASIS_FORMATS.includes(viewOf(bytes).getUint32(FORMAT_AT, true));
  const loader = await (isBasis ? holdBasis(job) : makeKtx2Loader(job.renderer));
  const texture = await new Promise<Texture>((resolve, reject) =>
    loader.parse(bytes.buffer, resolve, reject),
  ).catch(inPart('it is damaged, or in a format that three cannot read'));
  expectGpuSupport(texture, job.renderer);
  return texture;
}

function expectWholeKtx2(bytes: Uint8Array): void {
  if (textAt(bytes, 1, 6) !== 'KTX 20') throw new Error('it is not a KTX2 file');
  expectLength(bytes, LEVELS_AT);
  const view = viewOf(bytes);
  const end = LEVELS_AT + LEVEL_SIZE * Math.max(1, view.getUint32(LEVEL_COUNT_AT, true));
  expectLength(bytes, end);
  for (let at = LEVELS_AT; at < end; at += LEVEL_SIZE) {
    expectLength(bytes, Number(view.getBigUint64(at, true) + view.getBigUint64(at + 8, true)));
  }
}
