import { BufferAttribute, BufferGeometry, type Sphere, type TypedArray } from 'three';
import { type Attribute, GeometryMark } from './geometry-mark';
import { mix, Pool, type Pooled } from './pool';
import { Sightings } from './sightings';

/** The numbers of an attribute or index, side by side. */
interface Part {
  readonly name: string;
  readonly itemSize: number;
  readonly normalized: boolean;
  readonly array: TypedArray;
}

/** The attributes that three's own materials read, and that a `GeometryMark` watches. */
const READ = ['position', 'normal', 'tangent', 'color', 'uv', 'uv1', 'uv2', 'uv3'];
const INDEX = 'index';
/** Above this, the copy that a batch keeps would cost more than the draw call. */
const MAX_VERTICES = 65_536;
/** A geometry that changes twice within this many surveys draws alone until it has rested as long. */
const REST = 30;

function partOf(name: string, attribute: Attribute): Part {
  const { itemSize, normalized, count } = attribute;
  let { array } = attribute;
  if ('data' in attribute) {
    const { data, offset } = attribute;
    array = array.slice(0, count * itemSize);
    for (let index = 0; index < array.length; index++) {
      array[index] = data.array[Math.floor(index / itemSize) * data.stride + offset + (index % itemSize)];
    }
  }
  return { name, itemSize, normalized, array };
}

function isSamePart(a: Part, b: Part): boolean {
  const [first, second] = [a.array, b.array];
  if (a.name !== b.name || a.itemSize !== b.itemSize || a.normalized !== b.normalized) return false;
  if (first.constructor !== second.constructor || first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}

function obstacleOf(geometry: BufferGeometry): string | null {
  const attributes = READ.flatMap((name) => geometry.attributes[name] ?? []);
  const { position } = geometry.attributes;
  if (!position?.count || geometry.index?.count === 0) return 'its geometry is empty';
  if (position.count > MAX_VERTICES) return `its geometry has over ${MAX_VERTICES} vertices`;
  const isOdd = (attribute: Attribute): boolean =>
    !attribute.array ||
    attribute.count !== position.count ||
    'isInstancedBufferAttribute' in attribute ||
    'isFloat16BufferAttribute' in attribute ||
    'isStorageBufferAttribute' in attribute;
  const isPlain =
    !('isInstancedBufferGeometry' in geometry) && geometry.index?.array !== null && !attributes.some(isOdd);
  return isPlain ? null : 'its geometry has attributes of a special kind';
}

/** The batch's own copy of a geometry, which stands for all that have the same numbers. */
export class Shape implements Pooled {
  usedIn = 0;
  readonly geometry = new BufferGeometry();
  readonly sphere: Sphere;
  /** Shapes of one layout can share a `BatchedMesh`. Null for one that draws only a range. */
  readonly layout: string | null;
  private readonly parts: Part[];

  constructor(
    parts: readonly Part[],
    range: BufferGeometry['drawRange'],
    readonly hash: number,
  ) {
    this.parts = parts.map((part) => ({ ...part, array: part.array.slice() }));
    for (const { name, array, itemSize, normalized } of this.parts) {
      const attribute = new BufferAttribute(array, itemSize, normalized);
      if (name === INDEX) this.geometry.setIndex(attribute);
      else this.geometry.setAttribute(name, attribute);
    }
    this.geometry.setDrawRange(range.start, range.count);
    this.geometry.computeBoundingSphere();
    this.sphere = this.geometry.boundingSphere as Sphere;
    const describe = ({ name, array, itemSize, normalized }: Part): string =>
      name === INDEX ? name : `${name} ${array.constructor.name} ${itemSize} ${normalized}`;
    this.layout = range.start === 0 && range.count === Infinity ? parts.map(describe).join() : null;
  }

  matches(parts: readonly Part[], { start, count }: BufferGeometry['drawRange']): boolean {
    const { drawRange } = this.geometry;
    if (start !== drawRange.start || count !== drawRange.count || parts.length !== this.parts.length)
      return false;
    return parts.every((part, index) => isSamePart(part, this.parts[index]));
  }
}

class GeometrySighting extends GeometryMark {
  shape: Shape | string | null = null;
  survey = 0;
  changedIn = -REST;
  restsUntil = 0;
}

/** Sorts geometries into shapes. */
export class Shapes {
  private readonly pool = new Pool<Shape>();
  private readonly sightings = new Sightings<BufferGeometry, GeometrySighting>(GeometrySighting);
  private latest: Shape | null = null;

  /** The shape of a geometry, or the reason why it has to draw alone. */
  of(geometry: BufferGeometry, survey: number): Shape | string {
    const sighting = this.sightings.of(geometry);
    if (sighting.survey !== survey && sighting.hasChanged()) {
      if (survey - sighting.changedIn <= REST) sighting.restsUntil = survey + REST;
      if (sighting.survey > 0) sighting.changedIn = survey;
      sighting.mark();
      sighting.shape = null;
    }
    sighting.survey = survey;
    if (survey < sighting.restsUntil) return 'its geometry keeps changing';
    let { shape } = sighting;
    if (!shape || (typeof shape !== 'string' && shape.usedIn < 0))
      shape = sighting.shape = this.find(geometry);
    if (typeof shape !== 'string') shape.usedIn = survey;
    return shape;
  }

  sweep(survey: number): void {
    this.latest = null;
    this.sightings.rewind();
    for (const { geometry } of this.pool.sweep(survey)) geometry.dispose();
  }

  private find(geometry: BufferGeometry): Shape | string {
    const obstacle = obstacleOf(geometry);
    if (obstacle) return obstacle;
    const { attributes, index, drawRange } = geometry;
    const parts = READ.filter((name) => attributes[name]).map((name) => partOf(name, attributes[name]));
    if (index) parts.push(partOf(INDEX, index));
    if (this.latest?.matches(parts, drawRange)) return this.latest;
    let hash = drawRange.start + (drawRange.count | 0);
    for (const { array } of parts) for (const value of array) hash = mix(hash, value);
    const shape = this.pool.find(hash, (known) => known.matches(parts, drawRange));
    return (this.latest = shape ?? this.pool.add(new Shape(parts, drawRange, hash)));
  }
}
