import {
  type Box3,
  BufferGeometry,
  type DirectionalLight,
  type Material,
  type Mesh,
  type MeshPhysicalMaterial,
  type Object3D,
  Points,
  type PointsMaterial,
  Vector3,
} from 'three';
import { cornersIn, diagonalOf, materialsOf, sampleOf, shapesIn, spread, verticesOf } from './shapes';
import { dots } from './stand-ins';

export const MADE_OPAQUE = 'Its materials are too transparent to be seen, so they are shown opaque.';
/** The most that the lights of a file may add. Exporters write thousands, which make everything white. */
const BRIGHTEST = 3;
/** Pixels, for up to `FEW_POINTS` and for more. */
const [LARGE_DOT, SMALL_DOT, FEW_POINTS] = [6, 3, 500];

function isUnseen({ transparent, opacity, alphaTest }: Material): boolean {
  return (transparent && opacity < 0.02) || opacity < alphaTest;
}

/** The result is whether there was anything to do. */
export function makeOpaque(scene: Object3D): boolean {
  const materials = materialsOf(shapesIn(scene)) as MeshPhysicalMaterial[];
  const clear = materials.filter(
    ({ transparent, alphaTest, transmission }) => transparent || alphaTest || transmission,
  );
  for (const material of clear) {
    Object.assign(material, {
      transparent: false,
      opacity: 1,
      alphaTest: 0,
      depthWrite: true,
      needsUpdate: true,
    });
    if (material.transmission) material.transmission = 0;
  }
  return clear.length > 0;
}

/** Normals of no length make a surface black. Flat shading needs none. */
function lacksNormals({ geometry }: Mesh): boolean {
  const [normals, vertices, normal] = [geometry.getAttribute('normal'), verticesOf(geometry), new Vector3()];
  if (!normals) return true;
  const some = spread(vertices.length, 100);
  return (
    some.filter((at) => normal.fromBufferAttribute(normals, vertices[at]).lengthSq() > 0).length <=
    some.length / 2
  );
}

/** Undoes what exporters write that would keep a model from being seen. The result is what to tell the user. */
export function mend(scene: Object3D): string[] {
  const shapes = shapesIn(scene);
  const unseen = shapes.filter(({ material }) => [material].flat().every(isUnseen));
  const notes = unseen.length === shapes.length && makeOpaque(scene) ? [MADE_OPAQUE] : [];
  // Such as a collider, which is to have no part in the size. Its children may still be drawn.
  if (!notes.length) for (const shape of unseen) shape.layers.disableAll();
  const corners = shapes.reduce((sum, { geometry }) => sum + cornersIn(geometry), 0);
  const size = corners > FEW_POINTS ? SMALL_DOT : LARGE_DOT;
  for (const shape of shapes) {
    // Bounds do not follow bones and morph targets.
    shape.frustumCulled = false;
    const flat = shape.isMesh && lacksNormals(shape);
    for (const material of [shape.material].flat()) {
      if (flat) Object.assign(material, { flatShading: true });
      if ((material as PointsMaterial).isPointsMaterial) Object.assign(material, { size });
    }
  }
  return notes;
}

export function dimLights(scene: Object3D, extent: Box3): void {
  const [lights, middle] = [
    scene.getObjectsByProperty('isLight', true) as DirectionalLight[],
    extent.getCenter(new Vector3()),
  ];
  const reaching = (light: DirectionalLight): number => {
    const distance = Math.max(
      light.getWorldPosition(new Vector3()).distanceTo(middle),
      diagonalOf(extent) / 2,
    );
    return light.intensity / (light.isDirectionalLight ? 1 : distance ** 2);
  };
  const total = lights.reduce((sum, light) => sum + reaching(light), 0);
  if (total > BRIGHTEST) for (const light of lights) light.intensity *= BRIGHTEST / total;
}

/** Dots on the vertices of a model whose faces are too small or too thin to cover a pixel. */
export function markVertices(scene: Object3D): Points {
  const points = sampleOf(scene, 20_000).map((point) => scene.worldToLocal(point));
  const marks = new Points(new BufferGeometry().setFromPoints(points), dots(false));
  marks.material.size = LARGE_DOT;
  scene.add(marks);
  return marks;
}
