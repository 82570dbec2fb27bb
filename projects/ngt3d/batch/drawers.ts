import type { Camera, Material, Mesh, Vector3 } from 'three';
import type { Bucket } from './bucket';
import type { Drawer } from './drawer';
import { InstancedDrawer } from './instanced-drawer';
import type { Lot } from './lots';
import { MixedDrawer } from './mixed-drawer';

/** A shader goes with its last material. Keeping a few spares a compilation when hidden meshes return. */
const RETIRED_MATERIALS = 8;

/** Keeps a drawer for each lot. */
export class Drawers {
  /** By the first bucket of the lot. */
  private drawers = new Map<Bucket, Drawer>();
  private readonly retired: Material[] = [];

  constructor(private readonly onNodes: boolean) {}

  /** Gives the meshes that draw these lots. */
  update(lots: readonly Lot[], origin: Vector3): Mesh[] {
    const spares = this.drawers;
    this.drawers = new Map();
    for (const lot of lots) if (spares.get(lot[0])?.suits(lot)) this.take(spares, lot[0], lot);
    const meshes = lots.map((lot) => (this.drawers.get(lot[0]) ?? this.find(spares, lot)).draw(lot, origin));
    for (const drawer of spares.values()) {
      drawer.dispose();
      if (this.retired.push(drawer.material) > RETIRED_MATERIALS) this.retired.shift()?.dispose();
    }
    return meshes;
  }

  cull(camera: Camera): void {
    for (const drawer of this.drawers.values()) drawer.cull?.(camera);
  }

  dispose(): void {
    for (const drawer of this.drawers.values()) {
      drawer.dispose();
      drawer.material.dispose();
    }
    this.drawers.clear();
    for (const material of this.retired.splice(0)) material.dispose();
  }

  /** Meshes whose shared material is animated are a new lot in every frame, and keep their drawer this way. */
  private find(spares: Map<Bucket, Drawer>, lot: Lot): Drawer {
    for (const [bucket, spare] of spares) if (spare.suits(lot)) return this.take(spares, bucket, lot);
    const [{ look }] = lot;
    const drawer = lot.length > 1 ? new MixedDrawer(look) : new InstancedDrawer(look, this.onNodes);
    this.drawers.set(lot[0], drawer);
    return drawer;
  }

  private take(spares: Map<Bucket, Drawer>, from: Bucket, lot: Lot): Drawer {
    const drawer = spares.get(from) as Drawer;
    spares.delete(from);
    this.drawers.set(lot[0], drawer);
    return drawer;
  }
}
