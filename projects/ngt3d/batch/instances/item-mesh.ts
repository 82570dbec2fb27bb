import type { NgtState, SignalState } from 'ngt3d';
import { announceInstances, raycast } from 'ngt3d/kit';
import {
  Box3,
  type Camera,
  InstancedMesh,
  type Intersection,
  MathUtils,
  Matrix4,
  Mesh,
  type Raycaster,
  REVISION,
  Sphere,
} from 'three';
import { watchRenders } from '../render-watch';
import { Changes, createAttribute } from './changes';
import { Culling } from './culling';
import type { Channel } from './excerpt';
import { Extent, isDrawn, type Writer } from './writers';

/** Fewer are drawn in less time than it takes to choose among them. */
const WORTH_CULLING = 2048;
/** Before this, a node renderer may fix the count and the buffers in the shader, and upload a frame late. */
const FLEXIBLE_NODES = 187;

/** The object of an `<ngt-instances>`: instance n is item n. */
export class ItemMesh extends InstancedMesh {
  items: ArrayLike<unknown> = [];
  readonly extent = new Extent();
  /** What an item is known by, for its hover and its focus. */
  keyOf = (item: unknown): unknown => item;

  readonly #store: SignalState<NgtState>;
  readonly #onNodes: boolean;
  readonly #isRigid: boolean;
  readonly #culling = new Culling(this, () => this.#reach());
  #stopCulling: (() => void) | null = null;
  /** The same instances with three's own `raycast`, which the kit's makes quick. */
  readonly #plain = new InstancedMesh(this.geometry, this.material, 0);
  /** How many instances have ever had numbers. */
  readonly #written: Record<Channel, number> = { instanceMatrix: 0, instanceColor: 0 };
  #shown = 0;
  #isNew = false;
  /** Whether the next draw shows the instances as they were, and so needs another. */
  #isLate = false;

  constructor(store: SignalState<NgtState>) {
    super(undefined, undefined, 0);
    this.#store = store;
    this.#onNodes = 'isWebGPURenderer' in store.snapshot.gl;
    this.#isRigid = this.#onNodes && parseInt(REVISION) < FLEXIBLE_NODES;
    this.instanceMatrix = createAttribute(1, 16);
    this.#plain.layers.enableAll();
    // Worked out when it is read, so that it follows a geometry that changes in place.
    const sphere = new Sphere();
    Object.defineProperty(this, 'boundingSphere', {
      get: () => this.geometry.boundingSphere && this.#enclose(sphere),
      set: () => undefined,
    });
  }

  /** Whether the list has grown or shrunk in place. */
  get hasNewLength(): boolean {
    return this.items.length !== this.#shown;
  }

