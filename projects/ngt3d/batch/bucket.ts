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
    const { records } = this;
    const e = mesh.matrixWorld.elements;
    const flip = this.manner.mirrored ? -1 : 1;
    const x = (e[12] - origin.x) * flip;
    const y = e[13] - origin.y;
    const z = e[14] - origin.z;
    // No helper takes these numbers: V8 puts each on the heap for a call that it does not inline.
    let moved = this.count > this.countBefore;
    for (let column = 0; column < 12 && !moved; column += 4) {
      moved =
        records[at + column] !== Math.fround(e[column] * flip) ||
        records[at + column + 1] !== Math.fround(e[column + 1]) ||
        records[at + column + 2] !== Math.fround(e[column + 2]);
    }
    if (
      moved ||
      records[at + 12] !== Math.fround(x) ||
      records[at + 13] !== Math.fround(y) ||
      records[at + 14] !== Math.fround(z)
    ) {
      for (let index = 0; index < 12; index++) records[at + index] = index % 4 ? e[index] : e[index] * flip;
      records[at + 12] = x;
      records[at + 13] = y;
      records[at + 14] = z;
      this.measure(at);
      this.changed = true;
    }
    this.paint(at + COLOR, (mesh.material as { color?: Color }).color ?? WHITE);
  }

  end(): void {
    if (this.count !== this.countBefore) this.changed = true;
    if (this.count * STRIDE * 4 < this.records.length) this.resize(this.count);
  }

  private paint(at: number, { r, g, b }: typeof WHITE): void {
    const { records } = this;
    if (
      records[at] === Math.fround(r) &&
      records[at + 1] === Math.fround(g) &&
      records[at + 2] === Math.fround(b)
    )
      return;
    records[at] = r;
    records[at + 1] = g;
    records[at + 2] = b;
    this.changed = true;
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
