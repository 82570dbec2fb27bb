import { DoubleSide, LineBasicMaterial, MeshPhongMaterial, PointsMaterial } from 'three';

/** Of a middle tone, so that they show on a light stage and on a dark one. */
export const [CLAY, INK] = ['#8499b8', '#4a7bc8'];
/** Marks a material that is not the file's own. */
export const STAND_IN = { standIn: true };

/** For faces with no material of their own. */
export function clay(vertexColors: boolean): MeshPhongMaterial {
  const color = vertexColors ? 'white' : CLAY;
  return new MeshPhongMaterial({ color, vertexColors, side: DoubleSide, userData: STAND_IN });
}

export function wire(vertexColors: boolean): LineBasicMaterial {
  return new LineBasicMaterial({ color: vertexColors ? 'white' : INK, vertexColors, userData: STAND_IN });
}

export function dots(vertexColors: boolean): PointsMaterial {
  const color = vertexColors ? 'white' : INK;
  return new PointsMaterial({ color, vertexColors, sizeAttenuation: false, userData: STAND_IN });
}
