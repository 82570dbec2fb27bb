import { type Material, type Mesh, type Object3D, Vector3 } from 'three';
import { Bucket, Manner } from './bucket';
import { type Look, Looks } from './looks';
import { type Lot, lotsOf } from './lots';
import { obstacleOfBranch, obstacleOfMatrix, obstacleOfMesh } from './obstacles';
import { type Shape, Shapes } from './shapes';

/** A mesh that draws alone, or the object above meshes that do. */
export interface NgtUnbatched {
  readonly object: Object3D;
  /** Words for a developer, such as "its material is transparent". */
  readonly reason: string;
}

/** The origin moves in steps, so that a mesh that moves a little does not shift every record. */
const ORIGIN_STEP = 1024;
const NO_CHILDREN: readonly Object3D[] = [];
const WITHOUT_CHILDREN: ProxyHandler<Object3D> = {
  get: (object, key) => (key === 'children' ? NO_CHILDREN : Reflect.get(object, key)),
};

/** A group or a bone matters to the renderer only through its children. */
function isOnlyHolder(object: Object3D): boolean {
  return object.type === 'Object3D' || 'isGroup' in object || 'isBone' in object || 'isScene' in object;
}

function isMirrored(e: readonly number[]): boolean {
  return (
    e[0] * (e[5] * e[10] - e[6] * e[9]) -
      e[4] * (e[1] * e[10] - e[2] * e[9]) +
      e[8] * (e[1] * e[6] - e[2] * e[5]) <
    0
  );
}

/** Walks the content of a batch as a renderer would, and sorts it into lots and loners. */
export class Survey {
  /** What the renderer has to be shown as it is: lights, lines, and meshes that draw alone. */
  loners: Object3D[] = [];
  unbatched: NgtUnbatched[] = [];
  /** A point near the meshes. Far from the world's origin, 32 bits would not hold their places. */
  readonly origin = new Vector3();

  private readonly looks = new Looks();
  private readonly shapes = new Shapes();
  private readonly childless = new WeakMap<Object3D, Object3D>();
  private buckets: Bucket[] = [];
  /** Neighbours are often alike. */
  private latest: Bucket | null = null;
  private number = 0;
  private gathered = 0;
  private groupOrder = 0;

  run(content: readonly Object3D[], groupOrder: number, mayMix: boolean): Lot[] {
    this.number++;
    this.groupOrder = groupOrder;
    this.gathered = 0;
    this.latest = null;
    this.loners = [];
    this.unbatched = [];
    for (const bucket of this.buckets) bucket.begin();
    for (const object of content) this.visit(object);
    this.buckets = this.buckets.filter((bucket) => this.close(bucket));
    return lotsOf(this.buckets, mayMix).filter((lot) => !this.setApartIfSingle(lot));
  }

  /** Frees the shapes that the latest run did not find. */
  sweep(): void {
    this.looks.sweep(this.number);
    this.shapes.sweep(this.number);
  }

  dispose(): void {
    this.run([], 0, false);
    this.sweep();
  }

  hasSeen(material: Material): boolean {
    return this.looks.has(material);
  }

  private visit(object: Object3D): void {
    if (!object.visible) return;
    const { children } = object;
    const obstacle = obstacleOfBranch(object, this.groupOrder);
    if (obstacle) {
      this.loners.push(object);
      this.unbatched.push({ object, reason: obstacle });
    } else if (
      (object as Partial<Mesh>).isMesh ? this.gather(object as Mesh) : this.isPassedThrough(object)
    ) {
      for (const child of children) this.visit(child);
    } else {
      this.visitLoner(object);
    }
  }

  /** A batch inside this one looks after its own content. */
  private isPassedThrough(object: Object3D): boolean {
    return isOnlyHolder(object) && !('enterRender' in object);
  }

  private visitLoner(object: Object3D): void {
    const [gathered, at] = [this.gathered, this.loners.push(object)];
    if ('enterRender' in object) return;
    for (const child of object.children) this.visit(child);
    if (this.gathered === gathered) this.loners.length = at;
    else this.loners[at - 1] = this.withoutChildren(object);
  }

  /** Puts a mesh in its bucket, or notes why that cannot be. */
  private gather(mesh: Mesh): boolean {
    const { elements } = mesh.matrixWorld;
    const material = mesh.material as Material;
    const look = obstacleOfMesh(mesh) ?? obstacleOfMatrix(elements) ?? this.looks.of(material, this.number);
    const shape = typeof look === 'string' ? look : this.shapes.of(mesh.geometry, this.number);
    if (typeof shape === 'string') {
      this.looks.see(material);
      this.unbatched.push({ object: mesh, reason: shape });
      return false;
    }
    if (this.gathered++ === 0) {
      this.origin.fromArray(elements, 12).divideScalar(ORIGIN_STEP).round().multiplyScalar(ORIGIN_STEP);
    }
    const mirrored = isMirrored(elements);
    let bucket = this.latest;
    if (bucket?.look !== look || bucket.shape !== shape || !bucket.manner.matches(mesh, mirrored)) {
      bucket = this.latest = this.bucketFor(mesh, look as Look, shape, mirrored);
    }
    bucket.add(mesh, this.origin);
    return true;
  }

  private bucketFor(mesh: Mesh, look: Look, shape: Shape, mirrored: boolean): Bucket {
    const buckets = look.buckets.get(shape) ?? [];
    for (const bucket of buckets) if (bucket.manner.matches(mesh, mirrored)) return bucket;
    const bucket = new Bucket(look, shape, new Manner(mesh, mirrored));
    look.buckets.set(shape, [...buckets, bucket]);
    this.buckets.push(bucket);
    return bucket;
  }

  /** Says whether the bucket is still in use. */
  private close(bucket: Bucket): boolean {
    const { look, shape, count } = bucket;
    bucket.end();
    if (count > 0) return true;
    const others = look.buckets.get(shape)?.filter((other) => other !== bucket);
    if (others?.length) look.buckets.set(shape, others);
    else look.buckets.delete(shape);
    return false;
  }

  private setApartIfSingle([{ count, first }, second]: Lot): boolean {
    if (second || count > 1 || !first) return false;
    this.loners.push(first.children.length > 0 ? this.withoutChildren(first) : first);
    this.unbatched.push({ object: first, reason: 'no other mesh is like it' });
    return true;
  }

  /** The renderer must see the object, but not draw its children a second time. */
  private withoutChildren(object: Object3D): Object3D {
    let view = this.childless.get(object);
    if (!view) this.childless.set(object, (view = new Proxy(object, WITHOUT_CHILDREN)));
    return view;
  }
}
