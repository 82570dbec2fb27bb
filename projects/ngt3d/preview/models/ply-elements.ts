import { decodeText } from '../reading/decode-text';
import { type Bytes, latin1, viewOf } from '../reading/source';
import { numberIn } from './vertices';

type NumberType = `${'Int' | 'Uint'}${8 | 16 | 32}` | `Float${32 | 64}`;

export interface Property {
  name: string;
  type: NumberType;
  /** The type of a list's length. */
  countType?: NumberType;
}

export interface Element {
  name: string;
  count: number;
  properties: Property[];
}

/** An opened PLY file. `next` gives the values of its elements, one by one. */
export interface Ply {
  elements: Element[];
  next(type: NumberType): number;
}

const TRUNCATED = 'It is truncated: it has fewer vertices or faces than its header says.';
const SIZED_NAMES: Record<string, string | undefined> = {
  char: 'int8',
  uchar: 'uint8',
  short: 'int16',
  ushort: 'uint16',
  int: 'int32',
  uint: 'uint32',
  float: 'float32',
  double: 'float64',
};
const BYTES = { Int8: 1, Uint8: 1, Int16: 2, Uint16: 2, Int32: 4, Uint32: 4, Float32: 4, Float64: 8 };

function typeOf(name = ''): NumberType {
  const sized = SIZED_NAMES[name] ?? name;
  const type = Object.keys(BYTES).find((known) => known.toLowerCase() === sized);
  if (!type) throw new Error(`Its header is damaged: "${name}" is not a type.`);
  return type as NumberType;
}

function elementsIn(header: string): Element[] {
  const elements: Element[] = [];
  for (const line of header.toLowerCase().split(/[\r\n]+/)) {
    const [word, first, second, third, fourth] = line.trim().split(/\s+/);
    if (word === 'element') elements.push({ name: first, count: Number(second), properties: [] });
    if (word !== 'property') continue;
    const property =
      first === 'list'
        ? { name: fourth, countType: typeOf(second), type: typeOf(third) }
        : { name: second, type: typeOf(first) };
    elements.at(-1)?.properties.push(property);
  }
  if (
    elements.some(
      ({ count, properties }) => !Number.isInteger(count) || count < 0 || (count && !properties.length),
    )
  )
    throw new Error('Its header is damaged: an element has no count or no properties.');
  return elements;
}

function binaryValues(bytes: Bytes, start: number, little: boolean): Ply['next'] {
  const view = viewOf(bytes);
  const readers = Object.fromEntries(
    (Object.keys(BYTES) as NumberType[]).map((type) => [type, view[`get${type}`].bind(view)]),
  ) as Record<NumberType, DataView['getInt16']>;
  let at = start;
  return (type) => {
    at += BYTES[type];
    if (at > bytes.length) throw new Error(TRUNCATED);
    return readers[type](at - BYTES[type], little);
  };
}

function writtenValues(text: string, start: number): Ply['next'] {
  const words = /\S+/g;
  words.lastIndex = start;
  return () => {
    const word = words.exec(text)?.[0];
    if (word === undefined) throw new Error(TRUNCATED);
    return numberIn(word);
  };
}

export function openPly(bytes: Bytes): Ply {
  const start = latin1(bytes, 0, 65_536);
  const binary = /^format\s+binary_(little|big)_endian/m.exec(start);
  const text = binary ? start : decodeText(bytes).text.trimStart();
  if (!/^ply\s/i.test(text)) throw new Error('It is not a PLY file: it does not begin with "ply".');
  // The data after a lone CR may begin with the byte of an LF.
  const end = (/^ply\r(?!\n)/i.test(text) ? /\rend_header\r/ : /\n[ \t]*end_header[ \t]*(\r?\n|$)/i).exec(
    text,
  );
  if (!end) throw new Error('It is truncated within its header.');
  const dataAt = end.index + end[0].length;
  return {
    elements: elementsIn(text.slice(0, end.index)),
    next: binary ? binaryValues(bytes, dataAt, binary[1] === 'little') : writtenValues(text, dataAt),
  };
}
