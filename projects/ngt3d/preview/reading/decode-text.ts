import { latin1 } from './source';

/** Text, and what its reader should know of a guess. */
export interface Decoded {
  text: string;
  doubt?: string;
}

const SAMPLE = 4096;
const OTHER_FORMATS: [start: string, name: string][] = [
  ['PK\x03\x04', 'a ZIP archive, such as an Excel or Word document'],
  ['\xd0\xcf\x11\xe0', 'an old Excel or Word document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a PNG picture'],
];

/** Decodes a file as people save it, with LF line ends and no BOM. If it is `cut`, a partial character is dropped. */
export function decodeText(bytes: Uint8Array, cut = false, contentType = ''): Decoded {
  const start = latin1(bytes, 0, SAMPLE);
  const other = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (other) throw new Error(`It is not text but ${other[1]}.`);

  const decode = (encoding: string): string => new TextDecoder(encoding).decode(bytes, { stream: cut });
  const wide = wideEncodingOf(start);
  const { text, doubt }: Decoded = wide?.startsWith('utf-32')
    ? { text: decodeUtf32(bytes, wide === 'utf-32le') }
    : wide
      ? { text: decode(wide) }
      : decodeNarrow(bytes, cut, contentType);

  const sample = text.slice(0, SAMPLE);
  // eslint-disable-next-line no-control-regex -- They are what tells binary data from text.
  if (count(sample, /[\0-\x07\x0e-\x19]/g) > Math.max(1, sample.length / 20))
    throw new Error('It is binary data, not text.');
  // Some programs write CR CR LF, and end a file with Ctrl-Z.
  const clean = text.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  return { text: clean.endsWith('\x1a') ? clean.slice(0, -1) : clean, doubt };
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** By the byte-order mark, or else by the zeros in the upper halves of Latin letters. */
function wideEncodingOf(start: string): string | undefined {
  if (start.startsWith('\xff\xfe\0\0')) return 'utf-32le';
  if (start.startsWith('\0\0\xfe\xff')) return 'utf-32be';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  for (let at = 0; at < start.length; at++) if (start[at] === '\0') zeros[at % 2]++;
  if (Math.max(...zeros) < Math.max(2, start.length / 8) || Math.min(...zeros) > Math.max(...zeros) / 8)
    return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = view.getUint32(index * 4, littleEndian);
    return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }).join('');
}

function decodeNarrow(bytes: Uint8Array, stream: boolean, contentType: string): Decoded {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream }) };
  } catch {
    const declared = decoderFor(/charset="?([\w-]+)/i.exec(contentType)?.[1]);
    if (declared && declared.encoding !== 'utf-8') return { text: declared.decode(bytes, { stream }) };
    const text = new TextDecoder().decode(bytes, { stream });
    const first = text.search(/[\x80-\uffff]/);
    const sample = text.slice(first, first + 256 * SAMPLE);
    if (
      (bytes[0] === 0xef && bytes[1] === 0xbb) ||
      count(sample, /[\x80-\ufffc]/g) > count(sample, /\ufffd/g)
    ) {
      return { text, doubt: 'Some bytes are not valid UTF-8, and are shown as \ufffd.' };
    }
    return {
      text: new TextDecoder('windows-1252').decode(bytes),
      doubt: 'It is not UTF-8, and was read as Windows-1252. If letters look wrong, save it as UTF-8.',
    };
  }
}

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}
