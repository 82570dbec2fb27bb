// The same scene in two canvases, in a batch and in a group, under the same seeded changes.
import { expect } from '@playwright/test';
import type { Harness } from '../harness';

export interface TwinOptions {
  seed: number;
  steps: number;
  /** Makes the batch static. Code then calls `refresh` after its changes, and templates do not. */
  isStatic?: boolean;
  webgpu?: boolean;
}

/** Edges may fall on the other side of a pixel's centre. The smallest mesh covers about thirty. */
const STRAY_PIXELS = 6;

function canvas(holder: string, attributes: string, gl: string) {
  return `<div style="width: 200px; height: 150px"><ngt-canvas frameloop="never" shadows flat [dpr]="1" [gl]="${gl}"
    [camera]="{ position: [0, 0, 9], fov: 45 }" (created)="stages.${holder} = $event"><ng-template canvasContent>
    <ngt-ambient-light [intensity]="0.8" />
    <ngt-directional-light [position]="[3, 2, 6]" [intensity]="2" castShadow />
    <ngt-mesh receiveShadow [position.z]="-2" [scale]="30"><ngt-plane-geometry /><ngt-mesh-lambert-material /></ngt-mesh>
    <ngt-mesh-lambert-material #outside attach="none" color="gold" [emissive]="glow()" />
    <ngt-group name="above" [rotation.z]="tilt()">
      <ngt-${holder} name="holder" ${attributes}>
        @for (row of rows(); track row.id) {
          <ngt-group [position]="row.at">
            <ngt-mesh castShadow receiveShadow [rotation]="[row.id, row.id * 2, 0]">
              @if (row.round) { <ngt-sphere-geometry *args="[0.4 + (row.id % 3) / 20, 8, 6]" /> }
              @else { <ngt-box-geometry *args="[0.7, 0.7, 0.7]" /> }
              <ngt-mesh-lambert-material [color]="row.color" />
              @if (row.id % 4 === 0) {
                <ngt-mesh castShadow [position.z]="0.7" [scale]="0.5" [material]="outside"><ngt-box-geometry /></ngt-mesh>
              }
            </ngt-mesh>
          </ngt-group>
        }
      </ngt-${holder}>
    </ngt-group>
  </ng-template></ngt-canvas></div>`;
}

