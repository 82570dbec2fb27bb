import {
  type BufferAttribute,
  BufferGeometry,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  type Material,
  Mesh,
  type MeshPhongMaterial,
  Points,
  Vector3,
} from 'three';
import type { Parsed } from './model';
import { type Corners, parseObj } from './obj-statements';
import { clay, dots, wire } from './stand-ins';
import { colorsOf, gather, positionsOf } from './vertices';

/** Gives a corner the normal of its face, unless the file has one of some length for it. */
function setNormals(geometry: BufferGeometry, indexes: readonly number[], normals: readonly number[]): void {
  geometry.computeVertexNormals();
  const [{ array }, normal] = [geometry.getAttribute('normal'), new Vector3()];
  indexes.forEach((index, at) => {
    if (index >= 0 && normal.fromArray(normals, 3 * index).lengthSq() > 0) normal.toArray(array, 3 * at);
  });
}

/** `materialOf` gives those that the libraries define. */
export function readObj(text: string, materialOf: (name: string) => MeshPhongMaterial | undefined): Parsed {
  const obj = parseObj(text);
  const [positions, colors] = [positionsOf(obj.coordinates), colorsOf(obj.colors)];
  const uvs = new Float32BufferAttribute(obj.uvs, 2);
  const standIns = { f: clay(!!colors), l: wire(!!colors), p: dots(!!colors) };
  const lineOf = (name: string): Material => {
    const color = materialOf(name)?.color;
    return color ? new LineBasicMaterial({ color }) : standIns.l;
  };
  const geometryOf = (vertices?: readonly number[]): BufferGeometry => {
    const pick = (all: BufferAttribute): BufferAttribute => (vertices ? gather(all, vertices) : all);
    const geometry = new BufferGeometry().setAttribute('position', pick(positions));
    return colors ? geometry.setAttribute('color', pick(colors)) : geometry;
  };
  const meshOf = (faces: Map<string, Corners>): Mesh => {
    const all = (key: keyof Corners): number[] =>
      ([] as number[]).concat(...[...faces.values()].map((corners) => corners[key]));
    const geometry = geometryOf(all('vertices'));
    if (uvs.count) geometry.setAttribute('uv', gather(uvs, all('uvs')));
    setNormals(geometry, all('normals'), obj.normals);
    let start = 0;
    for (const { vertices } of faces.values()) {
      geometry.addGroup(start, vertices.length, geometry.groups.length);
      start += vertices.length;
    }
    return new Mesh(
      geometry,
      [...faces.keys()].map((name) => materialOf(name) ?? standIns.f),
    );
  };

  const scene = new Group();
  for (const { f, l, p } of obj.objects) {
    if (f.size) scene.add(meshOf(f));
    for (const [name, { vertices }] of l) scene.add(new LineSegments(geometryOf(vertices), lineOf(name)));
    for (const { vertices } of p.values()) scene.add(new Points(geometryOf(vertices), standIns.p));
  }
  if (!scene.children.length) scene.add(new Points(geometryOf(), standIns.p));
  const notes = obj.hasFreeForms ? ['Its free-form curves and surfaces are not shown.'] : [];
  return { scene, vertices: positions.count, notes };
}
