// Code may change any property of a material without a word, so each is compared whole in every survey.
import type { Color, Material } from 'three';
import type { Bucket } from './bucket';
import { hasNamedSettings, NAMED, type NamedSettings } from './named-settings';
import { obstacleOfClass, obstacleOfSettings } from './obstacles';
import { mix, Pool, type Pooled } from './pool';
import type { Shape } from './shapes';
import { Sightings } from './sightings';

type Fields = Record<string, unknown>;

/**
 * Properties that may differ within a look. Those of custom blending and of the stencil count only in materials
 * that are never batched, and WebGL has no caps or joins of lines.
 */
// prettier-ignore
const FREE = [
  'uuid', '_uuid', 'id', 'name', 'userData', 'version', 'color', 'wireframeLinecap', 'wireframeLinejoin',
  'blendSrc', 'blendDst', 'blendEquation', 'blendSrcAlpha', 'blendDstAlpha', 'blendEquationAlpha', 'blendColor',
  'blendAlpha', 'stencilWriteMask', 'stencilFunc', 'stencilRef', 'stencilFuncMask', 'stencilFail', 'stencilZFail',
  'stencilZPass',
];
/** These follow from the class. */
const BRAND = /^is\w*Material$/;
/** With more keys than this to look up one by one, a loop over all of them is faster. */
const MOST_UNNAMED = 8;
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

function countKeys(material: Material): number {
  let count = 0;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Object.keys` would allocate a list.
  for (const _ in material) count++;
  return count;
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
  /** Whether nearly all of its properties are compared by name, so that `stillMatches` is of use. */
  readonly isUsual: boolean;
  readonly buckets = new Map<Shape, Bucket[]>();
  private readonly keys: string[];
  private readonly values: unknown[];
  private readonly named: NamedSettings;
  /** The places in `keys` of those that count, and are not compared by name. */
  private readonly unnamed: number[];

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
    const named = NAMED.map((key) => [key, keep((material as unknown as Fields)[key])]);
    this.named = Object.fromEntries(named);
    this.unnamed = this.keys.flatMap((key, index) =>
      this.values[index] === ANY || NAMED.includes(key) || BRAND.test(key) ? [] : index,
    );
    this.isUsual = this.unnamed.length <= MOST_UNNAMED;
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

  /** A fast test for a material that has matched, and has gained no key since. After `false`, ask `matches`. */
  stillMatches(material: Material): boolean {
    const { keys, values, unnamed } = this;
    for (const index of unnamed) {
      const value = material[keys[index] as keyof Material];
      if (value !== values[index] && !isSame(values[index], value)) return false;
    }
    return hasNamedSettings(material as unknown as NamedSettings, this.named);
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

/** What a material was when it was last read. */
class MaterialSighting {
  /** A text is the reason why no material of its class is batched. */
  look: Look | string | null = null;
  survey = 0;
  /** How many keys it had when it last matched in full. One that is added, such as a hook, shows in this. */
  private keyCount = 0;

  constructor(readonly subject: Material) {}

  /** Whether the material still has its look. */
  keeps(look: Look): boolean {
    const material = this.subject;
    if (!look.isUsual) return look.matches(material);
    const keyCount = countKeys(material);
    if (keyCount === this.keyCount && look.stillMatches(material)) return true;
    this.keyCount = keyCount;
    return look.matches(material);
  }

  take(look: Look | string): Look | string {
    this.keyCount = countKeys(this.subject);
    return (this.look = look);
  }
}

/** Sorts materials into looks. */
export class Looks {
  private readonly pool = new Pool<Look>();
  private readonly sightings = new Sightings<Material, MaterialSighting>(MaterialSighting);
  private latest: Look | null = null;

  has(material: Material): boolean {
    return this.sightings.has(material);
  }

  /** Notes a material that is not batched for now, but may be after a change. */
  see(material: Material): void {
    this.sightings.of(material);
  }

  /** The look of a material, or the reason why it has to draw alone. */
  of(material: Material, survey: number): Look | string {
    const sighting = this.sightings.of(material);
    let { look } = sighting;
    if (typeof look === 'string') return look;
    if (!look || (sighting.survey !== survey && (look.usedIn < 0 || !sighting.keeps(look)))) {
      look = sighting.take(this.find(material));
      if (typeof look === 'string') return look;
    }
    sighting.survey = look.usedIn = survey;
    return look.obstacle ?? look;
  }

  sweep(survey: number): void {
    this.latest = null;
    this.sightings.rewind();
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
