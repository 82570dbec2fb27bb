// A camera that sees a small part of the items gets an excerpt of them to draw. Whether that is drawn or the whole
// is decided at each draw, for the camera of that draw, so a camera that nobody foresaw is only slower.
import { type Camera, type InstancedMesh, type Material, Object3D, type Scene } from 'three';
import { obstacleOfClass } from '../obstacles';
import type { RenderWatcher } from '../render-watch';
import type { Changes } from './changes';
import { type Channel, Excerpt } from './excerpt';
import { Region, Sight } from './region';

/** All excerpts together hold no more than this share of the items. */
const BUDGET = 0.5;
const MOST_EXCERPTS = 4;
/** A camera that has not drawn the mesh in this many renders loses its excerpt. */
const FORGET_AFTER = 120;

interface Viewer {
  readonly sight: Sight;
  excerpt: Excerpt | null;
  /** Whether the choice of an excerpt has taken in the sight and the items as they are. */
  isSettled: boolean;
  seenAt: number;
}

/** Frustum culling for the instances of one mesh. */
export class Culling implements RenderWatcher {
  private readonly viewers = new Map<Camera, Viewer>();
  /** Both of three's renderers call `update` on a `LOD` just before they look at its children. */
  private readonly cue = Object.assign(new Object3D(), {
    isLOD: true,
    autoUpdate: true,
    update: (camera: Camera) => this.prepare(camera),
  });
  /** For each render under way, whether its scene puts a custom shader on everything, as picking on the GPU does. */
  private readonly overridden: boolean[] = [];
  private renders = 0;
  private isPrepared = false;
  private isOn = false;
  /** The mesh's own count, while a draw has set it to 0. */
  private count = 0;

  constructor(
    private readonly mesh: InstancedMesh,
    private readonly reachOf: () => number,
  ) {
    this.cue.layers.enableAll();
    this.cue.updateMatrixWorld = () => undefined;
  }

  /** The excerpts are in the scene only while it is drawn. */
  enterRender(scene: Object3D): void {
    const isCustom = 'isShaderMaterial' in ((scene as Scene).overrideMaterial ?? {});
    if (this.overridden.push(isCustom) === 1) this.mesh.children.push(this.cue);
  }

  leaveRender(): void {
    this.overridden.pop();
    if (this.overridden.length > 0) return;
    const { children } = this.mesh;
    const at = children.lastIndexOf(this.cue);
    if (at >= 0) children.splice(at, 1);
    this.isPrepared = this.isOn = false;
    this.afterDraw();
  }

  /** The whole mesh is about to be drawn for a camera. */
  beforeDraw(camera: Camera): void {
    if (!this.isOn || !this.excerptFor(camera)) return;
    this.count ||= this.mesh.count;
    this.mesh.count = 0;
  }

  afterDraw(): void {
    if (this.count > 0) this.mesh.count = this.count;
    this.count = 0;
  }

  follow(channel: Channel, changes: Changes): void {
    for (const viewer of this.viewers.values()) {
      viewer.excerpt?.follow(channel, changes);
      if (channel === 'instanceMatrix' && (viewer.excerpt ? !viewer.excerpt.region : !changes.few))
        viewer.isSettled = false;
    }
  }

  /** The number of items has changed. */
  outdate(): void {
    for (const viewer of this.viewers.values()) {
      if (viewer.excerpt) viewer.excerpt.region = null;
      viewer.isSettled = false;
    }
  }

  clear(): void {
    for (const viewer of this.viewers.values()) this.drop(viewer);
    this.viewers.clear();
  }

  private viewerOf(camera: Camera): Viewer {
    let viewer = this.viewers.get(camera);
    if (!viewer)
      this.viewers.set(
        camera,
        (viewer = { sight: new Sight(camera), excerpt: null, isSettled: false, seenAt: 0 }),
      );
    viewer.seenAt = this.renders;
    return viewer;
  }

  private excerptFor(camera: Camera): Excerpt | null {
    if (this.overridden.at(-1)) return null;
    const viewer = this.viewerOf(camera);
    if (viewer.sight.look(this.mesh.matrixWorld)) viewer.isSettled = false;
    return viewer.excerpt?.region?.covers(viewer.sight) ? viewer.excerpt : null;
  }

