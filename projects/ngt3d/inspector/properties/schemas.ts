// The controls for three's classes. An object gets those whose property it has.
import type { DialSchema } from 'ngt3d/dial';
import { BackSide, type BufferGeometry, DoubleSide, FrontSide } from 'three';
import { isRebuildable, parametersOf } from './geometry';
import { read } from './paths';

const MAX_SEGMENTS = 256;
/** Each step of `detail` adds a row of triangles to every face. */
const MAX_DETAIL = 32;

const flag = (name: string): DialSchema => ({ name, dtype: 'boolean' });
const color = (name: string): DialSchema => ({ name, dtype: 'color' });
const share = (name: string): DialSchema => ({ name, dtype: 'number', min: 0, max: 1, step: 0.01 });
const amount = (name: string): DialSchema => ({ name, dtype: 'number', min: 0, step: 0.01 });

const OBJECT: readonly DialSchema[] = [
  { name: 'name', dtype: 'string' },
  { name: 'position', dtype: 'vector3', step: 0.01 },
  { name: 'rotation', dtype: 'euler-rad', format: 'deg' },
  { name: 'scale', dtype: 'vector3', step: 0.01 },
  ...['color', 'groundColor', 'background'].map(color),
  ...['intensity', 'distance', 'decay'].map(amount),
  { name: 'angle', dtype: 'number-rad', format: 'deg', min: 0, max: Math.PI / 2 },
  share('penumbra'),
  { name: 'fov', dtype: 'number', min: 1, max: 179, step: 1 },
  ...['zoom', 'near', 'far'].map(amount),
  ...['visible', 'castShadow', 'receiveShadow'].map(flag),
  { name: 'renderOrder', dtype: 'int' },
];

const SIDES = [
  { label: 'Front', value: FrontSide },
  { label: 'Back', value: BackSide },
  { label: 'Both', value: DoubleSide },
];

const MATERIAL: readonly DialSchema[] = [
  ...['color', 'emissive', 'specular'].map(color),
  ...['roughness', 'metalness', 'clearcoat', 'transmission', 'opacity'].map(share),
  ...['emissiveIntensity', 'shininess', 'size'].map(amount),
  ...['transparent', 'wireframe', 'flatShading'].map(flag),
  { name: 'side', dtype: 'select', options: SIDES },
];

export function objectSchemas(object: object): DialSchema[] {
  return present(OBJECT, object);
}

export function materialSchemas(material: object): DialSchema[] {
  return present(MATERIAL, material);
}

export function geometrySchemas(geometry: BufferGeometry): DialSchema[] {
  const vertices = (): number => geometry.getAttribute('position')?.count ?? 0;
  const triangles = (): number => Math.floor((geometry.index?.count ?? vertices()) / 3);
  const disabled = !isRebuildable(geometry);
  const parameters = Object.entries(parametersOf(geometry)).flatMap(([key, value]): DialSchema[] => {
    const common = { name: `parameters.${key}`, label: labelOf(key), disabled };
    if (typeof value === 'boolean') return [{ ...common, dtype: 'boolean' }];
    if (typeof value !== 'number') return [];
    if (key === 'detail') return [{ ...common, dtype: 'int', min: 0, max: MAX_DETAIL }];
    if (/segments$/i.test(key))
      return [{ ...common, dtype: 'int', min: 1, max: Math.max(value, MAX_SEGMENTS) }];
    return [{ ...common, dtype: 'number', step: 0.01 }];
  });
  const monitors = Object.entries({ vertices, triangles }).map(([name, count]): DialSchema => ({
    name,
    dtype: 'monitor',
    read: count,
    graph: false,
  }));
  return [...parameters, ...monitors];
}

function present(schemas: readonly DialSchema[], target: object): DialSchema[] {
  const fits = ({ name, dtype }: DialSchema): boolean => {
    const value = read(target, name) as { isColor?: true } | null | undefined;
    return dtype === 'color' ? !!value?.isColor : value !== undefined && value !== null;
  };
  return schemas.filter(fits).map((schema) => ({ label: labelOf(schema.name), ...schema }));
}

function labelOf(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
