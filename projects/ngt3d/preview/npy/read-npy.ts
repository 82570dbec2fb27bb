import type { NgtPreviewFile } from '../reading/preview-file';
import { join, latin1, type Source, viewOf } from '../reading/source';
import { formatCount, TooLarge } from '../wording';
import { type Dtype, dtypeOf, type Value } from './dtype';
import { parseLiteral } from './literal';

interface Header {
  version: string;
  dtype: Dtype;
  shape: bigint[];
  count: bigint;
  fortran: boolean;
  dataOffset: number;
}

export interface Npy extends Header {
  /** The first values, if they can be decoded. */
  values?: Value[];
  /** Whether `values` follow the first index fastest, because rows lie too far apart to read. */
  storageOrder?: boolean;
}

const MOST_VALUES = 1024;
const MOST_DIMENSIONS = 64;
/** The magic, the version, and the longer form of the header's length. */
const PREAMBLE = 12;

async function readHeader(file: NgtPreviewFile, sureSize: () => number): Promise<Header> {
  const { npyHeader, npyData } = file.limits;
  let bytes = await file.read(0, Math.max(npyHeader, PREAMBLE));
  if (!bytes.length) throw new Error('The file is empty.');
  if (latin1(bytes, 0, 2) === 'PK')
    throw new Error('It is a ZIP archive, such as an .npz file, and not one NPY array.');
  if (!'\x93NUMPY'.startsWith(latin1(bytes, 0, 6)))
    throw new Error('It is not an NPY file: it lacks the magic "\\x93NUMPY".');
  if (bytes.length < PREAMBLE) throw new Error('It is truncated within its header.');
  const [major, minor] = bytes.subarray(6, 8);
  if (major < 1 || major > 3)
    throw new Error(`It is of NPY version ${major}.${minor}; only 1 to 3 are known.`);

  const start = major === 1 ? 10 : 12;
  const dataOffset =
    start + (major === 1 ? viewOf(bytes).getUint16(8, true) : viewOf(bytes).getUint32(8, true));
  if (dataOffset > bytes.length && dataOffset <= sureSize()) {
    if (dataOffset > npyData) throw new TooLarge('Its header', npyData, dataOffset);
    bytes = join([bytes, await file.read(bytes.length, dataOffset - bytes.length, npyData)]);
  }
  if (dataOffset > bytes.length) throw new Error('It is truncated within its header.');

  const source = bytes.subarray(start, dataOffset);
  const fields = parseLiteral(major === 3 ? new TextDecoder().decode(source) : latin1(source));
  if (!(fields instanceof Map)) throw new Error('Its header is damaged: it is not a dictionary.');
  const [shape, fortran] = [fields.get('shape'), fields.get('fortran_order')];
  if (
    !Array.isArray(shape) ||
    shape.length > MOST_DIMENSIONS ||
    !shape.every((side): side is bigint => typeof side === 'bigint' && side >= 0n)
  ) {
    throw new Error('Its header is damaged: the shape is not a tuple of sizes.');
  }
  if (typeof fortran !== 'boolean')
    throw new Error('Its header is damaged: fortran_order is not True or False.');
  const count = shape.reduce((product, side) => product * side, 1n);
  return {
    version: `${major}.${minor}`,
    dtype: dtypeOf(fields.get('descr')),
    shape,
    count,
    fortran,
    dataOffset,
  };
}

/** Where the element that is `index` in row-major order is stored in Fortran order. */
function fortranIndex(index: number, shape: readonly bigint[]): number {
  let [rest, stored] = [index, 0];
  for (const side of shape.map(Number).reverse()) {
    stored = stored * side + (rest % side);
    rest = Math.floor(rest / side);
  }
  return stored;
}

export async function readNpy(file: NgtPreviewFile, source: Source): Promise<Npy> {
  const sureSize = (): number => (source.sizeIsInDoubt() ? undefined : file.size) ?? Infinity;
  const header = await readHeader(file, sureSize);
  const {
    dtype: { size = 0, decode },
    shape,
    count,
    fortran,
    dataOffset,
  } = header;
  const { npyHeader, npyData } = file.limits;
  const needed = count * BigInt(size);
  const truncated = (held: number): Error =>
    new Error(
      `It is truncated: its shape needs ${formatCount(needed)} bytes of data, and it has ${formatCount(held)}.`,
    );
  if (sureSize() - dataOffset < needed) throw truncated(sureSize() - dataOffset);
  if ((file.size ?? Infinity) - dataOffset < needed)
    file.note(
      'It may be truncated: the server announces fewer bytes than its shape needs, unless it compresses them.',
    );
  if (!decode) return header;

  const transposed = fortran && shape.filter((side) => side > 1n).length > 1;
  const reorder = transposed && needed <= npyData;
  const shown = Math.min(Number(count), MOST_VALUES, Math.floor(npyData / size));
  const length = reorder ? Number(needed) : shown * size;
  const bytes = length ? await file.read(dataOffset, length, Math.max(npyData, npyHeader)) : new Uint8Array();
  if (bytes.length < length) throw truncated(bytes.length);
  const view = viewOf(bytes);
  const values = Array.from({ length: shown }, (_, index) =>
    decode(view, (reorder ? fortranIndex(index, shape) : index) * size),
  );
  return { ...header, values, storageOrder: transposed && !reorder };
}
