// The glide of each kind of value.
import { afterTemplates, claimProperty } from 'ngt3d/kit';
import { Color, type ColorRepresentation, type Euler, type Object3D, Quaternion, Vector3 } from 'three';
import { Glide } from './glide';
import type { Numbers } from './lanes';
import { componentsOf, type Fields, isPlainColor, parentOf, pathsBelow, valueAt } from './values';

const AXES = ['x', 'y', 'z'] as const;
const CHANNELS = ['r', 'g', 'b'] as const;

/** How many fades keep each material transparent. */
const fades = /* @__PURE__ */ new WeakMap<object, number>();

/** Makes a material transparent. The result undoes it, and may be called twice. */
function fade(material: object): () => void {
  const releases = [claimProperty(material, 'transparent', true)];
  fades.set(material, (fades.get(material) ?? 0) + 1);
  return () => {
    for (const release of releases.splice(0)) {
      fades.set(material, (fades.get(material) as number) - 1);
      release();
    }
  };
}

/** The anchor is the holder. */
export class NumberGlide extends Glide {
  private from = 0;
  private to = 0;
  private endFade: (() => void) | undefined;

  lift(): void {
    this.from = (this.anchor as Numbers)[this.key];
    this.putBound();
  }

  isInPlace(): boolean {
    return valueAt(this.write.object, parentOf(this.path)) === this.anchor;
  }

  protected resume(): void {
    const holder = this.anchor as Numbers;
    // Writing what is there already might call a setter that does more.
    if (!this.isFlying && Object.is(holder[this.key], this.from)) return;
    this.to = holder[this.key];
    this.steer(0, holder, this.key, this.from, this.path);
  }

  /** three ignores the opacity of a material that is not transparent, and it would be no fade. */
  protected override begun(): void {
    const material = this.anchor as Fields;
    if (this.key !== 'opacity' || !material['isMaterial'] || this.endFade) return;
    // An earlier fade that has been cut short is about to give it back.
    if (material['transparent'] && !fades.get(material)) return;
    if (this.to >= 1 || this.pilot?.isEntering || this.pilot?.isLeaving) this.endFade = fade(material);
  }

  protected override rest(): void {
    const { endFade, driver } = this;
    this.endFade = undefined;
    super.rest();
    if (!endFade) return;
    // It writes, which would lift others in the middle of their step.
    driver?.after.push(endFade);
    afterTemplates(endFade);
  }
}

/** A vector, colour or Euler that is changed in place, and is the anchor. Numbers that do not change are left alone. */
export class VectorGlide extends Glide {
  private readonly keys = componentsOf(this.anchor) as readonly string[];
  private readonly from: number[] = [];

  lift(): void {
    for (let index = 0; index < this.keys.length; index++)
      this.from[index] = (this.anchor as Numbers)[this.keys[index]];
    this.putBound();
  }

  isInPlace(): boolean {
    return valueAt(this.write.object, this.path) === this.anchor;
  }

  protected resume(): void {
    const { keys, from } = this;
    const paths = pathsBelow(this.path);
    for (let index = 0; index < keys.length; index++)
      this.steer(index, this.anchor as Numbers, keys[index], from[index], paths[keys[index]]);
  }

  protected override isPlain(): boolean {
    return (this.path === 'position' || this.path === 'scale') && isPlainObject(this.write.object);
  }
}

/** A colour that is put in place as it was given. A colour of the glide's own stands in for it on the way. */
export class AssignedColorGlide extends Glide {
  private readonly color = new Color();
  private readonly from = new Color();
  private bound: unknown;

  lift(): void {
    this.from.set((this.anchor as Fields)[this.key] as ColorRepresentation);
    if (this.isFlying) this.putBound();
  }

  isInPlace(): boolean {
    return valueAt(this.write.object, parentOf(this.path)) === this.anchor;
  }

