import {
  type BatchedMesh,
  BoxGeometry,
  Color,
  ConeGeometry,
  Object3D,
  SphereGeometry,
  TorusGeometry,
  type Vector3Tuple,
} from 'three';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

// The geometries of a batch must have the same attributes, and be all indexed or all not.
const GEOMETRIES = [
  new BoxGeometry(1, 1, 1),
  new SphereGeometry(0.65, 12, 8),
  new ConeGeometry(0.6, 1.3, 12),
  new TorusGeometry(0.5, 0.2, 6, 12),
];

export const CAPACITY = 400;

/** A batch reserves its room when it is made: so many instances, vertices and indices. */
export const BATCH_ARGS = [
  CAPACITY,
  GEOMETRIES.reduce((sum, geometry) => sum + geometry.getAttribute('position').count, 0),
  GEOMETRIES.reduce((sum, geometry) => sum + (geometry.index?.count ?? 0), 0),
];

/** Where a shape lies. They are laid out from the middle like the seeds of a sunflower. */
export function placeOf(index: number): Vector3Tuple {
  const [radius, angle] = [Math.sqrt(index) * 1.05, index * GOLDEN_ANGLE];
  return [radius * Math.cos(angle), radius * Math.sin(angle), 0];
}

/** Fills a batch with shapes, each kind in turn. */
export function fillWithSpiral(batch: BatchedMesh): void {
  const geometryIds = GEOMETRIES.map((geometry) => batch.addGeometry(geometry));
  const pose = new Object3D();
  const color = new Color();
  for (let index = 0; index < CAPACITY; index++) {
    const id = batch.addInstance(geometryIds[index % geometryIds.length]);
    pose.position.set(...placeOf(index));
    pose.rotation.set(0.6, 0.6, index * GOLDEN_ANGLE);
    pose.updateMatrix();
    batch.setMatrixAt(id, pose.matrix);
    batch.setColorAt(id, color.setHSL(0.45 + (index / CAPACITY) * 0.6, 0.9, 0.45));
  }
}
