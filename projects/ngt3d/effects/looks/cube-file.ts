import type { NgtAssetReader } from 'ngt3d/kit';
import { Data3DTexture, DataUtils, HalfFloatType, LinearFilter, Vector3 } from 'three';

/** A table of colours, and the range of input that it spans. */
export interface Cube {
  readonly texture: Data3DTexture;
  readonly min: Vector3;
  readonly max: Vector3;
}

/** The largest that the format allows. */
const LARGEST = 256;
const LARGEST_HALF_FLOAT = 65504;

/** Reads a `.cube` file with a 3D table. */
export const cubeReader: NgtAssetReader<Cube> = {
  key: 'ngt3d-cube',
  async read(url, job) {
    const cube = parseCube(textOf((await job.download(url)).bytes));
    job.onEnd(() => cube.texture.dispose());
    return cube;
  },
};

/** Windows saves "Unicode" as UTF-16, where every other byte of such a file is zero. */
function textOf(bytes: Uint8Array): string {
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  return new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8').decode(bytes);
}

function parseCube(text: string): Cube {
  const [min, max] = [new Vector3(0, 0, 0), new Vector3(1, 1, 1)];
  const values: number[] = [];
  let size = 0;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [first, ...rest] = line.replace(/#.*/, '').trim().split(/\s+/);
    const numbers = (words: string[], count: number): number[] => {
      const found = words.map(Number);
      if (found.length === count && found.every(Number.isFinite)) return found;
      const wanted = count === 1 ? 'a number' : `${count} numbers`;
      throw new Error(`line ${index + 1} should have ${wanted}, not "${line.trim().slice(0, 40)}"`);
    };
    const keyword = first.toUpperCase();
    if (keyword === 'LUT_1D_SIZE') throw new Error('it has a 1D table, and only a 3D one can be used');
    if (keyword === 'LUT_3D_SIZE') [size] = numbers(rest, 1);
    else if (keyword === 'DOMAIN_MIN') min.fromArray(numbers(rest, 3));
    else if (keyword === 'DOMAIN_MAX') max.fromArray(numbers(rest, 3));
    else if (keyword === 'LUT_3D_INPUT_RANGE')
      numbers(rest, 2).forEach((end, at) => [min, max][at].setScalar(end));
    // Any other word is a title, or a note of the program that wrote the file.
    else if (/^([-+.\d]|NAN$|INF)/.test(keyword)) values.push(...numbers([first, ...rest], 3));
  }
  if (size === 0) throw new Error('it has no LUT_3D_SIZE, so it is no .cube file');
  if (!Number.isInteger(size) || size < 2 || size > LARGEST)
    throw new Error(`its LUT_3D_SIZE should be a whole number from 2 to ${LARGEST}, not ${size}`);
  if (values.length !== 3 * size ** 3)
    throw new Error(`a table of size ${size} has ${size ** 3} colours, and it has ${values.length / 3}`);
  if (!(min.x < max.x && min.y < max.y && min.z < max.z)) throw new Error('its domain ends before it begins');
  return { texture: createTexture(values, size), min, max };
}

/** Unlike whole floats, half floats can be filtered on every GPU. */
function createTexture(values: readonly number[], size: number): Data3DTexture {
  const data = new Uint16Array(4 * size ** 3);
  values.forEach((value, at) => {
    const clamped = Math.max(-LARGEST_HALF_FLOAT, Math.min(value, LARGEST_HALF_FLOAT));
    data[at + Math.floor(at / 3)] = DataUtils.toHalfFloat(clamped);
  });
  const texture = new Data3DTexture(data, size, size, size);
  return Object.assign(texture, {
    type: HalfFloatType,
    minFilter: LinearFilter,
    magFilter: LinearFilter,
    needsUpdate: true,
  });
}