  protected resume(): void {
    const holder = this.anchor as Fields;
    const bound = (this.bound = holder[this.key]);
    if (!isPlainColor(this.key, bound) && !(bound as Color | null)?.isColor) return this.stopAll();
    this.color.set(bound as ColorRepresentation);
    for (const [index, key] of CHANNELS.entries())
      this.steer(index, this.color as unknown as Numbers, key, this.from[key], this.path);
    if (this.isFlying) holder[this.key] = this.color;
  }

  protected override putBound(): void {
    (this.anchor as Fields)[this.key] = this.bound;
  }
}

/**
 * The anchor is a quaternion. With an `euler`, it is an object's, and the two are one value under two names.
 * Angles glide as numbers, so that a whole turn is one. A quaternion goes the shortest way.
 */
export class TurnGlide extends Glide {
  euler: Euler | null = null;
  /** Whether the quaternion has been written in this pass. */
  isByQuaternion = false;
  private readonly quaternion = this.anchor as Quaternion;
  private readonly from = new Quaternion();
  private readonly lifted = new Quaternion();
  private angles: Euler | undefined;
  /** While it goes the shortest way: the turn that is left, as an axis times an angle, and where that ends. */
  private arc: { readonly offset: Vector3; bound: Quaternion; angles: Euler | undefined } | null = null;

  lift(): void {
    this.from.copy(this.quaternion);
    this.angles = this.euler?.clone();
    this.isByQuaternion = false;
    if (this.isFlying) this.putBound();
    this.lifted.copy(this.quaternion);
  }

  isInPlace(): boolean {
    const value = valueAt(this.write.object, this.path);
    return value === this.anchor || value === this.euler;
  }

  override show(): void {
    if (this.arc) {
      const { offset, bound } = this.arc;
      const angle = offset.length();
      const factor = angle && Math.sin(angle / 2) / angle;
      const turn = this.lifted.set(
        offset.x * factor,
        offset.y * factor,
        offset.z * factor,
        Math.cos(angle / 2),
      );
      this.quaternion.multiplyQuaternions(turn, bound);
    }
    super.show();
  }

  protected resume(): void {
    const { euler, angles } = this;
    if (this.arc || this.isByQuaternion || !euler || euler.order !== angles?.order) return this.resumeArc();
    const paths = pathsBelow(this.path);
    for (const [index, key] of AXES.entries()) {
      if (this.isFlying || euler[key] !== angles[key])
        this.steer(index, euler as unknown as Numbers, key, angles[key], paths[key]);
    }
  }

  protected override putBound(): void {
    if (!this.arc) return super.putBound();
    const { bound, angles } = this.arc;
    this.quaternion.copy(bound);
    if (angles && !this.euler?.equals(angles)) this.euler?.copy(angles);
  }

  protected override isPlain(): boolean {
    return !this.arc && this.path === 'rotation' && isPlainObject(this.write.object);
  }

  protected override rest(): void {
    this.arc = null;
    super.rest();
  }

  private resumeArc(): void {
    const isNew = !this.quaternion.equals(this.lifted) || (!this.arc && this.isFlying);
    if (isNew) this.takeArc();
    // The same turn may have come under other angles.
    else if (this.arc) this.arc.angles = this.euler?.clone();
  }

  private takeArc(): void {
    if (!this.arc) this.stopAll();
    const offset = this.arc?.offset ?? new Vector3();
    const bound = this.quaternion.clone();
    this.arc = { offset, bound, angles: this.euler?.clone() };
    const left = this.from.multiply(bound.clone().conjugate()).normalize();
    const sine = Math.hypot(left.x, left.y, left.z);
    // A quaternion and its negative are the same turn.
    const factor = sine && ((left.w < 0 ? -2 : 2) * Math.atan2(sine, Math.abs(left.w))) / sine;
    offset.setScalar(Number.isNaN(bound.length()) ? NaN : 0);
    for (const [index, key] of AXES.entries())
      this.send(index, offset as unknown as Numbers, key, left[key] * factor, this.path);
  }
}

function isPlainObject(object: object): boolean {
  return !!(object as Object3D).isObject3D && !('isCamera' in object) && !('needsUpdate' in object);
}
