import type { NgtAssetReader } from 'ngt3d/kit';
import { Vector3 } from 'three';

/** Reads a text file with `x y z` or `x,y,z` on each line. A `#` begins a comment. */
export const routeReader: NgtAssetReader<readonly Vector3[]> = {
  key: 'ngt3d-route',
  async read(url, job) {
    const { bytes } = await job.download(url);
    const lines = new TextDecoder(encodingOf(bytes)).decode(bytes).split(/\r\n|\r|\n/);
    const points = lines.flatMap((line, index) => pointOf(line.split('#')[0].trim(), index + 1) ?? []);
    if (points.length < 2) throw new Error(`a route needs two points or more, and it has ${points.length}`);
    return points;
  },
};

/** UTF-16 shows in its byte order mark, or else in the zero byte of the first character. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function pointOf(text: string, line: number): Vector3 | null {
  if (!text) return null;
  const numbers = text.split(text.includes(',') ? ',' : /\s+/).map((field) => Number(field.trim() || NaN));
  if (numbers.length === 3 && numbers.every(Number.isFinite)) return new Vector3(...numbers);
  throw new Error(`line ${line} should be three numbers, not "${text.slice(0, 40)}"`);
}