  /** Makes room for a list. What has been written stays. */
  hold(items: ArrayLike<unknown>, withColors: boolean): void {
    this.items = items;
    const { length } = items;
    const room = this.instanceMatrix.count;
    const fits = length <= room && (room <= 1024 || length * 4 >= room);
    if (fits && (this.instanceColor || !withColors)) return;
    // A list that has grown once is likely to grow again.
    this.#allocate(
      fits ? room : Math.max(1, Math.ceil(length * (length > room && room > 1 ? 1.2 : 1))),
      withColors,
    );
  }

  /** Draws the first `count` items. */
  show(count: number): void {
    if (count === this.#shown) return;
    this.count = this.#shown = count;
    if (this.#isRigid) {
      // Such a renderer draws the spare instances too.
      this.instanceMatrix.array.fill(0, this.items.length * 16);
      announceInstances(this);
      this.#isLate = true;
    }
    this.boundingBox = null;
    this.#culling.outdate();
    const culls = count >= WORTH_CULLING && !this.#isRigid;
    if (culls) this.#stopCulling ??= watchRenders(this.#store, this.#culling);
    else this.#endCulling();
  }

  /** Writes some items or all, and uploads what differs. Says whether anything did. */
  write(channel: Channel, writer: Writer, indices?: Iterable<number>): boolean {
    const attribute = this[channel];
    if (!attribute) return false;
    const array = attribute.array as Float32Array;
    const count = Math.min(this.items.length, attribute.count);
    const changes = new Changes(count);
    try {
      if (!indices) writeAll(writer, array, count, this.#written[channel], changes);
      else for (const index of indices) if (index < count && writer(index, array, false)) changes.add(index);
    } finally {
      this.#written[channel] = Math.max(this.#written[channel], changes.last + 1);
      if (!changes.isEmpty) this.#publish(channel, changes);
    }
    return !changes.isEmpty;
  }

  release(): void {
    this.#endCulling();
    this.dispose();
  }

  /** One object is hit once, so of the items along a ray only the nearest counts. */
  override raycast(raycaster: Raycaster, hits: Intersection[]): void {
    const { geometry, material, instanceMatrix, matrixWorld, count, morphTargetInfluences } = this;
    const found: Intersection[] = [];
    raycast(
      Object.assign(this.#plain, {
        geometry,
        material,
        instanceMatrix,
        matrixWorld,
        count,
        morphTargetInfluences,
      }),
      raycaster,
      found,
    );
    if (found.length === 0) return;
    // Of two in one plane, the later is drawn over the earlier.
    const nearest = found.reduce((best, hit) => (hit.distance <= best.distance * (1 + 1e-9) ? hit : best));
    const item = this.items[nearest.instanceId as number];
    hits.push(Object.assign(nearest, { object: this, item, partId: idOf(this.keyOf(item)) }));
  }

  /** All items share one set of influences. Without any, three throws at a geometry that has targets. */
  override updateMorphTargets(): void {
    Mesh.prototype.updateMorphTargets.call(this);
  }

  override computeBoundingSphere(): void {
    // The rest is always up to date.
    if (!this.geometry.boundingSphere) this.geometry.computeBoundingSphere();
  }

  override computeBoundingBox(): void {
    const { geometry, instanceMatrix, count } = this;
    if (!geometry.boundingBox) geometry.computeBoundingBox();
    const [all, one, matrix] = [new Box3(), new Box3(), new Matrix4()];
    for (let index = 0; index < count; index++) {
      if (!isDrawn(instanceMatrix.array, index)) continue;
      all.union(
        one
          .copy(geometry.boundingBox as Box3)
          .applyMatrix4(matrix.fromArray(instanceMatrix.array, index * 16)),
      );
    }
    this.boundingBox = all;
  }

  /** A copy is a plain instanced mesh, of the items as they are now. */
  override clone(recursive?: boolean): this {
    return new InstancedMesh(this.geometry, this.material, 0).copy(this, recursive) as this;
  }

  override onBeforeRender(_renderer: unknown, _scene: unknown, camera: Camera): void {
    if (this.#isRigid && this.#shown > 0) this.count = this.instanceMatrix.count;
    this.#culling.beforeDraw(camera);
  }

  override onAfterRender(): void {
    if (this.#isRigid) this.count = this.#shown;
    // A node renderer does not call `onUpload`, and it too keeps the ranges over the first upload.
    if (this.#isNew)
      for (const attribute of [this.instanceMatrix, this.instanceColor]) attribute?.clearUpdateRanges();
    if (this.#isLate) this.#store.snapshot.invalidate();
    this.#isNew = this.#isLate = false;
    this.#culling.afterDraw();
  }

  override onBeforeShadow(
    _renderer: unknown,
    _object: unknown,
    _camera: unknown,
    shadowCamera: Camera,
  ): void {
    this.#culling.beforeDraw(shadowCamera);
  }

  override onAfterShadow(): void {
    this.#culling.afterDraw();
  }

  #publish(channel: Channel, changes: Changes): void {
    const attribute = this[channel] as InstancedMesh['instanceMatrix'];
    if (this.#isRigid) this.#isLate = true;
    else changes.addRangesTo(attribute);
    this.#culling.follow(channel, changes);
    if (channel === 'instanceColor') return void (attribute.needsUpdate = true);
    this.boundingBox = null;
    announceInstances(this, changes.few ?? undefined);
  }

  #allocate(capacity: number, withColors: boolean): void {
    const { instanceMatrix, instanceColor } = this;
    this.#culling.clear();
    // This is how the renderers are told to free the buffers.
    this.dispose();
    this.instanceMatrix = createAttribute(capacity, 16);
    this.instanceMatrix.array.set(instanceMatrix.array.subarray(0, capacity * 16));
    if (instanceColor || withColors) this.instanceColor = createAttribute(capacity, 3);
    if (instanceColor) this.instanceColor?.array.set(instanceColor.array.subarray(0, capacity * 3));
    this.#plain.instanceMatrix = this.instanceMatrix;
    if (!this.#onNodes) return;
    this.#isNew = true;
    // A node renderer keeps a program for as long as these two stay the same.
    if (this.#isRigid) this.uuid = MathUtils.generateUUID();
    for (const material of [this.material].flat()) if (material) material.needsUpdate = true;
  }

  #endCulling(): void {
    this.#stopCulling?.();
    this.#stopCulling = null;
    this.#culling.clear();
  }

  /** How far the geometry extends from its origin. */
  #reach(): number {
    const { geometry } = this;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    const { center, radius } = geometry.boundingSphere as Sphere;
    return center.length() + Math.max(radius, 0);
  }

  #enclose(sphere: Sphere): Sphere {
    const { origins, scale } = this.extent;
    origins.getBoundingSphere(sphere);
    if (!origins.isEmpty()) sphere.radius += this.#reach() * scale;
    return sphere;
  }
}

function writeAll(
  writer: Writer,
  array: Float32Array,
  count: number,
  written: number,
  changes: Changes,
): void {
  for (let index = 0; index < count; index++) if (writer(index, array, index >= written)) changes.add(index);
}

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let latestId = 0;

/** Makes another item at the same index another thing to hover. */
function idOf(item: unknown): string | number {
  if (Object(item) !== item) return String(item);
  if (!ids.has(item as object)) ids.set(item as object, ++latestId);
  return ids.get(item as object) as number;
}
