import {
  type AnimationClip,
  Box3,
  type Material,
  type Mesh,
  type Object3D,
  type Points,
  type Texture,
  Vector3,
} from 'three';
import type { Fact } from '../parts/facts';
import { formatCount } from '../wording';

/** A model that is ready to be shown. */
export interface Model {
  name: string;
  scene: Object3D;
  animations: AnimationClip[];
  /** Whether its materials need surroundings to reflect. */
  physical: boolean;
  facts: Fact[];
}

function shapesIn(scene: Object3D): Mesh[] {
  const shapes: Mesh[] = [];
  scene.traverse((object) => (object as Partial<Mesh>).geometry && shapes.push(object as Mesh));
  return shapes;
}

function materialsOf(shapes: readonly Mesh[]): Material[] {
  return [...new Set(shapes.flatMap(({ material }) => material))];
}

function texturesOf(materials: readonly Material[]): Texture[] {
  return materials
    .flatMap((material) => Object.values(material) as (Texture | null)[])
    .filter((value): value is Texture => !!value?.isTexture);
}

/** Frees what a loader made, when the preview ends. */
export function disposeWith(signal: AbortSignal, scene: Object3D): void {
  const shapes = shapesIn(scene);
  const materials = materialsOf(shapes);
  const held = [...shapes.map(({ geometry }) => geometry), ...materials, ...texturesOf(materials)];
  signal.addEventListener('abort', () => held.forEach((resource) => resource.dispose()));
}

/**
 * Counts what is drawn. `vertices` is the file's own count, where a loader repeats them for each face.
 * It throws for a model that cannot be framed.
 */
export function factsOf(scene: Object3D, vertices?: number): Fact[] {
  const shapes = shapesIn(scene);
  const sum = (of: readonly Mesh[], count: (shape: Mesh) => number): number =>
    of.reduce((total, shape) => total + count(shape) * ((shape as { count?: number }).count ?? 1), 0);
  const positions = ({ geometry }: Mesh): number => geometry.getAttribute('position')?.count ?? 0;
  if (!sum(shapes, positions))
    throw new Error('It has no geometry: it is empty, or not a model of this kind.');
  // three would log an error of its own for each such geometry.
  if (
    shapes.some(({ geometry }) =>
      geometry.getAttribute('position')?.array.some((value) => !Number.isFinite(value)),
    )
  ) {
    throw new Error('It is damaged: a face names a vertex that is missing, or a coordinate is not a number.');
  }

  const meshes = shapes.filter(({ isMesh }) => isMesh);
  const materials = materialsOf(shapes);
  const counts: [string, number][] = [
    ['Triangles', sum(meshes, (mesh) => Math.floor((mesh.geometry.index?.count ?? positions(mesh)) / 3))],
    [
      'Points',
      sum(
        shapes.filter((shape) => (shape as Object3D as Points).isPoints),
        positions,
      ),
    ],
    ['Vertices', meshes.length ? (vertices ?? sum(shapes, positions)) : 0],
    ['Meshes', meshes.length],
    ['Materials', materials.filter(({ userData }) => !userData['standIn']).length],
    ['Textures', new Set(texturesOf(materials).map(({ source }) => source)).size],
  ];
  scene.updateMatrixWorld(true);
  const size = new Box3().setFromObject(scene).getSize(new Vector3()).toArray();
  return [
    ...counts.filter(([, count]) => count > 0).map(([name, count]): Fact => [name, formatCount(count)]),
    ['Size', size.map((side) => Number(side.toPrecision(4))).join(' × ')],
  ];
}
