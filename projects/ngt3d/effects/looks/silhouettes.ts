import { isShown } from 'ngt3d/kit';
import {
  type BatchedMesh,
  type BufferGeometry,
  type Camera,
  type InstancedMesh,
  Material,
  Mesh,
  MeshBasicMaterial,
  type MeshStandardMaterial,
  Object3D,
  Scene,
  type WebGLRenderer,
} from 'three';
import { onTransparent } from '../passes/renderer-state';

/** An object with all that is below it, or one instance of it. */
export interface Subject {
  readonly object: Object3D;
  readonly instance?: number;
}

type Undo = (() => void)[];

const BUILT_IN = /^(Mesh(Basic|Lambert|Phong|Standard|Physical|Toon|Matcap|Normal)(Node)?|Shadow)Material$/;

/**
 * Draws objects alone, so that the alpha of the picture is their shape. It borrows the objects themselves for that
 * render, so three poses their bones, morphs and instances as it does in the scene.
 */
export class Silhouettes {
  private readonly scene = Object.assign(new Scene(), { matrixWorldAutoUpdate: false });
  private readonly plain = new Map<string, Material>();
  /** For instances that are drawn alone. */
  private readonly singles: Mesh[] = [];

  draw(gl: WebGLRenderer, subjects: readonly Subject[], within: Object3D, camera: Camera): void {
    // Each with the object whose place in the scene it has.
    const objects = new Map<Object3D, Object3D>();
    let used = 0;
    for (const { object, instance } of subjects) {
      if (!isShown(object, within)) continue;
      if (instance === undefined)
        object.traverseVisible((part) => 'material' in part && objects.set(part, part));
      else if (placeInstance((this.singles[used] ??= createSingle()), object as Mesh, instance))
        objects.set(this.singles[used++], object);
    }
    this.singles.length = used;
    const undo: Undo = [];
    try {
      for (const object of objects.keys()) this.borrow(object as Mesh, undo);
      for (const [holder, children] of this.arrange(objects)) change(holder, 'children', children, undo);
      onTransparent(gl, () => gl.render(this.scene, camera));
    } finally {
      for (const step of undo.reverse()) step();
    }
  }

  dispose(): void {
    for (const material of this.plain.values()) material.dispose();
    this.plain.clear();
    this.singles.length = 0;
  }

  /** The children of each holder. The WebGPU renderer clips by the groups around an object, so those come along. */
  private arrange(objects: ReadonlyMap<Object3D, Object3D>): Map<Object3D, Object3D[]> {
    const holders = new Map<Object3D, Object3D[]>([[this.scene, []]]);
    const place = (object: Object3D, { parent }: Object3D): void => {
      while (parent && !('isClippingGroup' in parent)) parent = parent.parent;
      if (parent && !holders.has(parent)) {
        holders.set(parent, []);
        place(parent, parent);
      }
      holders.get(parent ?? this.scene)?.push(object);
    };
    for (const [object, original] of objects) place(object, original);
    return holders;
  }

  private borrow(object: Mesh, undo: Undo): void {
    change(object, 'children', [], undo);
    // `<ngt-instances>` may leave the drawing to a child.
    if ('isInstancedMesh' in object)
      change<Mesh, 'onBeforeRender'>(object, 'onBeforeRender', Object3D.prototype.onBeforeRender, undo);
    const own = [object.material].flat();
    const chosen = own.map((material) =>
      object.isMesh && isPlain(material) ? this.plainFor(material) : material,
    );
    for (const material of chosen)
      if (material && Object.hasOwn(material, 'opacity')) change(material, 'opacity', 1, undo);
    if (chosen.some((material, at) => material !== own[at]))
      change(object, 'material', Array.isArray(object.material) ? chosen : chosen[0], undo);
  }

  /** What is drawn over everything leaves no depth here, and so never counts as hidden. */
  private plainFor({ side, depthTest }: Material): Material {
    const key = `${side} ${depthTest}`;
    if (!this.plain.has(key)) this.plain.set(key, new MeshBasicMaterial({ side, depthWrite: depthTest }));
    return this.plain.get(key) as Material;
  }
}

function change<T, Key extends keyof T>(object: T, key: Key, value: T[Key], undo: Undo): void {
  const before = object[key];
  const isInherited = typeof before === 'function' && !Object.hasOwn(object as object, key);
  object[key] = value;
  undo.push(() => (isInherited ? delete object[key] : (object[key] = before)));
}

/** Whether a material leaves the shape to the geometry. Text, wide lines and cut-outs do not, and draw with their own. */
function isPlain(material: Material | undefined): boolean {
  if (!material?.visible || !BUILT_IN.test(material.type)) return false;
  const { alphaTest, transparent, map, alphaMap, displacementMap, wireframe, clippingPlanes } =
    material as MeshStandardMaterial;
  const { positionNode, vertexNode, opacityNode, maskNode } = material as unknown as Record<string, unknown>;
  const isCut = alphaTest > 0 || (transparent && (map || alphaMap)) || wireframe || clippingPlanes?.length;
  const isCustom = material.onBeforeCompile !== Material.prototype.onBeforeCompile;
  return !(isCut || isCustom || displacementMap || positionNode || vertexNode || opacityNode || maskNode);
}

function createSingle(): Mesh {
  return Object.assign(new Mesh(), {
    frustumCulled: false,
    matrixAutoUpdate: false,
    matrixWorldAutoUpdate: false,
  });
}

/** Makes a plain mesh stand for one instance. Returns false if there is no such instance to be seen. */
function placeInstance(single: Mesh, whole: Mesh, index: number): boolean {
  const { geometry, material, layers, morphTargetInfluences } = whole;
  const { onBeforeRender, onAfterRender } = Object3D.prototype;
  Object.assign(single, { geometry, material, layers, onBeforeRender, onAfterRender });
  single.morphTargetInfluences =
    morphTargetInfluences?.slice() ?? Object.values(geometry.morphAttributes)[0]?.map(() => 0);
  if ('isBatchedMesh' in whole) {
    const range = rangeOf(whole as BatchedMesh, index);
    if (!range) return false;
    drawOnly(single, geometry, range);
  } else {
    const instanced = whole as InstancedMesh;
    if (index >= instanced.count) return false;
    if (instanced.morphTexture) instanced.getMorphAt(index, single);
  }
  (whole as InstancedMesh).getMatrixAt(index, single.matrixWorld);
  single.matrixWorld.premultiply(whole.matrixWorld);
  return true;
}

function rangeOf(batch: BatchedMesh, index: number): BufferGeometry['drawRange'] | null {
  try {
    return batch.getVisibleAt(index) ? batch.getGeometryRangeAt(batch.getGeometryIdAt(index)) : null;
  } catch {
    // It throws for an instance that has been deleted, and has no way to ask.
    return null;
  }
}

function drawOnly(
  single: Mesh,
  geometry: BufferGeometry,
  { start, count }: BufferGeometry['drawRange'],
): void {
  const whole = { ...geometry.drawRange };
  single.onBeforeRender = () => geometry.setDrawRange(start, count);
  single.onAfterRender = () => geometry.setDrawRange(whole.start, whole.count);
}
