import type { BufferAttribute, BufferGeometry, InterleavedBufferAttribute } from 'three';

/** An attribute or index of a geometry. */
export type Attribute = BufferAttribute | InterleavedBufferAttribute;

/** A version only grows, so a sum of them changes whenever one does. */
function versionOf(attribute: Attribute | null | undefined): number {
  if (!attribute) return 0;
  return (attribute as BufferAttribute).version ?? (attribute as InterleavedBufferAttribute).data.version;
}

/** The attributes that few geometries have, or null if it has none of them. */
function rareOf({ attributes }: BufferGeometry): (Attribute | undefined)[] | null {
  const { tangent, color, uv1, uv2, uv3 } = attributes;
  return tangent || color || uv1 || uv2 || uv3 ? [tangent, color, uv1, uv2, uv3] : null;
}

/** Infinity would be a further object on the heap. */
function countOf({ drawRange: { count } }: BufferGeometry): number | null {
  return count === Infinity ? null : count;
}

/**
 * What a geometry was when it was last read. As for three itself, numbers change only with `needsUpdate`.
 * A survey mostly waits for memory, so all that is known of a usual geometry lies in this one object.
 */
export class GeometryMark {
  private position: Attribute | undefined;
  private normal: Attribute | undefined;
  private uv: Attribute | undefined;
  private index: Attribute | null = null;
  private rare: (Attribute | undefined)[] | null = null;
  private versions = -1;
  private start = 0;
  private count: number | null = null;

  constructor(readonly subject: BufferGeometry) {}

  hasChanged(): boolean {
    const { subject } = this;
    const { position, normal, uv } = subject.attributes;
    const rare = rareOf(subject);
    return (
      position !== this.position ||
      normal !== this.normal ||
      uv !== this.uv ||
      subject.index !== this.index ||
      (rare !== this.rare && !this.hasRare(rare)) ||
      subject.drawRange.start !== this.start ||
      countOf(subject) !== this.count ||
      this.sumVersions() !== this.versions
    );
  }

  mark(): void {
    const { subject } = this;
    ({ position: this.position, normal: this.normal, uv: this.uv } = subject.attributes);
    this.index = subject.index;
    this.rare = rareOf(subject);
    this.start = subject.drawRange.start;
    this.count = countOf(subject);
    this.versions = this.sumVersions();
  }

  private hasRare(rare: (Attribute | undefined)[] | null): boolean {
    return !!rare?.every((attribute, at) => attribute === this.rare?.[at]);
  }

  private sumVersions(): number {
    let sum = versionOf(this.position) + versionOf(this.normal) + versionOf(this.uv) + versionOf(this.index);
    if (this.rare) for (const attribute of this.rare) sum += versionOf(attribute);
    return sum;
  }
}
