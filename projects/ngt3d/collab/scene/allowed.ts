// What a peer may put in a scene. Nothing here loads a URL or runs code, and no number can exhaust memory.
import { ɵisNumber } from 'ngt3d/collab/store';
import * as THREE from 'three';

export type Check = (value: unknown) => boolean;

/** Which values of which properties are applied. The check of `args` is for the constructor's arguments. */
export type Checks = Readonly<Record<string, Check>>;

export interface Kind {
  /** The element, as `ngt-mesh`. */
  readonly element: string;
  readonly checks: Checks;
}

const number: Check = (value) => ɵisNumber(value);
const flag: Check = (value) => typeof value === 'boolean';
const text: Check = (value) => typeof value === 'string';

function upTo(limit: number): Check {
  return (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= limit;
}

function numbers(count: number): Check {
  return (value) => Array.isArray(value) && value.length === count && value.every(number);
}

function color(value: unknown): boolean {
  if (typeof value !== 'string') return upTo(0xffffff)(value) || numbers(3)(value);
  return /^#([\da-f]{3}){1,2}$/i.test(value) || Object.hasOwn(THREE.Color.NAMES, value.toLowerCase());
}

function each(names: string, check: Check): Checks {
  return Object.fromEntries(names.split(' ').map((name) => [name, check]));
}

function prefixed(prefix: string, checks: Checks): Checks {
  return Object.fromEntries(Object.entries(checks).map(([path, check]) => [prefix + path, check]));
}

function geometry(...args: Check[]): Checks {
  const fits: Check = (value) =>
    Array.isArray(value) && value.length <= args.length && value.every((arg, index) => args[index](arg));
  return { name: text, args: fits };
}

export function objectChecks(): Checks {
  const axes = ['position', 'rotation', 'scale'].flatMap((name) =>
    [...'xyz'].map((axis) => `${name}.${axis}`),
  );
  return {
    name: text,
    quaternion: numbers(4),
    scale: (value) => number(value) || numbers(3)(value),
    ...each('position rotation', numbers(3)),
    ...each(`renderOrder ${axes.join(' ')}`, number),
    ...each('visible castShadow receiveShadow frustumCulled', flag),
  };
}

/** The built-in tags, each with its class and its checks. */
export function builtInKinds(): [name: string, type: unknown, checks: Checks][] {
  const object = objectChecks();
  const material = {
    name: text,
    opacity: number,
    side: upTo(2),
    ...each('transparent visible wireframe depthTest depthWrite', flag),
  };
  const basic = { ...material, color };
  const lit = { ...basic, emissive: color, emissiveIntensity: number, flatShading: flag };
  const standard = { ...lit, ...each('roughness metalness', number) };
  const physical = {
    ...standard,
    ...each('clearcoat clearcoatRoughness ior iridescence sheen thickness transmission', number),
  };
  const light = { ...object, color, intensity: number };
  const point = { ...light, ...each('distance decay', number) };
  const [few, many, detail] = [upTo(64), upTo(256), upTo(32)];
  const polyhedron = geometry(number, detail);
  return [
    ['Group', THREE.Group, object],
    ['Object3D', THREE.Object3D, object],
    ['Mesh', THREE.Mesh, { ...object, ...prefixed('material.', basic) }],
    ['AmbientLight', THREE.AmbientLight, { color, intensity: number, name: text, visible: flag }],
    [
      'HemisphereLight',
      THREE.HemisphereLight,
      { ...light, groundColor: color, castShadow: (value) => value === false },
    ],
    ['DirectionalLight', THREE.DirectionalLight, light],
    ['PointLight', THREE.PointLight, point],
    ['SpotLight', THREE.SpotLight, { ...point, ...each('angle penumbra', number) }],
    ['PerspectiveCamera', THREE.PerspectiveCamera, { ...object, ...each('fov near far zoom', number) }],
    ['BoxGeometry', THREE.BoxGeometry, geometry(number, number, number, few, few, few)],
    ['CapsuleGeometry', THREE.CapsuleGeometry, geometry(number, number, few, many, few)],
    ['CircleGeometry', THREE.CircleGeometry, geometry(number, many, number, number)],
    ['ConeGeometry', THREE.ConeGeometry, geometry(number, number, many, many, flag, number, number)],
    [
      'CylinderGeometry',
      THREE.CylinderGeometry,
      geometry(number, number, number, many, many, flag, number, number),
    ],
    ['PlaneGeometry', THREE.PlaneGeometry, geometry(number, number, many, many)],
    ['RingGeometry', THREE.RingGeometry, geometry(number, number, many, many, number, number)],
    ['SphereGeometry', THREE.SphereGeometry, geometry(number, many, many, number, number, number, number)],
    ['TorusGeometry', THREE.TorusGeometry, geometry(number, number, many, many, number)],
    ['TorusKnotGeometry', THREE.TorusKnotGeometry, geometry(number, number, many, many, few, few)],
    ['DodecahedronGeometry', THREE.DodecahedronGeometry, polyhedron],
    ['IcosahedronGeometry', THREE.IcosahedronGeometry, polyhedron],
    ['OctahedronGeometry', THREE.OctahedronGeometry, polyhedron],
    ['TetrahedronGeometry', THREE.TetrahedronGeometry, polyhedron],
    ['MeshBasicMaterial', THREE.MeshBasicMaterial, basic],
    ['MeshLambertMaterial', THREE.MeshLambertMaterial, lit],
    ['MeshPhongMaterial', THREE.MeshPhongMaterial, { ...lit, specular: color, shininess: number }],
    ['MeshStandardMaterial', THREE.MeshStandardMaterial, standard],
    ['MeshPhysicalMaterial', THREE.MeshPhysicalMaterial, physical],
    ['MeshNormalMaterial', THREE.MeshNormalMaterial, { ...material, flatShading: flag }],
    ['MeshToonMaterial', THREE.MeshToonMaterial, { ...basic, emissive: color, emissiveIntensity: number }],
  ];
}
