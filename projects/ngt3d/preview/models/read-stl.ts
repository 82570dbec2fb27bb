import { BufferGeometry, Mesh } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { decodeText } from '../reading/decode-text';
import { type Bytes, latin1, viewOf } from '../reading/source';
import { formatCount } from '../wording';
import type { Parsed } from './model';
import { clay } from './stand-ins';
import { numberIn, positionsOf } from './vertices';

const [FACES_AT, FACE_SIZE] = [84, 50];

/** three's loader trusts the count in the header, and takes whatever begins with "solid" for text. */
function checked(bytes: Bytes): ArrayBuffer | string {
  const faces = bytes.length < FACES_AT ? Infinity : viewOf(bytes).getUint32(FACES_AT - 4, true);
  const length = FACES_AT + faces * FACE_SIZE;
  if (length <= bytes.length) return length === bytes.length ? bytes.buffer : bytes.buffer.slice(0, length);
  if (!/^[^a-z]*solid[^]*(facet|endsolid)/i.test(latin1(bytes, 0, 1024).replaceAll('\0', ''))) {
    if (faces === Infinity) throw new Error('It is truncated, or not an STL file.');
    const held = Math.floor((bytes.length - FACES_AT) / FACE_SIZE);
    throw new Error(
      `It is truncated, or not an STL file: it has room for ${formatCount(held)} of ${formatCount(faces)} triangles.`,
    );
  }
  const text = decodeText(bytes).text.trim().toLowerCase();
  if (!text.slice(-1024).includes('endsolid')) throw new Error('It is truncated: it has no "endsolid".');
  return text;
}

function parseText(text: string): BufferGeometry {
  const coordinates: number[] = [];
  for (const [, x, y, z] of text
    .replace(/^[ \t]*(end)?solid(?!.*\bendloop).*/gm, '')
    .matchAll(/\svertex\s+(\S+)\s+(\S+)\s+(\S+)/g))
    coordinates.push(numberIn(x), numberIn(y), numberIn(z));
  if (coordinates.length % 9) throw new Error('It is damaged: a facet does not have three vertices.');
  return new BufferGeometry().setAttribute('position', positionsOf(coordinates));
}

export function readStl(bytes: Bytes): Parsed {
  const source = checked(bytes);
  // Many programs write normals that are zero or wrong.
  const geometry =
    typeof source === 'string' ? parseText(source) : new STLLoader().parse(source).deleteAttribute('normal');
  return { scene: new Mesh(geometry, clay(geometry.hasAttribute('color'))) };
}