  /** Runs once in each outermost render. The cameras of shadows and mirrors are taken as they were last time. */
  private prepare(camera: Camera): void {
    if (this.isPrepared) return;
    this.isPrepared = true;
    this.renders++;
    this.isOn = this.mesh.frustumCulled;
    if (!this.isOn) return this.clear();
    this.viewerOf(camera);
    const reach = this.reachOf();
    for (const [other, viewer] of this.viewers) {
      const { excerpt, sight, seenAt } = viewer;
      if (this.renders - seenAt > FORGET_AFTER) {
        this.drop(viewer);
        this.viewers.delete(other);
        continue;
      }
      if (excerpt?.region && excerpt.region.reach !== reach) this.outdate();
      if (this.renders - seenAt > 1) continue;
      if (sight.look(this.mesh.matrixWorld) || !viewer.isSettled) this.choose(viewer, reach);
      viewer.isSettled = true;
    }
    if (this.cue.children.length === 0) return;
    if (!canBeExcerpted(this.mesh)) return this.clear();
    for (const { excerpt } of this.viewers.values()) excerpt?.imitate();
  }

  private choose(viewer: Viewer, reach: number): void {
    const { instanceMatrix, count } = this.mesh;
    const { sight, excerpt } = viewer;
    const others = [...this.viewers.values()].flatMap((other) => (other !== viewer && other.excerpt) || []);
    const room = Math.floor(others.reduce((left, { capacity }) => left - capacity, count * BUDGET));
    const isPossible =
      others.length < MOST_EXCERPTS && room > count / 16 && !('isArrayCamera' in sight.camera);
    if (!isPossible || !canBeExcerpted(this.mesh)) return this.drop(viewer);
    const region = new Region(sight, instanceMatrix.array as Float32Array, count, reach);
    const estimate = region.estimate();
    // One that still covers the view is kept, unless a new one would be much smaller.
    if (excerpt?.region?.covers(sight) && excerpt.size < estimate * 2 + count / 64) return;
    const indices = estimate < room * 0.7 && region.covers(sight) ? region.select(room) : null;
    if (!indices) return this.drop(viewer);
    const capacity = Math.min(room, Math.ceil(indices.length * 1.5) + 64);
    if (excerpt && (excerpt.capacity < indices.length || excerpt.capacity > capacity * 4)) this.drop(viewer);
    (viewer.excerpt ??= this.createExcerpt(sight.camera, capacity)).fill(region, indices);
  }

  private createExcerpt(owner: Camera, capacity: number): Excerpt {
    const excerpt = new Excerpt(this.mesh, capacity);
    const { mesh } = excerpt;
    const decide = (camera: Camera): void => {
      mesh.count = camera === owner && this.excerptFor(camera) ? excerpt.size : 0;
    };
    mesh.onBeforeRender = (_renderer, _scene, camera) => decide(camera);
    mesh.onBeforeShadow = (_renderer, _object, _camera, shadowCamera) => decide(shadowCamera);
    this.cue.add(mesh);
    return excerpt;
  }

  private drop(viewer: Viewer): void {
    viewer.excerpt?.mesh.removeFromParent().dispose();
    viewer.excerpt = null;
  }
}

const HOOKS = ['onBeforeRender', 'onAfterRender', 'onBeforeShadow', 'onAfterShadow'];

/** An excerpt renumbers the instances, and takes each to stay within the geometry's bounds. */
function canBeExcerpted(mesh: InstancedMesh): boolean {
  const { geometry, material, morphTexture, customDepthMaterial, customDistanceMaterial } = mesh;
  return (
    !(morphTexture || customDepthMaterial || customDistanceMaterial) &&
    !HOOKS.some((hook) => Object.hasOwn(mesh, hook)) &&
    !Object.values(geometry.attributes).some(
      (each) => 'meshPerAttribute' in ('data' in each ? each.data : each),
    ) &&
    [material].flat().every(isPlain)
  );
}

function isPlain(material: Material | undefined): boolean {
  if (!material) return true;
  const isCustom = (value: unknown): boolean =>
    typeof value === 'function' || !!(value as { isNode?: boolean } | null)?.isNode;
  return (
    !obstacleOfClass(material) &&
    !(material as { displacementMap?: unknown }).displacementMap &&
    !Object.values(material).some(isCustom)
  );
}
