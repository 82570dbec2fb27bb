import type { Color, Mesh, Vector3 } from 'three';
import type { Look } from './looks';
import type { Shape } from './shapes';

/** A mesh's record in a bucket: its world matrix, its colour, and the centre and radius of its bounds. */
export const COLOR = 16;
export const BOUNDS = 19;
export const STRIDE = 23;

const WHITE = { r: 1, g: 1, b: 1 };

/** What a mesh says about its drawing, apart from its place, geometry and material. */
export class Manner {
  readonly castShadow: boolean;
  readonly receiveShadow: boolean;
  readonly frustumCulled: boolean;
  readonly renderOrder: number;
  readonly layers: number;
  readonly key: string;

  /** three turns the faces of a mirrored object round, but not those of a mirrored instance. */
  constructor(
    mesh: Mesh,
    readonly mirrored: boolean,
  ) {
    this.castShadow = mesh.castShadow;
    this.receiveShadow = mesh.receiveShadow;
    this.frustumCulled = mesh.frustumCulled;
    this.renderOrder = mesh.renderOrder;
    this.layers = mesh.layers.mask;
    this.key = [
      this.castShadow,
      this.receiveShadow,
      this.frustumCulled,
      this.renderOrder,
      this.layers,
      mirrored,
    ].join();
  }

  matches(mesh: Mesh, mirrored: boolean): boolean {
    return (
      mesh.castShadow === this.castShadow &&
      mesh.receiveShadow === this.receiveShadow &&
      mesh.frustumCulled === this.frustumCulled &&
      Object.is(mesh.renderOrder, this.renderOrder) &&
      mesh.layers.mask === this.layers &&
      mirrored === this.mirrored
    );
  }
}

/** The meshes that differ only in place and colour. It is filled anew in each survey. */
export class Bucket {
  records = new Float32Array(STRIDE);
  count = 0;
  /** Whether the latest survey left other records than the one before. */
  changed = true;
  /** The first of its meshes, which draws itself if it stays the only one. */
  first: Mesh | null = null;
  private countBefore = 0;

  constructor(
    readonly look: Look,
    readonly shape: Shape,
    readonly manner: Manner,
  ) {}

  begin(): void {
    this.countBefore = this.count;
    this.count = 0;
    this.changed = false;
  }

  /** Records are measured from `origin`, and those of mirrored meshes are mirrored back along x. */
  add(mesh: Mesh, origin: Vector3): void {
    if (this.count === 0) this.first = mesh;
    const at = this.count++ * STRIDE;
    if (at === this.records.length) this.resize(this.count * 2);
    const e = mesh.matrixWorld.elements;
    const flip = this.manner.mirrored ? -1 : 1;
    let moved = this.count > this.countBefore;
    for (let column = 0; column < 12; column += 4) {
      moved = this.put(at + column, e[column] * flip, e[column + 1], e[column + 2]) || moved;
    }
    moved = this.put(at + 12, (e[12] - origin.x) * flip, e[13] - origin.y, e[14] - origin.z) || moved;
    if (moved) this.measure(at);
    const { r, g, b } = (mesh.material as { color?: Color }).color ?? WHITE;
    if (this.put(at + COLOR, r, g, b) || moved) this.changed = true;
  }

  end(): void {
    if (this.count !== this.countBefore) this.changed = true;
    if (this.count * STRIDE * 4 < this.records.length) this.resize(this.count);
  }

  /** Says whether the three numbers are new. */
  private put(at: number, x: number, y: number, z: number): boolean {
    const { records } = this;
    if (
      records[at] === Math.fround(x) &&
      records[at + 1] === Math.fround(y) &&
      records[at + 2] === Math.fround(z)
    ) {
      return false;
    }
    records[at] = x;
    records[at + 1] = y;
    records[at + 2] = z;
    return true;
  }

  private measure(at: number): void {
    const { records } = this;
    const { center, radius } = this.shape.sphere;
    let longest = 0;
    for (let axis = 0; axis < 3; axis++) {
      const [row, column] = [at + axis, at + axis * 4];
      records[row + BOUNDS] =
        records[row] * center.x +
        records[row + 4] * center.y +
        records[row + 8] * center.z +
        records[row + 12];
      longest = Math.max(longest, records[column] ** 2 + records[column + 1] ** 2 + records[column + 2] ** 2);
    }
    records[at + BOUNDS + 3] = radius * Math.sqrt(longest);
    records[at + 15] = 1;
  }

  private resize(capacity: number): void {
    const records = new Float32Array(capacity * STRIDE);
    records.set(this.records.subarray(0, records.length));
    this.records = records;
  }
}
