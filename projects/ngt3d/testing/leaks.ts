import type { BufferGeometry, Material, Mesh, Object3D, ShaderMaterial, Texture } from 'three';

type Resource = BufferGeometry | Material | Texture;

/** Remembers the geometries, materials and textures that a scene has held, until each is disposed. */
export class LeakWatch {
  /** Where each was first seen. */
  private readonly undisposed = new Map<Resource, string>();
  private readonly onDispose = ({ target }: { target: unknown }): void =>
    void this.undisposed.delete(target as Resource);

  look(root: Object3D): void {
    root.traverse((object) => {
      for (const resource of resourcesOf(object)) {
        if (this.undisposed.has(resource)) continue;
        this.undisposed.set(resource, object.name ? `${object.type} "${object.name}"` : object.type);
        (resource as Material).addEventListener('dispose', this.onDispose);
      }
    });
  }

  /** Describes what is left, apart from what `kept` holds, and stops watching. */
  finish(kept: readonly unknown[]): string[] {
    const excused = new Set(kept.flatMap(resourcesIn));
    const left = [...this.undisposed];
    for (const [resource] of left) (resource as Material).removeEventListener('dispose', this.onDispose);
    this.undisposed.clear();
    return left
      .filter(([resource]) => !excused.has(resource))
      .map(([resource, place]) => `the ${kindOf(resource)} of a ${place} was never disposed`);
  }
}

function kindOf(resource: Resource): string {
  const kind = 'isTexture' in resource ? 'Texture' : resource.type;
  return resource.name ? `${kind} "${resource.name}"` : kind;
}

function resourcesOf(object: Object3D): Resource[] {
  const { geometry, material, customDepthMaterial, customDistanceMaterial } = object as Partial<Mesh>;
  // All sprites share one geometry, which is three's.
  const own = ['isSprite' in object ? null : geometry, material, customDepthMaterial, customDistanceMaterial];
  return [...own.flat().flatMap(resourcesIn), ...Object.values(object).filter(isTexture)];
}

/** The resources of a model, a loaded file with a scene, a material, a geometry or a texture. */
function resourcesIn(value: unknown): Resource[] {
  if (typeof value !== 'object' || value === null) return [];
  if (isTexture(value) || 'isBufferGeometry' in value) return [value as Resource];
  if ('isMaterial' in value) {
    const uniforms = Object.values((value as Partial<ShaderMaterial>).uniforms ?? {}).flatMap(
      (uniform) => uniform.value,
    );
    return [value as Material, ...[...Object.values(value), ...uniforms].filter(isTexture)];
  }
  if (!('isObject3D' in value)) {
    // A part that a primitive shows is no longer in the file's scene.
    const { scene, nodes = {} } = value as { scene?: unknown; nodes?: object };
    return [scene, ...Object.values(nodes)].flatMap(resourcesIn);
  }
  const found: Resource[] = [];
  (value as Object3D).traverse((object) => found.push(...resourcesOf(object)));
  return found;
}

/** The texture of a render target goes with the target, and sends no event of its own. */
function isTexture(value: unknown): value is Texture {
  const texture = value as Partial<Texture> | null | undefined;
  return !!texture?.isTexture && !texture.isRenderTargetTexture;
}
