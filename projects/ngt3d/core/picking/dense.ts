// A dense geometry gets a tree of its triangles, kept beside it. The tree only names the triangles near a ray:
// three's own raycast then tests those, so that the hits are the same down to the last digit.
import {
  BufferGeometry,
  type BufferAttribute,
  type InterleavedBufferAttribute,
  type Intersection,
  Matrix4,
  Mesh,
  Ray,
  type Raycaster,
} from 'three';
import { TriangleTree } from './triangle-tree';

/** A geometry that is animated would be built again and again, so a build waits to see that it rests. */
const REST_MS = 100;

interface Entry {
  readonly marks: readonly unknown[];
  tree: TriangleTree | null;
}

const entries = /* @__PURE__ */ new WeakMap<BufferGeometry, Entry>();

/** The tree of a mesh, if that is ready. Asking for it starts the building. */
export function treeFor(mesh: Mesh): TriangleTree | null {
  return canUseTree(mesh) ? treeOf(mesh.geometry) : null;
}

/** Adds the hits on a mesh, if it has a tree. Says whether it did. */
export function raycastTree(mesh: Mesh, raycaster: Raycaster, hits: Intersection[]): boolean {
  const tree = treeFor(mesh);
  if (!tree) return false;
  const { geometry, matrixWorld } = mesh;
  if (geometry.boundingSphere === null) geometry.computeBoundingSphere();
  const ray = new Ray().copy(raycaster.ray).applyMatrix4(new Matrix4().copy(matrixWorld).invert());
  // The same mesh and geometry, with a draw range of one triangle.
  const drawRange = { start: 0, count: 3 };
  const narrowed = Object.create(geometry, { drawRange: { value: drawRange } }) as BufferGeometry;
  const probe = Object.assign(new Mesh(narrowed, mesh.material), { matrixWorld });
  const { start, count } = geometry.drawRange;
  const found: Intersection[] = [];
  for (const triangle of tree.near(ray)) {
    drawRange.start = triangle * 3;
    if (drawRange.start >= start && drawRange.start < start + count) probe.raycast(raycaster, found);
  }
  for (const hit of found) hits.push(Object.assign(hit, { object: mesh }));
  return true;
}

function canUseTree(mesh: Mesh): boolean {
  const { attributes, morphAttributes, drawRange, groups } = mesh.geometry;
  return (
    !!attributes['position']?.array &&
    !!mesh.material &&
    !morphAttributes.position &&
    mesh.getVertexPosition === Mesh.prototype.getVertexPosition &&
    [drawRange, ...groups].every(({ start }) => start % 3 === 0)
  );
}

/** As for the picture, vertices change only with `needsUpdate`. */
function marksOf({ index, attributes }: BufferGeometry): unknown[] {
  const position = attributes['position'] as
    Partial<BufferAttribute & InterleavedBufferAttribute> | undefined;
  return [index, index?.version, position, position?.version ?? position?.data?.version];
}

function isCurrent({ marks }: Entry, geometry: BufferGeometry): boolean {
  return marksOf(geometry).every((mark, index) => mark === marks[index]);
}

function treeOf(geometry: BufferGeometry): TriangleTree | null {
  const known = entries.get(geometry);
  if (known && isCurrent(known, geometry)) return known.tree;
  const entry: Entry = { marks: marksOf(geometry), tree: null };
  entries.set(geometry, entry);
  // Without the tree, picking is as right and only slower.
  build(geometry, entry).catch(() => undefined);
  return null;
}

async function build(geometry: BufferGeometry, entry: Entry): Promise<void> {
  const staysCurrent = (milliseconds: number): Promise<boolean> =>
    new Promise((resolve) => setTimeout(() => resolve(isCurrent(entry, geometry)), milliseconds));
  if (!(await staysCurrent(REST_MS))) return;
  const tree = new TriangleTree(geometry);
  while (await staysCurrent(0)) {
    if (tree.grow()) return void (entry.tree = tree);
  }
}
