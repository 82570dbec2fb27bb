// What random templates bind. Each render gets its own, so that none sees what another did to them.
import * as THREE from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { ITEM_MAKERS } from './item-stock';

function paint(side: number, ...colors: string[]) {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  for (let index = 0; index < side * side; index++) {
    context.fillStyle = colors[(index + Math.floor(index / side)) % colors.length];
    context.fillRect(index % side, Math.floor(index / side), 1, 1);
  }
  return canvas;
}

const texture = (image: HTMLCanvasElement) => new THREE.CanvasTexture(image);

/** A box whose morph targets each push it another way. */
function morphing(count: number) {
  const geometry = new THREE.BoxGeometry();
  geometry.morphAttributes.position = Array.from({ length: count }, (_, index) => {
    const { position } = new THREE.BoxGeometry()
      .scale(1, 1 + index / 4, 1)
      .translate(Math.cos(index * 2 + count), Math.sin(index * 2 + count), 0).attributes;
    return Object.assign(position, { name: `morph ${index}` });
  });
  return geometry;
}

/** A column on two bones. Unless it `moves`, its clips each hold one pose, so that their time does not matter. */
export function figure(color: string, moves = false) {
  const geometry = new THREE.BoxGeometry(0.7, 1.4, 0.7, 1, 2, 1);
  const { count, array } = geometry.attributes['position'];
  const upper = Array.from({ length: count }, (_, index) => array[index * 3 + 1] / 1.4 + 0.5);
  const weights = upper.flatMap((share) => [1 - share, share, 0, 0]);
  const indexes = upper.flatMap((share) => [0, share > 0 ? 1 : 0, 0, 0]);
  geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(indexes, 4));
  geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(weights, 4));
  const [hip, head] = ['hip', 'head'].map((name) => Object.assign(new THREE.Bone(), { name }));
  const mesh = new THREE.SkinnedMesh(geometry, new THREE.MeshBasicMaterial({ color }));
  const scene = new THREE.Group().add(mesh, hip.add(head));
  scene.updateMatrixWorld();
  mesh.bind(new THREE.Skeleton([hip, head]));
  const move = (name: string, bone: string, to: number[]) =>
    new THREE.AnimationClip(name, 1, [
      new THREE.VectorKeyframeTrack(`${bone}.position`, [0, 1], [...(moves ? [0, 0, 0] : to), ...to]),
    ]);
  const animations = [
    move('lift', 'hip', [0, 1.5, 0]),
    move('lean', 'head', [1.5, 0, 0]),
    move('far', 'hip', [-9, 0, 0]),
  ];
  return { scene, animations };
}

const matrices = (...xs: number[]) =>
  new THREE.InstancedBufferAttribute(
    new Float32Array(
      xs.flatMap((x, index) => new THREE.Matrix4().makeTranslation(x, index - 1, index / 9).elements),
    ),
    16,
  );

const triangle = (x: number) => new Float32Array([x - 1, -1, 0, x + 1, -1, 0, x, 1, 0]);
const tinted = (color: string, others = {}) => ({ tint: { value: new THREE.Color(color) }, ...others });

const MAKERS = {
  ...ITEM_MAKERS,
  smallImage: () => paint(2, '#c04020', '#2080c0'),
  otherImage: () => paint(2, '#40c020', '#802080'),
  largeImage: () => paint(8, '#e0e040', '#404040', '#2060f0'),
  checks: () => texture(paint(4, '#8080ff', '#c06040')),
  stripes: () => texture(paint(4, '#30a060', '#a0a0f0', '#605050')),
  box: () => new THREE.BoxGeometry(),
  ball: () => new THREE.SphereGeometry(0.7, 8, 6),
  outline: () => new THREE.EdgesGeometry(new THREE.BoxGeometry(1.5, 1.5, 1.5)),
  twoMorphs: () => morphing(2),
  fiveMorphs: () => morphing(5),
  nearTriangle: () => triangle(0),
  farTriangle: () => triangle(-9),
  shiftedTriangle: () => triangle(1.5),
  twoTriangles: () => new Float32Array([...triangle(-1.2), ...triangle(1.2)]),
  warmCorners: () => new Float32Array([1, 0, 0, 1, 1, 0, 1, 0, 1]),
  coldCorners: () => new Float32Array([0, 0, 1, 0, 1, 1, 0, 1, 0]),
  instanceColors: () => new THREE.InstancedBufferAttribute(new Float32Array([1, 0, 0, 0, 1, 0, 0, 0, 1]), 3),
  nearInstances: () => matrices(-1, 0, 1),
  farInstances: () => matrices(-9, -9, 1.5),
  gold: () => new THREE.MeshLambertMaterial({ color: 'gold' }),
  teal: () => new THREE.MeshBasicMaterial({ color: 'teal' }),
  red: () => tinted('red'),
  blue: () => tinted('blue'),
  glowing: () => tinted('navy', { glow: { value: 0.5 } }),
  rig: () => figure('orchid').scene,
  raycasters: () =>
    [0, 1, 2, 3].map((mask) =>
      Object.assign(new THREE.Raycaster(), { layers: Object.assign(new THREE.Layers(), { mask }) }),
    ),
  cut: () => [new THREE.Plane(new THREE.Vector3(1, 0.3, 0).normalize(), 0.2)],
  cuts: () => [
    new THREE.Plane(new THREE.Vector3(0, 0, -1), 0.1),
    new THREE.Plane(new THREE.Vector3(0, 1, 0), 0),
  ],
  shader: () => ({
    fragmentShader:
      'uniform vec3 tint; uniform float glow; void main() { gl_FragColor = vec4(tint + glow, 1.0); }',
  }),
};

const urls: Record<string, string> = {};

export async function makeFiles() {
  for (const color of ['tomato', 'lime']) {
    const { scene, animations } = figure(color);
    const bytes = await new GLTFExporter().parseAsync(scene, { binary: true, animations });
    urls[`${color}Model`] = URL.createObjectURL(new Blob([bytes as ArrayBuffer]));
    urls[`${color}Sky`] = paint(64, color, 'gray').toDataURL();
  }
}

/** Makes each thing when it is first read. */
export function createStock() {
  const made: Record<string, any> = { ...urls };
  return {
    stock: new Proxy(made, { get: (_, name: string) => (made[name] ??= (MAKERS as any)[name]?.()) }),
    dispose: () => Object.values(made).forEach((thing) => thing?.dispose?.()),
  };
}
