import type { Camera, Material, Mesh, Vector3 } from 'three';
import type { Manner } from './bucket';
import type { Look } from './looks';
import type { Lot } from './lots';

/** Draws one lot, with a mesh and a material of the batch's own. */
export abstract class Drawer {
  readonly material: Material;
  private look: Look | null = null;

  constructor(look: Look) {
    this.material = new look.type();
  }

  /** Whether it can take on a lot with no new shader. */
  abstract suits(lot: Lot): boolean;

  /** Leaves out what `camera` cannot see. */
  cull?(camera: Camera): void;

  /** Frees all but the material. */
  abstract dispose(): void;

  /** Gives the mesh that draws the lot. */
  draw(lot: Lot, origin: Vector3): Mesh {
    const [{ look, manner }] = lot;
    if (look !== this.look) look.applyTo(this.material);
    this.look = look;
    return place(this.fill(lot), manner, origin);
  }

  protected abstract fill(lot: Lot): Mesh;
}

function place(mesh: Mesh, manner: Manner, origin: Vector3): Mesh {
  mesh.castShadow = manner.castShadow;
  mesh.receiveShadow = manner.receiveShadow;
  mesh.renderOrder = manner.renderOrder;
  mesh.layers.mask = manner.layers;
  mesh.matrixWorld.makeScale(manner.mirrored ? -1 : 1, 1, 1).setPosition(origin);
  return mesh;
}

/** Whether room for `capacity` suits `needed`, without wasting most of it. */
export function fits(needed: number, capacity: number): boolean {
  return needed <= capacity && needed * 4 > capacity;
}

/** Leaves room to grow. */
export function roomFor(needed: number): number {
  return Math.ceil(needed * 1.25);
}
