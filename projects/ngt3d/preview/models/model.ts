import {
  type AnimationClip,
  type Box3,
  Group,
  type Material,
  type Mesh,
  type Object3D,
  type Points,
  type Texture,
  Vector3,
} from 'three';
import type { Fact } from '../parts/facts';
import type { NgtPreviewFile } from '../reading/preview-file';
import { formatCount } from '../wording';
import { dimLights, mend } from './mending';
import { cornersIn, diagonalOf, extentOf, materialsOf, shapesIn } from './shapes';
import { framesFor, sideFor } from './viewpoint';

/** What a reader makes of a file. */
export interface Parsed {
  scene: Object3D;
  animations?: AnimationClip[];
  /** Whether its materials need surroundings to reflect. */
  physical?: boolean;
  /** The file's own count, where they are repeated for each face. */
  vertices?: number;
  notes?: string[];
}

/** A model that is ready to be shown. */
export interface Model extends Required<Pick<Parsed, 'scene' | 'animations' | 'physical'>> {
  name: string;
  /** The direction to look from. */
  side: Vector3;
  frames: { rest: Box3; playing: Box3 };
  facts: Fact[];
}

/** A model of another size is scaled, since shaders square lengths in 32 bits. */
const [SMALLEST, LARGEST] = [0.01, 100_000];

function texturesOf(materials: readonly Material[]): Texture[] {
  return materials
    .flatMap((material) => Object.values(material) as (Texture | null)[])
    .filter((value): value is Texture => !!value?.isTexture);
}

/** Frees what is drawn of a scene, when the preview ends. */
export function disposeWith(signal: AbortSignal, scene: Object3D): void {
  const shapes = shapesIn(scene);
  const materials = materialsOf(shapes);
  const held = [...shapes.map(({ geometry }) => geometry), ...materials, ...texturesOf(materials)];
  signal.addEventListener('abort', () => held.forEach((resource) => resource.dispose()));
}

function factsOf({ scene, vertices, animations = [] }: Parsed, extent: Box3): Fact[] {
  const shapes = shapesIn(scene);
  const sum = (of: readonly Mesh[], count: (shape: Mesh) => number): number =>
    of.reduce((total, shape) => total + count(shape) * ((shape as { count?: number }).count ?? 1), 0);
  const meshes = shapes.filter(({ isMesh }) => isMesh);
  const clouds = shapes.filter((shape) => (shape as Object3D as Points).isPoints);
  const materials = materialsOf(shapes);
  const held = vertices ?? sum(shapes, ({ geometry }) => geometry.getAttribute('position').count);
  const counts: [string, number][] = [
    ['Triangles', sum(meshes, ({ geometry }) => Math.floor(cornersIn(geometry) / 3))],
    ['Points', sum(clouds, ({ geometry }) => cornersIn(geometry))],
    ['Vertices', clouds.length < shapes.length ? held : 0],
    ['Meshes', meshes.length],
    ['Materials', materials.filter(({ userData }) => !userData['standIn']).length],
    ['Textures', new Set(texturesOf(materials).map(({ source }) => source)).size],
  ];
  // A rotation leaves a flat model with a thickness that is only an error of rounding.
  const sides = extent
    .getSize(new Vector3())
    .toArray()
    .map((side) => (side < 2e-7 * diagonalOf(extent) ? 0 : side));
  return [
    ...counts.filter(([, count]) => count > 0).map(([name, count]): Fact => [name, formatCount(count)]),
    ['Size', sides.map((side) => Number(side.toPrecision(4))).join(' × ')],
    ...(animations.length ? [['Animations', String(animations.length)] satisfies Fact] : []),
  ];
}

/** Mends, measures and frames a model. It throws for one that has nothing to show. */
export function prepare(file: Pick<NgtPreviewFile, 'name' | 'note' | 'signal'>, parsed: Parsed): Model {
  const { animations = [], physical = false, notes = [] } = parsed;
  const scene = new Group().add(parsed.scene);
  if (!shapesIn(scene).length)
    throw new Error('It has no geometry: it is empty, or not a model of this kind.');
  disposeWith(file.signal, scene);
  for (const note of [...notes, ...mend(scene)]) file.note(note);

  const extent = extentOf(scene);
  const size = diagonalOf(extent);
  if (!Number.isFinite(size)) throw new Error('It is damaged: a transform or a weight is not a number.');
  const facts = factsOf(parsed, extent);
  if (size > 0 && (size < SMALLEST || size > LARGEST)) {
    scene.scale.setScalar(1 / size);
    scene.updateMatrixWorld(true);
    extent.applyMatrix4(scene.matrixWorld);
  }
  dimLights(scene, extent);
  const side = sideFor(scene);
  return {
    name: file.name,
    scene,
    animations,
    physical,
    side,
    frames: framesFor(scene, extent, animations[0]),
    facts,
  };
}