/** Runs in the page. Gives a record of each step. */
async function changeAtRandom({ seed, steps, isStatic }: TwinOptions) {
  const page = window as any;
  const generator = (from: number) => () =>
    ((from = (Math.imul(from, 1664525) + 1013904223) >>> 0) >>> 8) / 2 ** 24;
  const random = generator(seed);
  const below = (count: number) => Math.floor(random() * count);
  let nextId = 0;
  const row = () => ({
    id: nextId++,
    at: [random() * 8 - 4, random() * 6 - 3, random() * 2 - 1],
    color: 0x303030 | below(0xffffff),
    round: random() < 0.3,
  });
  const texture = new THREE.DataTexture(new Uint8Array([255, 0, 0, 255, 255, 255, 255, 255]), 2, 1);
  texture.needsUpdate = true;

  const byTemplate: Record<string, () => void> = {
    add: () => state.rows.update((rows: object[]) => [...rows, ...Array.from({ length: 1 + below(8) }, row)]),
    remove: () =>
      state.rows.update((rows: object[]) => rows.filter((_, index) => index < 10 || random() < 0.6)),
    replace: () => state.rows.update((rows: object[]) => rows.with(below(rows.length), row())),
    rebind: () =>
      state.rows.update((rows: any[]) =>
        rows.map((each) => (random() < 0.2 ? { ...row(), id: each.id } : each)),
      ),
    glow: () => state.glow.set(below(0x808080)),
    tilt: () => state.tilt.set(random() - 0.5),
  };
  type Edit = (mesh: any, x: number, other: any, stage: any) => unknown;
  const flag = (material: any, fields: object) => Object.assign(material, fields, { needsUpdate: true });
  const byCode: Record<string, Edit> = {
    move: (mesh, x) => (mesh.position.x += x - 0.5),
    stretch: (mesh, x) => mesh.scale.set(1, 0.6 + x, 1),
    mirror: (mesh) => (mesh.scale.x *= -1),
    shear: (mesh, x) =>
      (mesh.parent.isGroup && mesh.parent.name !== 'holder' ? mesh.parent : mesh).scale.set(1 + x, 1, 1),
    hide: (mesh) => (mesh.visible = !mesh.visible),
    hideParent: (mesh) => mesh.parent.name === 'holder' || (mesh.parent.visible = !mesh.parent.visible),
    hideMaterial: (mesh) => (mesh.material.visible = !mesh.material.visible),
    layer: (mesh) => mesh.layers.toggle(0),
    shadow: (mesh) => (mesh.castShadow = !mesh.castShadow),
    colour: (mesh, x) => mesh.material.color.setHSL(x, 1, 0.5),
    emissive: (mesh, x) => mesh.material.emissive.setRGB(0, 0, Math.round(x)),
    map: (mesh) => flag(mesh.material, { map: mesh.material.map ? null : texture }),
    fade: (mesh) => flag(mesh.material, { transparent: !mesh.material.transparent, opacity: 0.5 }),
    shareMaterial: (mesh, _, other) => (mesh.material = other.material),
    shareGeometry: (mesh, _, other) => (mesh.geometry = other.geometry),
    vertices: (mesh, x) => mesh.geometry.scale(1, 0.7 + x * 0.6, 1),
    range: (mesh, x) => mesh.geometry.setDrawRange(0, x < 0.5 ? 18 : Infinity),
    byHand: (mesh, x, _, { scene }) => {
      const added = new THREE.Mesh(
        new THREE.ConeGeometry(0.4, 0.8, 5),
        new THREE.MeshLambertMaterial({ color: 'teal' }),
      );
      added.position.set(x * 6 - 3, ((x * 100) % 5) - 2.5, 1 + x);
      scene.getObjectByName('holder').add(added);
    },
    camera: (_, x, __, { camera }) => camera.position.set(x * 8 - 4, 0, 6 + x * 4),
  };

  const stages = [state.stages.batch, state.stages.group];
  const context = new OffscreenCanvas(200, 150).getContext('2d', { willReadFrequently: true })!;
  const draw = (stage: any, time: number) => {
    stage.advance(time);
    context.drawImage(stage.gl.domElement, 0, 0);
    const { calls, drawCalls } = stage.gl.info.render;
    return { pixels: context.getImageData(0, 0, 200, 150).data, calls: drawCalls ?? calls };
  };
  const differing = (a: Uint8ClampedArray, b: Uint8ClampedArray) => {
    let count = 0;
    for (let at = 0; at < a.length; at += 4)
      if ([0, 1, 2].some((part) => Math.abs(a[at + part] - b[at + part]) > 4)) count++;
    return count;
  };

  state.rows.set(Array.from({ length: 20 }, row));
  const names = [...Object.keys(byTemplate), ...Object.keys(byCode)];
  const record = [];
  let before = new Uint8ClampedArray(200 * 150 * 4);
  for (let step = 0; step <= steps; step++) {
    // Every kind of change comes once, and then any.
    const name = step === 0 ? 'start' : (names[step - 1] ?? names[below(names.length)]);
    byTemplate[name]?.();
    const [x, first, second] = [random(), random(), random()];
    for (const stage of byCode[name] ? stages : []) {
      const meshes = stage.scene.getObjectByName('holder').getObjectsByProperty('isMesh', true);
      byCode[name](
        meshes[Math.floor(first * meshes.length)],
        x,
        meshes[Math.floor(second * meshes.length)],
        stage,
      );
    }
    if (isStatic && byCode[name] && name !== 'camera') state.stages.directive.refresh();
    page.app.tick();
    await nextFrames(1);
    const [batched, plain] = stages.map((stage) => draw(stage, step));
    record.push({
      name,
      wrong: differing(batched.pixels, plain.pixels),
      changed: differing(before, plain.pixels),
      saved: plain.calls - batched.calls,
    });
    before = plain.pixels;
  }
  return record;
}

export async function expectSamePictures(app: Harness, options: TwinOptions) {
  const gl = options.webgpu ? 'gpu' : '{ antialias: false }';
  const batch = `${options.isStatic ? 'static' : ''} #batch="ngtBatch" (beforeRender)="stages.directive = batch"`;
  await app.open(canvas('batch', batch, gl) + canvas('group', '', gl), () =>
    share({
      gpu: (window as any).lazyWebGPU,
      stages: {},
      rows: signal([]),
      glow: signal(0),
      tilt: signal(0),
    }),
  );
  await app.page.waitForFunction(() => state.stages.batch && state.stages.group);
  const isOnWebGPU = await app.page.evaluate(() => !!state.stages.batch.gl.backend?.isWebGPUBackend);
  expect(isOnWebGPU).toBe(!!options.webgpu);
  const record = await app.page.evaluate(changeAtRandom, options);
  expect(
    record.map((step, index) => ({ index, ...step })).filter(({ wrong }) => wrong > STRAY_PIXELS),
  ).toEqual([]);
  // The comparison means something only if the changes showed, and the batch did batch.
  expect(record.filter(({ changed }) => changed > STRAY_PIXELS).length).toBeGreaterThan(options.steps / 2);
  expect(record[0].saved).toBeGreaterThan(20);
  expect(record.filter(({ saved }) => saved > 0).length).toBeGreaterThan(options.steps * 0.8);
}
