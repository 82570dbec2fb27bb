// three's loader for this format has another name in r170 than in r180, and takes a truncated file for whole.
import { DataUtils } from 'three';
import { expectLength } from '../loading/reading';

/** Half-float RGBA, from the top row down. */
export interface RadianceImage {
  data: Uint16Array;
  width: number;
  height: number;
}

const HEADER = /^#\?[^]*?\n\r?\n([-+])Y +(\d+) +\+X +(\d+)\r?\n/;
const LARGEST_HALF = 65504;
const LARGEST_SIDE = 32767;

/** Reads a Radiance picture (`.hdr`), flat or run-length encoded. */
export function readRadiance(bytes: Uint8Array): RadianceImage {
  // One character for each byte, so that the match is as long as the header.
  const match = HEADER.exec(String.fromCharCode(...bytes.subarray(0, 16384)));
  if (!match) throw new Error('it is not a Radiance picture, or is truncated within its header');
  const [header, direction] = match;
  if (/^FORMAT=(?!32-bit_rle_rgbe)/m.test(header)) throw new Error('its colours are not RGBE');
  const [height, width] = [Number(match[2]), Number(match[3])];
  if (![width, height].every((side) => side > 0 && side <= LARGEST_SIDE)) {
    throw new Error(`its size, ${width} × ${height}, is not one that a texture can have`);
  }
  // At best a run packs 127 values into two bytes. This keeps a false header from claiming gigabytes.
  expectLength(bytes, header.length + Math.floor((width * height * 8) / 127));

  const data = new Uint16Array(width * height * 4).fill(DataUtils.toHalfFloat(1));
  const row = new Uint8Array(width * 4);
  for (let y = 0, at = header.length; y < height; y++) {
    at = readRow(bytes, at, row);
    const start = (direction === '-' ? y : height - 1 - y) * row.length;
    for (let x = 0; x < row.length; x += 4) {
      const scale = 2 ** (row[x + 3] - 128) / 255;
      for (let index = x; index < x + 3; index++) {
        data[start + index] = DataUtils.toHalfFloat(Math.min(row[index] * scale, LARGEST_HALF));
      }
    }
  }
  return { data, width, height };
}

/** Fills `row` with RGBE pixels, and gives the place of the next row. */
function readRow(bytes: Uint8Array, start: number, row: Uint8Array): number {
  const width = row.length / 4;
  const encoded =
    bytes[start] === 2 && bytes[start + 1] === 2 && bytes[start + 2] * 256 + bytes[start + 3] === width;
  if (!encoded || width < 8) {
    expectLength(bytes, start + row.length);
    row.set(bytes.subarray(start, start + row.length));
    return start + row.length;
  }
  let at = start + 4;
  for (let channel = 0; channel < 4; channel++) {
    for (let x = 0; x < width;) {
      expectLength(bytes, at + 2);
      const repeats = bytes[at] > 128;
      const count = bytes[at++] - (repeats ? 128 : 0);
      if (count === 0 || x + count > width) throw new Error('it is damaged: a run does not fit its row');
      for (let index = 0; index < count; index++) row[x++ * 4 + channel] = bytes[repeats ? at : at + index];
      at += repeats ? 1 : count;
    }
  }
  expectLength(bytes, at);
  return at;
}
