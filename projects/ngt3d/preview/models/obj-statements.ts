import { formatCount } from '../wording';
import { numberIn, triangulate } from './vertices';

/** The corners of what is drawn with one material, as indexes from 0. An absent one is -1. */
export interface Corners {
  vertices: number[];
  uvs: number[];
  normals: number[];
}

/** One `o` or `g`: its triangles (`f`), segments (`l`) and points (`p`), by the names of their materials. */
export type ObjObject = Record<'f' | 'l' | 'p', Map<string, Corners>>;

export interface Obj {
  coordinates: number[];
  colors: number[];
  uvs: number[];
  normals: number[];
  objects: ObjObject[];
  hasFreeForms: boolean;
}

const newObject = (): ObjObject => ({ f: new Map(), l: new Map(), p: new Map() });

/** A file counts from 1, or back from the latest. */
function indexIn(word: string | undefined, count: number): number {
  const number = (word && parseInt(word, 10)) || 0;
  return number < 0 ? count + number : number - 1;
}

function addVertex({ coordinates, colors }: Obj, words: readonly string[]): void {
  coordinates.push(numberIn(words[0]), numberIn(words[1]), numberIn(words[2]));
  if (words.length < 6) return;
  while (colors.length < coordinates.length - 3) colors.push(NaN);
  colors.push(numberIn(words[3]), numberIn(words[4]), numberIn(words[5]));
}

function addCorners(obj: Obj, kind: keyof ObjObject, words: readonly string[], corners: Corners): void {
  const parts = words.map((word) => (word.includes('/') ? word.split('/') : [word]));
  const vertices = parts.map(([word]) => indexIn(word, obj.coordinates.length / 3));
  const order =
    kind === 'f'
      ? triangulate(vertices, obj.coordinates)
      : vertices.flatMap((_, at) => (kind === 'p' ? at : at ? [at - 1, at] : []));
  for (const at of order) {
    corners.vertices.push(vertices[at]);
    corners.uvs.push(indexIn(parts[at][1], obj.uvs.length / 2));
    corners.normals.push(indexIn(parts[at][2], obj.normals.length / 3));
  }
}

/** Reads a text with LF line ends, and passes over the statements that it does not know. */
export function parseObj(text: string): Obj {
  const obj: Obj = {
    coordinates: [],
    colors: [],
    uvs: [],
    normals: [],
    objects: [newObject()],
    hasFreeForms: false,
  };
  let material = '';
  for (const [, key, rest] of text.matchAll(/^[ \t]*(v[nt]?|[flpog]|usemtl|curv|surf)(?![^ \t\n])(.*)/gm)) {
    const words = (rest.includes('#') ? rest.slice(0, rest.indexOf('#')) : rest).match(/\S+/g) ?? [];
    if (key === 'v') addVertex(obj, words);
    else if (key === 'vt') obj.uvs.push(numberIn(words[0]), numberIn(words[1]) || 0);
    else if (key === 'vn') obj.normals.push(numberIn(words[0]), numberIn(words[1]), numberIn(words[2]));
    else if (key === 'usemtl') material = rest.trim();
    else if (key === 'o' || key === 'g') obj.objects.push(newObject());
    else if (key === 'f' || key === 'l' || key === 'p') {
      const drawn = obj.objects[obj.objects.length - 1][key];
      const corners = drawn.get(material) ?? { vertices: [], uvs: [], normals: [] };
      addCorners(obj, key, words, corners);
      if (corners.vertices.length) drawn.set(material, corners);
    } else obj.hasFreeForms = true;
  }
  expectVertices(obj);
  while (obj.colors.length && obj.colors.length < obj.coordinates.length) obj.colors.push(NaN);
  return obj;
}

function expectVertices({ objects, coordinates }: Obj): void {
  const count = coordinates.length / 3;
  for (const { vertices } of objects.flatMap(({ f, l, p }) => [
    ...f.values(),
    ...l.values(),
    ...p.values(),
  ])) {
    if (vertices.some((vertex) => vertex < 0 || vertex >= count))
      throw new Error(`It is damaged: a face names a vertex that is missing. It has ${formatCount(count)}.`);
  }
}
