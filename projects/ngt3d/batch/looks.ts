// Code may change any property of a material without a word, so each is compared whole in every survey.
import type { Color, Material } from 'three';
import type { Bucket } from './bucket';
import { obstacleOfClass, obstacleOfSettings } from './obstacles';
import { mix, Pool, type Pooled } from './pool';
import type { Shape } from './shapes';

type Fields = Record<string, unknown>;

/** Properties that may differ within a look. `blendColor` counts only in a blending that is never batched. */
const FREE = ['uuid', '_uuid', 'id', 'name', 'userData', 'version', 'color', 'blendColor'];
const ANY = /* @__PURE__ */ Symbol();

/** A colour, vector or Euler, which is changed in place. */
interface Copyable {
  clone(): Copyable;
  equals(other: unknown): boolean;
}

/** What others note on a material: listeners come and go, and Angular marks an element with the number of its view. */
function isBookkeeping(key: string): boolean {
  return key === '_listeners' || key.startsWith('__');
}

function isCopyable(value: object): value is Copyable {
  return typeof (value as Partial<Copyable>).equals === 'function';
}

/** A copy of whatever could be changed in place; a texture or a clipping plane stays itself. */
function keep(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return [...value];
  if (value.constructor === Object) return { ...value };
  return isCopyable(value) ? value.clone() : value;
}

function isSame(kept: unknown, value: unknown): boolean {
  if (typeof kept !== 'object' || typeof value !== 'object' || !kept || !value) return Object.is(kept, value);
  if (isCopyable(kept)) return kept.equals(value);
  if (kept.constructor !== Object && !Array.isArray(kept)) return false;
  for (const key in kept) if ((kept as Fields)[key] !== (value as Fields)[key]) return false;
  for (const key in value) if (!(key in kept)) return false;
  return true;
}

function hashOf(material: Material): number {
  let hash = 0;
  for (const [key, value] of Object.entries(material)) {
    if (FREE.includes(key) || isBookkeeping(key)) continue;
    const { id = 0, r = 0, g = 0, b = 0, x = 0, y = 0 } = typeof value === 'object' ? (value ?? {}) : {};
    hash = mix(hash, typeof value === 'object' ? id + r + 3 * g + 7 * b + x + 3 * y : Number(value) || 0);
  }
  return hash;
}

/** All that a material says but its colour. */
export class Look implements Pooled {
  usedIn = 0;
  readonly obstacle: string | null;
  readonly type: new () => Material;
  readonly buckets = new Map<Shape, Bucket[]>();
  private readonly keys: string[];
  private readonly values: unknown[];

  constructor(
    material: Material,
    readonly hash: number,
  ) {
    this.obstacle = obstacleOfSettings(material);
    this.type = material.constructor as new () => Material;
    this.keys = Object.keys(material).filter((key) => !isBookkeeping(key));
    this.values = this.keys.map((key) =>
      FREE.includes(key) ? ANY : keep((material as unknown as Fields)[key]),
    );
  }

  get isWireframe(): boolean {
    return this.values[this.keys.indexOf('wireframe')] === true;
  }

  matches(material: Material): boolean {
    const { keys, values } = this;
    let index = 0;
    // V8 reads the properties of a `for…in` loop by their position.
    for (const key in material) {
      if (key !== keys[index]) {
        if (isBookkeeping(key) || !Object.hasOwn(material, key)) continue;
        return false;
      }
      const kept = values[index++];
      if (kept === ANY) continue;
      const value = material[key as keyof Material];
      if (value !== kept && !isSame(kept, value)) return false;
    }
    return index === keys.length && material.constructor === this.type;
  }

  /** Gives a material of the same class this look, in white. */
  applyTo(material: Material): void {
    this.keys.forEach((key, index) => {
      if (this.values[index] !== ANY) (material as unknown as Fields)[key] = keep(this.values[index]);
    });
    (material as { color?: Color }).color?.setRGB(1, 1, 1);
    material.needsUpdate = true;
  }
}

interface Sighting {
  /** A text is the reason why no material of its class is batched. */
  look: Look | string | null;
  survey: number;
}

/** Sorts materials into looks. */
export class Looks {
  private readonly pool = new Pool<Look>();
  private readonly sightings = new WeakMap<Material, Sighting>();
  private latest: Look | null = null;

  has(material: Material): boolean {
    return this.sightings.has(material);
  }

  /** Notes a material that is not batched for now, but may be after a change. */
  see(material: Material): Sighting {
    let sighting = this.sightings.get(material);
    if (!sighting) this.sightings.set(material, (sighting = { look: null, survey: 0 }));
    return sighting;
  }

  /** The look of a material, or the reason why it has to draw alone. */
  of(material: Material, survey: number): Look | string {
    const sighting = this.see(material);
    let { look } = sighting;
    if (typeof look === 'string') return look;
    if (!look || (sighting.survey !== survey && (look.usedIn < 0 || !look.matches(material)))) {
      look = sighting.look = this.find(material);
      if (typeof look === 'string') return look;
    }
    sighting.survey = look.usedIn = survey;
    return look.obstacle ?? look;
  }

  sweep(survey: number): void {
    this.latest = null;
    this.pool.sweep(survey);
  }

  private find(material: Material): Look | string {
    if (this.latest?.matches(material)) return this.latest;
    const obstacle = obstacleOfClass(material);
    if (obstacle) return obstacle;
    const hash = hashOf(material);
    const look = this.pool.find(hash, (known) => known.matches(material));
    return (this.latest = look ?? this.pool.add(new Look(material, hash)));
  }
}
