import { BufferGeometry, Float32BufferAttribute, LineSegments, Mesh, Points } from 'three';
import type { Bytes } from '../reading/source';
import { plural } from '../wording';
import type { Parsed } from './model';
import { type Element, openPly, type Ply } from './ply-elements';
import { clay, dots, wire } from './stand-ins';
import { colorsOf, gather, positionsOf, triangulate } from './vertices';

/** The values of some properties, row after row. */
interface Columns {
  at: number[];
  values: number[];
  /** The value of a full colour channel, if the type tells. */
  full?: number;
}

const NAMES = {
  position: ['x y z', 'px py pz', 'posx posy posz'],
  normal: ['nx ny nz', 'normal_x normal_y normal_z', 'normalx normaly normalz'],
  color: [
    'red green blue',
    'diffuse_red diffuse_green diffuse_blue',
    'r g b',
    'diffuse_r diffuse_g diffuse_b',
  ],
  harmonics: ['f_dc_0 f_dc_1 f_dc_2'],
  ends: ['vertex1 vertex2'],
};
/** The spherical harmonic of degree 0, by which a Gaussian splat gives its colour. */
const HARMONIC = 0.5 / Math.sqrt(Math.PI);

/** What is drawn of an element. */
type Rows = Record<keyof typeof NAMES, Columns> & { lists: number[][] };

function columnsOf({ properties }: Element, spellings: readonly string[]): Columns {
  const places = spellings.map((names) =>
    names.split(' ').map((wanted) => properties.findIndex(({ name }) => name === wanted)),
  );
  const at = places.find((found) => !found.includes(-1)) ?? [];
  const type: string | undefined = properties[at[0]]?.type;
  return { at, values: [], full: type?.startsWith('Float') ? undefined : type === 'Uint16' ? 65_535 : 255 };
}

function readRows(element: Element, next: Ply['next']): Rows {
  const columns = Object.entries(NAMES).map(([key, names]) => [key, columnsOf(element, names)] as const);
  const present = columns.map(([, one]) => one).filter(({ at }) => at.length);
  const listNamed = (pattern: RegExp): number =>
    element.properties.findIndex(({ name, countType }) => countType && pattern.test(name));
  const listAt = listNamed(listNamed(/^vertex_ind/) < 0 ? /^(?!texcoord)/ : /^vertex_ind/);
  const [row, lists]: [number[], number[][]] = [[], []];
  for (let index = 0; index < element.count; index++) {
    element.properties.forEach(({ type, countType }, at) => {
      row[at] = next(countType ?? type);
      if (!countType) return;
      if (!Number.isInteger(row[at]) || row[at] < 0)
        throw new Error(`It is damaged: a ${element.name} has a list of ${row[at]} values.`);
      const list: number[] = [];
      while (list.length < row[at]) list.push(next(type));
      if (at === listAt) lists.push(list);
    });
    for (const { at, values } of present) for (const place of at) values.push(row[place]);
  }
  return { ...Object.fromEntries(columns), lists } as Rows;
}

/** An index of -1 begins another strip. */
function trianglesOfStrips(strip: readonly number[]): number[][] {
  let start = 0;
  return strip.flatMap((vertex, at) => {
    if (vertex < 0) start = at + 1;
    if (at - start < 2) return [];
    const turned = (at - start) % 2;
    return [[strip[at - 2 + turned], strip[at - 1 - turned], vertex]];
  });
}

/** Reads faces or strips; failing those, edges; and failing those, the vertices as a point cloud. */
export function readPly(bytes: Bytes): Parsed {
  const { elements, next } = openPly(bytes);
  const rows = new Map(elements.map((element) => [element.name, readRows(element, next)]));
  const [vertex, face] = [rows.get('vertex'), rows.get('face')];
  const coordinates = vertex?.position.values ?? [];
  const vertices = coordinates.length / 3;
  const geometry = new BufferGeometry().setAttribute('position', positionsOf(coordinates));
  const colors =
    vertex &&
    (colorsOf(vertex.color.values, vertex.color.full) ??
      colorsOf(
        vertex.harmonics.values.map((value) => 0.5 + HARMONIC * value),
        1,
      ));
  if (colors) geometry.setAttribute('color', colors);

  const faces = (face?.lists ?? []).concat(rows.get('tristrips')?.lists.flatMap(trianglesOfStrips) ?? []);
  const edges = rows.get('edge')?.ends.values ?? [];
  if ([...faces, edges].some((list) => list.some((index) => !(index >= 0 && index < vertices))))
    throw new Error('It is damaged: a face names a vertex that is missing.');
  const [corners, owners]: number[][] = [[], []];
  faces.forEach((list, owner) => {
    for (const at of triangulate(list, coordinates)) {
      corners.push(list[at]);
      if (face?.color.values.length) owners.push(owner);
    }
  });

  if (corners.length) {
    if (vertex?.normal.values.length)
      geometry.setAttribute('normal', new Float32BufferAttribute(vertex.normal.values, 3));
    geometry.setIndex(corners);
    const ofFaces = face && colorsOf(face.color.values, face.color.full);
    const shown = ofFaces ? geometry.toNonIndexed().setAttribute('color', gather(ofFaces, owners)) : geometry;
    return { scene: new Mesh(shown, clay(shown.hasAttribute('color'))), vertices };
  }
  if (edges.length) return { scene: new LineSegments(geometry.setIndex(edges), wire(!!colors)) };

  // A depth camera writes NaN where it saw nothing.
  const seen: number[] = [];
  for (let at = 0; at < vertices; at++)
    if (Number.isFinite(coordinates[3 * at] + coordinates[3 * at + 1] + coordinates[3 * at + 2]))
      seen.push(at);
  const lost = vertices - seen.length;
  return {
    scene: new Points(lost ? geometry.setIndex(seen) : geometry, dots(!!colors)),
    notes: lost ? [`Left out: ${plural(lost, 'point')} with a coordinate that is not a number.`] : [],
  };
}
