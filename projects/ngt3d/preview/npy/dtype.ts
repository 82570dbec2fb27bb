import type { Literal } from './literal';

export type Value = number | bigint | boolean;

/** The type of an array's elements. */
export interface Dtype {
  name: string;
  /** Bytes for each element, if that is known. */
  size?: number;
  /** Absent for a type whose values are not shown. */
  decode?: (view: DataView, offset: number) => Value;
  /** Rounds to the type's precision, if that is less than a double's. */
  narrow?: (value: number) => number;
}

type Decoder = (view: DataView, offset: number, little: boolean) => Value;

const DECODERS: Record<string, Decoder | undefined> = {
  b1: (view, at) => view.getUint8(at) !== 0,
  i1: (view, at) => view.getInt8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  i8: (view, at, little) => view.getBigInt64(at, little),
  u1: (view, at) => view.getUint8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  u8: (view, at, little) => view.getBigUint64(at, little),
  f2: (view, at, little) => fromHalf(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};
const NUMBERS: Record<string, string | undefined> = { i: 'int', u: 'uint', f: 'float', c: 'complex' };
const OTHERS: Record<string, string | undefined> = {
  b: 'bool',
  U: 'string',
  S: 'bytes',
  V: 'void',
  O: 'pickled objects',
  M: 'datetime',
  m: 'timedelta',
};

function fromHalf(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? 1024 + fraction : 2 * fraction) * 2 ** (exponent - 25);
}

export function dtypeOf(descr: Literal | undefined): Dtype {
  if (Array.isArray(descr)) {
    const fields = descr.map((field) =>
      Array.isArray(field)
        ? field
            .slice(0, 2)
            .map((part) => (Array.isArray(part) ? '…' : part))
            .join(' ')
        : '?',
    );
    return { name: `record (${fields.join(', ')})` };
  }
  if (typeof descr !== 'string') throw new Error('Its header is damaged: it gives no dtype.');
  const [, order, letter = '', digits = ''] = /^([<>|=]?)([a-zA-Z])(\d{0,9})(\[\w+\])?$/.exec(descr) ?? [];
  const name = NUMBERS[letter] ? `${NUMBERS[letter]}${Number(digits) * 8}` : OTHERS[letter];
  const decoder = DECODERS[letter + digits];
  return {
    name: name ? `${name} (${descr})` : descr,
    size: name && digits && letter !== 'O' ? Number(digits) * (letter === 'U' ? 4 : 1) : undefined,
    decode: decoder && ((view, offset) => decoder(view, offset, order !== '>')),
    narrow: letter === 'f' && digits !== '8' ? Math.fround : undefined,
  };
}

/** The shortest text that reads back as the same value: 0.1, where a float32 is 0.10000000149011612. */
export function formatValue(value: Value, { narrow }: Dtype): string {
  if (Object.is(value, -0)) return '-0';
  if (
    typeof value !== 'number' ||
    !narrow ||
    !Number.isFinite(value) ||
    (Math.abs(value) < 2 ** 24 && Number.isInteger(value))
  )
    return String(value);
  let digits = 1;
  while (digits < 9 && narrow(Number(value.toPrecision(digits))) !== value) digits++;
  return String(Number(value.toPrecision(digits)));
}
