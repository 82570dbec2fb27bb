import { type BufferGeometry, DoubleSide, Mesh, MeshPhongMaterial, Points, PointsMaterial } from 'three';
import type { NgtPreviewFile } from '../reading/preview-file';
import { disposeWith, factsOf, type Model } from './model';

const CLAY = '#9fb0c8';

/** For a file with no material of its own. Normals are often absent or zero, and flat shading needs none. */
export function clay(vertexColors: boolean, flatShading: boolean): MeshPhongMaterial {
  const color = vertexColors ? 'white' : CLAY;
  return new MeshPhongMaterial({
    color,
    vertexColors,
    flatShading,
    side: DoubleSide,
    userData: { standIn: true },
  });
}

export function dots(vertexColors: boolean): PointsMaterial {
  const color = vertexColors ? 'white' : '#5b84c4';
  return new PointsMaterial({
    color,
    vertexColors,
    size: 3,
    sizeAttenuation: false,
    userData: { standIn: true },
  });
}

export function modelOf(
  file: NgtPreviewFile,
  geometry: BufferGeometry,
  hasFaces: boolean,
  vertices?: number,
): Model {
  const colored = geometry.hasAttribute('color');
  const scene = hasFaces
    ? new Mesh(geometry, clay(colored, !geometry.hasAttribute('normal')))
    : new Points(geometry, dots(colored));
  disposeWith(file.signal, scene);
  return { name: file.name, scene, animations: [], physical: false, facts: factsOf(scene, vertices) };
}
