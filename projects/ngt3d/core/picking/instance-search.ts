// Loaded on first need. Instances that rest get a tree, which is kept beside their matrices; the others are scanned.
import {
  Box3,
  type BufferAttribute,
  type BufferGeometry,
  DynamicDrawUsage,
  type InstancedMesh,
  type InterleavedBufferAttribute,
  Matrix4,
  Ray,
  type Raycaster,
} from 'three';
import { InstanceBoxes } from './instance-boxes';
import { InstanceTree } from './instance-tree';

/** Fewer are scanned as quickly as a tree is walked. */
const MANY = 64;
/** Instances that are animated would be indexed again and again, so a build waits to see that they rest. */
const REST_MS = 100;
/** The WebGPU renderer may keep up to this many matrices in a uniform buffer, which it uploads unasked. */
const UNIFORM_MATRICES = 1024;

interface Entry {
  readonly boxes: InstanceBoxes;
  version: number;
  /** How many instances the tree should hold. */
  count: number;
  tree: InstanceTree | null;
  isBuilding: boolean;
  /** Those that the tree has yet to hear of. */
  readonly moved: Set<number>;
}

const entries = /* @__PURE__ */ new WeakMap<BufferAttribute, Entry>();
const shapes = /* @__PURE__ */ new WeakMap<object, { version: number; box: Box3 }>();

/** The instances whose boxes a ray meets, in order; or null, if any may be hit. */
export function instancesNear(
  mesh: InstancedMesh,
  raycaster: Raycaster,
  mayBeOnNodes: boolean,
): number[] | null {
  const { instanceMatrix: matrices, matrixWorld } = mesh;
  const shape = boxOf(mesh.geometry);
  if (!shape || matrixWorld.determinant() === 0) return null;
  const ray = new Ray().copy(raycaster.ray).applyMatrix4(new Matrix4().copy(matrixWorld).invert());
  const count = Math.min(mesh.count, matrices.count);
  const changesUnasked =
    mayBeOnNodes && (matrices.usage === DynamicDrawUsage || matrices.count <= UNIFORM_MATRICES);
  const entry = count < MANY || changesUnasked ? null : entryOf(matrices, shape, count);
  const boxes = entry?.boxes ?? new InstanceBoxes(matrices.array, shape);
  const found: number[] = [];
  boxes.aim(ray);
  entry?.tree?.collect(count, found);
  boxes.scan(entry?.tree?.size ?? 0, count, found);
  return found.sort((a, b) => a - b);
}

/** Takes the next version of the matrices to differ only in these instances. */
export function expectMoves(matrices: BufferAttribute, moved: Iterable<number>): void {
  const entry = entries.get(matrices);
  if (entry?.version !== matrices.version) return;
  entry.version++;
  if (!entry.tree) return;
  for (const instance of moved) entry.moved.add(instance);
  if (entry.moved.size > Math.max(MANY, entry.count / 32)) entries.delete(matrices);
}

/** The geometry's own box is not used: it may be an old one, and making one would change what three tests. */
function boxOf({ attributes, morphAttributes }: BufferGeometry): Box3 | null {
  const position = attributes['position'] as BufferAttribute | undefined;
  if (!position?.array || morphAttributes.position) return null;
  const version = position.version ?? (position as unknown as InterleavedBufferAttribute).data.version;
  let shape = shapes.get(position);
  if (shape?.version !== version)
    shapes.set(position, (shape = { version, box: new Box3().setFromBufferAttribute(position) }));
  return Number.isFinite(shape.box.min.distanceTo(shape.box.max)) ? shape.box : null;
}

/** As for the picture, matrices change only with `needsUpdate`. */
function isCurrent(entry: Entry, matrices: BufferAttribute): boolean {
  return (
    entries.get(matrices) === entry &&
    entry.version === matrices.version &&
    entry.boxes.matrices === matrices.array
  );
}

function entryOf(matrices: BufferAttribute, shape: Box3, count: number): Entry {
  let entry = entries.get(matrices);
  if (
    !entry ||
    !isCurrent(entry, matrices) ||
    !entry.boxes.shape.equals(shape) ||
    entry.tree?.isWorn(count)
  ) {
    const boxes = new InstanceBoxes(matrices.array, shape);
    entry = { boxes, version: matrices.version, count, tree: null, isBuilding: false, moved: new Set() };
    entries.set(matrices, entry);
  }
  entry.count = count;
  for (const instance of entry.moved) entry.tree?.move(instance);
  entry.moved.clear();
  if (!entry.isBuilding && (entry.tree?.size ?? 0) < count) void build(matrices, entry);
  return entry;
}

async function build(matrices: BufferAttribute, entry: Entry): Promise<void> {
  const staysCurrent = (milliseconds: number): Promise<boolean> =>
    new Promise((resolve) => setTimeout(() => resolve(isCurrent(entry, matrices)), milliseconds));
  entry.isBuilding = true;
  if (!(await staysCurrent(REST_MS))) return;
  const tree = (entry.tree ??= new InstanceTree(entry.boxes, entry.count));
  while (tree.size < entry.count && (await staysCurrent(0))) tree.grow(entry.count);
  entry.isBuilding = false;
}
