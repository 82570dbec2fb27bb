import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';

export type Point = readonly [number, number];

/** A sheet through the points that `at` gives for each column and row. It faces the side from which rows go up. */
export function sheet(
  columns: number,
  rows: number,
  at: (column: number, row: number) => THREE.Vector3Tuple,
): THREE.BufferGeometry {
  const geometry = new THREE.PlaneGeometry(1, 1, columns, rows);
  const { position } = geometry.attributes;
  for (let index = 0; index < position.count; index++) {
    position.setXYZ(index, ...at(index % (columns + 1), rows - Math.floor(index / (columns + 1))));
  }
  geometry.computeVertexNormals();
  return geometry;
}

/** Turns a profile of radii and heights, from the bottom up, about the Y axis. */
export function turned(
  profile: readonly Point[],
  sides = 16,
  start = 0,
  sweep = 2 * Math.PI,
): THREE.BufferGeometry {
  const points = profile.map((point) => new THREE.Vector2(...point));
  return new THREE.LatheGeometry(points, sides, start, sweep);
}

export function block(size: THREE.Vector3Tuple, place: THREE.Vector3Tuple): THREE.BufferGeometry {
  return new THREE.BoxGeometry(...size).translate(...place);
}

/** Each two neighbours of a profile. A piece for each keeps the edges between them sharp. */
export function stepsOf(profile: readonly Point[]): [Point, Point][] {
  return profile.slice(1).map((point, index) => [profile[index], point]);
}

/** One geometry of many, without texture coordinates. */
export function joined(geometries: readonly THREE.BufferGeometry[]): THREE.BufferGeometry {
  return mergeGeometries(geometries.map((geometry) => geometry.deleteAttribute('uv')));
}

export function named<T extends THREE.Object3D>(name: string, object: T): T {
  return Object.assign(object, { name });
}

export function brass(): THREE.Material {
  return new THREE.MeshStandardMaterial({
    name: 'Brass',
    color: '#e2b662',
    metalness: 0.85,
    roughness: 0.38,
  });
}
