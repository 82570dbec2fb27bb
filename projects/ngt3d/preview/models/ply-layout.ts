import { decodeText } from '../reading/decode-text';
import { type Bytes, latin1, viewOf } from '../reading/source';

interface Element {
  name: string;
  count: number;
  /** The bytes of each value, after those of its count if it is a list. */
  properties: { size: number; countSize?: number }[];
}

const TRUNCATED = 'It is truncated: it has fewer vertices or faces than its header says.';

function sizeOf(type: string): number {
  const named: Record<string, number | undefined> = { char: 1, short: 2, int: 4, float: 4, double: 8 };
  const size = named[type.replace(/^u/, '')] ?? Number(/^(?:u?int|float)(8|16|32|64)$/.exec(type)?.[1]) / 8;
  if (!size) throw new Error(`Its header is damaged: "${type}" is not a type.`);
  return size;
}

function elementsIn(header: string): Element[] {
  const elements: Element[] = [];
  for (const line of header.split(/[\r\n]+/)) {
    const [word, first, second, third] = line.trim().split(/\s+/);
    if (word === 'element') elements.push({ name: first, count: Number(second), properties: [] });
    if (word !== 'property') continue;
    elements
      .at(-1)
      ?.properties.push(
        first === 'list' ? { countSize: sizeOf(second), size: sizeOf(third) } : { size: sizeOf(first) },
      );
  }
  if (
    elements.some(
      ({ count, properties }) => !Number.isInteger(count) || count < 0 || (count && !properties.length),
    )
  ) {
    throw new Error('Its header is damaged: an element has no count or no properties.');
  }
  return elements;
}

function expectWholeBinary(bytes: Bytes, start: number, elements: readonly Element[], little: boolean): void {
  const view = viewOf(bytes);
  let at = start;
  for (const { count, properties } of elements) {
    for (let index = 0; index < count; index++) {
      for (const { size, countSize = 0 } of properties) {
        if (at + countSize > bytes.length) throw new Error(TRUNCATED);
        const length = !countSize
          ? 1
          : countSize === 1
            ? bytes[at]
            : countSize === 2
              ? view.getUint16(at, little)
              : view.getUint32(at, little);
        at += countSize + length * size;
      }
    }
  }
  if (at > bytes.length) throw new Error(TRUNCATED);
}

/** Checks a PLY file against its header, which three's loader trusts, and gives what to hand to that. */
export function checkPly(bytes: Bytes): { source: ArrayBuffer; vertices: number; faces: number } {
  const start = latin1(bytes, 0, 65_536);
  const binary = /^format +binary_(little|big)_endian/m.exec(start);
  const text = binary ? start : decodeText(bytes).text.trimStart();
  if (!/^ply\s/.test(text)) throw new Error('It is not a PLY file: it does not begin with "ply".');
  const end = /[\r\n]end_header(\r\n|\r|\n|$)/.exec(text);
  if (!end) throw new Error('It is truncated within its header.');
  const elements = elementsIn(text.slice(0, end.index));
  const dataAt = end.index + end[0].length;

  if (binary) expectWholeBinary(bytes, dataAt, elements, binary[1] === 'little');
  else {
    const words = /\S+/g;
    words.lastIndex = dataAt;
    for (const { count, properties } of elements) {
      for (let index = 0; index < count; index++) {
        for (const { countSize } of properties) {
          const word = words.exec(text)?.[0];
          if (word === undefined) throw new Error(TRUNCATED);
          for (let left = countSize ? Number(word) : 0; left > 0; left--)
            if (!words.test(text)) throw new Error(TRUNCATED);
        }
      }
    }
  }
  const countOf = (wanted: string): number => elements.find(({ name }) => name === wanted)?.count ?? 0;
  const source = binary ? bytes.buffer : new TextEncoder().encode(text).buffer;
  return { source, vertices: countOf('vertex'), faces: countOf('face') };
}
