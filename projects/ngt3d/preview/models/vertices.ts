import { BufferAttribute, Color, ShapeUtils, SRGBColorSpace, Vector2, Vector3 } from 'three';

/** Finding the ears of a polygon can take the square of this in time. */
const MOST_CORNERS = 1000;

/** Some exporters write the decimal comma of their locale. */
export function numberIn(word = ''): number {
  return word ? Number(word) || parseFloat(word.replace(',', '.')) : NaN;
}

/** Moves coordinates to the origin before they are rounded, since 32 bits hold those of a map only to half a metre. */
export function positionsOf(coordinates: readonly number[]): BufferAttribute {
  const step = 3 * Math.ceil(coordinates.length / 300);
  const middle = [0, 1, 2].map((axis) => {
    const some: number[] = [];
    for (let at = axis; at < coordinates.length; at += step) some.push(coordinates[at]);
    const sorted = some.filter(Number.isFinite).sort((a, b) => a - b);
    return sorted[sorted.length >> 1] ?? 0;
  });
  const moved = new Float32Array(coordinates.length);
  for (let at = 0; at < moved.length; at++) moved[at] = coordinates[at] - middle[at % 3];
  return new BufferAttribute(moved, 3);
}

/** Takes sRGB up to `full`, or else up to 1 or 255. All black is what exporters write for no colours. */
export function colorsOf(channels: readonly number[], full?: number): BufferAttribute | undefined {
  const highest = channels.reduce((most, value) => (value > most ? value : most), 0);
  if (!highest) return undefined;
  const scale = full ?? (highest > 2 ? 255 : 1);
  const [colors, color] = [new Float32Array(channels.length), new Color()];
  // A vertex with no colour is grey.
  const channel = (at: number): number =>
    Number.isNaN(channels[at]) ? 0.6 : Math.max(0, channels[at] / scale);
  for (let at = 0; at < channels.length; at += 3)
    color.setRGB(channel(at), channel(at + 1), channel(at + 2), SRGBColorSpace).toArray(colors, at);
  return new BufferAttribute(colors, 3);
}

/** The values of these vertices, one after another. */
export function gather({ array, itemSize }: BufferAttribute, vertices: readonly number[]): BufferAttribute {
  const values = new Float32Array(vertices.length * itemSize);
  let at = 0;
  for (const vertex of vertices)
    for (let part = 0; part < itemSize; part++)
      values[at++] = vertex < 0 ? 0 : (array[vertex * itemSize + part] ?? 0);
  return new BufferAttribute(values, itemSize);
}

const [normal, blade, edge, first] = Array.from({ length: 4 }, () => new Vector3());

/** Whether a fan from the first corner has a blade that is turned over. It leaves that corner in `first`, and the face's `normal`. */
function fanFolds(face: readonly number[], coordinates: readonly number[]): boolean {
  first.fromArray(coordinates, 3 * face[0]);
  const bladeAt = (at: number): Vector3 =>
    blade
      .fromArray(coordinates, 3 * face[at - 1])
      .sub(first)
      .cross(edge.fromArray(coordinates, 3 * face[at]).sub(first));
  normal.set(0, 0, 0);
  for (let at = 2; at < face.length; at++) normal.add(bladeAt(at));
  for (let at = 2; at < face.length; at++) if (bladeAt(at).dot(normal) < 0) return true;
  return false;
}

/** Cuts a face, also a concave one, into triangles of the same winding. They are given as places in `face`. */
export function triangulate(face: readonly number[], coordinates: readonly number[]): number[] {
  const fan: number[] = [];
  for (let at = 2; at < face.length; at++) fan.push(0, at - 1, at);
  if (face.length < 4 || face.length > MOST_CORNERS || !fanFolds(face, coordinates)) return fan;

  const corners = face.map((vertex) => new Vector3().fromArray(coordinates, 3 * vertex).sub(first));
  const across = corners.reduce((far, corner) => (corner.lengthSq() > far.lengthSq() ? corner : far));
  const up = normal.normalize().cross(across);
  const outline = corners.map((corner) => new Vector2(corner.dot(across), corner.dot(up)));
  const ears = ShapeUtils.triangulateShape(outline, []).flat();
  return ears.length ? ears : fan;
}
