// The search in e2e/browser/search compares hits with pixels. These are the settings that it leaves alone.
import * as THREE from 'three';
import { cube, stage } from '../../extras/spec-support/stage';

const FLAT = { orthographic: true, camera: { zoom: 50 } };

/** Which of these pixels across the middle of the canvas hit the scene. 200 is the origin, and 50 a unit. */
async function hitsAt(scene: string, pixels: number[], canvas: object = {}, members = {}) {
  const hits = new Set<number>();
  const { pointer } = await stage(
    `<ngt-group (click)="hits.add($event.offsetX)">${scene}</ngt-group>`,
    { hits, ...members },
    { canvasConfiguration: { ...FLAT, ...canvas } },
  );
  for (const x of pixels) await pointer.click({ x, y: 150 });
  return [...hits];
}

const OUTLINE = '<ngt-line-segments [scale]="0.2"><ngt-box-geometry /></ngt-line-segments>';
const UPRIGHT = '<ngts-line [points]="[[0, -1], [0, 1]]" />';

it('misses a hidden child of a group that listens, and hits a mesh whose material is hidden', async () => {
  const area =
    '<ngt-mesh [position.x]="2"><ngt-box-geometry /><ngt-mesh-basic-material [visible]="false" /></ngt-mesh>';
  expect(await hitsAt(cube('[visible]="false"') + area, [200, 300])).toEqual([300]);
});

it('hits the far corner of a sheared mesh', async () => {
  const scene = `<ngt-group [scale]="[4, 1, 1]">
    <ngt-mesh [rotation.z]="${Math.PI / 4}"><ngt-plane-geometry /></ngt-mesh>
  </ngt-group>`;
  expect(await hitsAt(scene, [200, 335, 345])).toEqual([200, 335]);
});

it.each([1, -1])('hits the front of a flat instance in a mesh with a scale of %d', async (mirror) => {
  const flat = new THREE.InstancedBufferAttribute(
    new Float32Array(new THREE.Matrix4().makeScale(1, 1, 0).elements),
    16,
  );
  const scene = `<ngt-instanced-mesh *args="[undefined, undefined, 1]" [instanceMatrix]="flat" [scale.x]="${mirror}">
    <ngt-plane-geometry />
  </ngt-instanced-mesh>`;
  expect(await hitsAt(scene, [210, 240], {}, { flat })).toEqual([210]);
});

it('hits a hidden child that is the handle of one which takes no rays', async () => {
  const scene = cube('[visible]="false"') + cube('[raycast]="null" [position.x]="2"');
  expect(await hitsAt(scene, [200, 300])).toEqual([200]);
});

it.each([
  ['a line', OUTLINE, [207, 209, 245], [207]],
  ['a wide line', UPRIGHT, [202, 204], [202]],
])('lets %s reach three pixels', async (_, scene, pixels, expected) => {
  expect(await hitsAt(scene, pixels)).toEqual(expected);
});

it.each([1, 0.9])('keeps to a threshold of %d that the app gives', async (threshold) => {
  const line = '<ngt-line-segments><ngt-box-geometry /></ngt-line-segments>';
  expect(await hitsAt(line, [265, 285], { raycaster: { params: { Line: { threshold } } } })).toEqual([265]);
});

it.each([
  ['points', false],
  ['line', true],
])('hits morphed <ngt-%s> where they show, also beyond each target', async (tag, morphTargetsRelative) => {
  const upright = (x: number, reach: number) => new THREE.Float32BufferAttribute([x, 0, 0, x, reach, 0], 3);
  const geometry = Object.assign(new THREE.BufferGeometry(), { morphTargetsRelative });
  geometry.setAttribute('position', upright(0, 0.2));
  geometry.morphAttributes.position = [upright(1, morphTargetsRelative ? 0 : 0.2)];
  const scene = `<ngt-${tag} [geometry]="geometry" [parameters]="{ 'morphTargetInfluences.0': 3 }" />`;
  expect(await hitsAt(scene, [200, 250, 350], {}, { geometry })).toEqual([350]);
});
