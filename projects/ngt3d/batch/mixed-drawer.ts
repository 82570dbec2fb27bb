import { BatchedMesh, Color, Matrix4, Sphere } from 'three';
import { COLOR, STRIDE } from './bucket';
import { Drawer, fits, roomFor } from './drawer';
import type { Lot } from './lots';
import type { Shape } from './shapes';

const matrix = /* @__PURE__ */ new Matrix4();
const color = /* @__PURE__ */ new Color();

const verticesOf = ({ geometry }: Shape): number => geometry.attributes['position'].count;
const indicesOf = ({ geometry }: Shape): number => geometry.index?.count ?? 0;

function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}

/** Draws meshes of different shapes with a `BatchedMesh`, which culls each for every camera by itself. */
export class MixedDrawer extends Drawer {
  private mesh: BatchedMesh | null = null;
  private lot: Lot = [];
  private readonly geometryIds = new Map<Shape, number>();
  private vertexCapacity = 0;
  private instances = 0;

  suits(lot: Lot): boolean {
    const [{ shape, look }] = lot;
    return (
      lot.length > 1 && shape.layout === this.lot[0].shape.layout && look.type === this.material.constructor
    );
  }

  dispose(): void {
    this.mesh?.dispose();
    this.mesh = null;
    this.geometryIds.clear();
    this.instances = 0;
  }

  protected fill(lot: Lot): BatchedMesh {
    const isSame = lot.length === this.lot.length && lot.every((bucket, index) => bucket === this.lot[index]);
    this.lot = lot;
    if (this.mesh && isSame && !lot.some(({ changed }) => changed)) return this.mesh;
    if (this.mesh && !this.hasRoom(this.mesh)) this.dispose();
    const mesh = (this.mesh ??= this.createMesh());
    mesh.perObjectFrustumCulled = lot[0].manner.frustumCulled;
    this.write(mesh);
    return mesh;
  }

  private hasRoom(mesh: BatchedMesh): boolean {
    const shapes = this.lot.map(({ shape }) => shape);
    const missing = shapes.filter((shape) => !this.geometryIds.has(shape));
    return (
      fits(
        sum(this.lot, ({ count }) => count),
        mesh.maxInstanceCount,
      ) &&
      fits(sum(shapes, verticesOf), this.vertexCapacity) &&
      sum(missing, verticesOf) <= mesh.unusedVertexCount &&
      sum(missing, indicesOf) <= mesh.unusedIndexCount
    );
  }

  private createMesh(): BatchedMesh {
    const shapes = this.lot.map(({ shape }) => shape);
    this.vertexCapacity = roomFor(sum(shapes, verticesOf));
    const instances = roomFor(sum(this.lot, ({ count }) => count));
    const mesh = new BatchedMesh(
      instances,
      this.vertexCapacity,
      roomFor(sum(shapes, indicesOf)),
      this.material,
    );
    mesh.frustumCulled = mesh.sortObjects = false;
    // A renderer would otherwise compute the bounds, only to sort by them.
    mesh.boundingSphere = new Sphere();
    return mesh;
  }

  private write(mesh: BatchedMesh): void {
    let instance = 0;
    for (const { shape, records, count } of this.lot) {
      const geometry = this.geometryIds.get(shape) ?? mesh.addGeometry(shape.geometry);
      this.geometryIds.set(shape, geometry);
      for (let at = 0; at < count * STRIDE; at += STRIDE, instance++) {
        if (instance === this.instances) this.instances = mesh.addInstance(geometry) + 1;
        // `setGeometryIdAt` alone does not make a mesh that never culls draw the new geometry.
        mesh.setVisibleAt(instance, false);
        mesh.setGeometryIdAt(instance, geometry);
        mesh.setVisibleAt(instance, true);
        mesh.setMatrixAt(instance, matrix.fromArray(records, at));
        mesh.setColorAt(instance, color.fromArray(records, at + COLOR));
      }
    }
    while (instance < this.instances) mesh.setVisibleAt(instance++, false);
  }
}
