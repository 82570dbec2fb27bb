// A field of items with shadows, beside three's own picture of the same list.
import { expect } from '@playwright/test';
import type { Harness } from '../harness';

const SCENE = `
  <ngt-ambient-light intensity="0.5" />
  <ngt-directional-light castShadow [position]="[14, 6, 3]" [shadow.mapSize]="128" intensity="2" />
  <ngt-mesh receiveShadow [rotation.x]="-1.5708">
    <ngt-plane-geometry *args="[300, 300]" /><ngt-mesh-lambert-material />
  </ngt-mesh>
  <ngt-instances #all="ngtInstances" castShadow [items]="items()" [itemPosition]="at" [itemScale]="size" [itemColor]="tint()">
    <ngt-box-geometry /><ngt-mesh-lambert-material />
  </ngt-instances>
  {{ keep(all) }}`;

/** Runs in the page. For each step, gives the pixels that differ and the share of the triangles that was drawn. */
async function changeAtRandom(steps: number) {
  let seed = 11;
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const make = (spread = 200) => ({
    at: [(next() - 0.5) * spread, next() * 2, (next() - 0.5) * spread],
    size: 0.3 + next(),
    color: Math.floor(next() * 0xffffff),
  });
  const { gl, scene, camera } = created;
  const instances = state.kept.instances;
  const some = (change: () => object) =>
    instances.refresh(
      Array.from({ length: 6 }, () => {
        const index = Math.floor(next() * state.items().length);
        Object.assign(state.items()[index], change());
        return index;
      }),
    );
  const changes = [
    () => state.items.set(Array.from({ length: 3000 }, () => make())),
    () => some(() => make(10)),
    () => state.tint.set((item: any) => item.color),
    () => some(() => make(10)),
    () => camera.rotateOnWorldAxis(new THREE.Vector3(0, 1, 0), 0.03),
    () =>
      state.items.update((items: any[]) => [
        ...items,
        ...Array.from({ length: 900 }, () => make(next() * 200)),
      ]),
    () => camera.rotateOnWorldAxis(new THREE.Vector3(0, 1, 0), next() - 0.5),
    () => instances.object.geometry.scale(1, 1.2, 1),
    () => state.items.update((items: any[]) => items.slice(-40)),
    () => state.items.update((items: any[]) => [...items, make(6)]),
    () => some(() => make(10)),
    () => state.tint.set(undefined),
  ];
  const copy = Object.assign(document.createElement('canvas'), { width: 200, height: 150 });
  const context = copy.getContext('2d', { willReadFrequently: true })!;
  const shoot = async () => {
    // A node renderer draws shadows once in an animation frame.
    await nextFrames(1);
    gl.info.reset();
    gl.render(scene, camera);
    context.drawImage(gl.domElement, 0, 0, 200, 150);
    return { pixels: context.getImageData(0, 0, 200, 150).data, triangles: gl.info.render.triangles };
  };
  gl.info.autoReset = false;
  const record = [];
  for (let step = 0; step < steps; step++) {
    changes[step % changes.length]();
    await nextFrames(2);
    const ours = await shoot();
    const { geometry, material } = instances.object;
    const plain = new THREE.InstancedMesh(geometry, material.clone(), state.items().length);
    state.items().forEach(({ at, size, color }: any, index: number) => {
      plain.setMatrixAt(index, new THREE.Matrix4().makeScale(size, size, size).setPosition(...at));
      plain.setColorAt(index, new THREE.Color(state.tint() ? color : 'white'));
    });
    plain.castShadow = true;
    instances.object.visible = false;
    scene.add(plain);
    const theirs = await shoot();
    plain.removeFromParent().dispose();
    instances.object.visible = true;
    let wrong = 0;
    for (let at = 0; at < ours.pixels.length; at++)
      wrong += +(Math.abs(ours.pixels[at] - theirs.pixels[at]) > 3);
    const colors = new Set(new Uint32Array(ours.pixels.buffer)).size;
    record.push({ step, wrong, colors, share: ours.triangles / theirs.triangles });
  }
  return record;
}

export async function expectThreesPictures(app: Harness, webgpu: boolean) {
  await app.show(SCENE, {
    box: 'width: 200px; height: 150px',
    canvas: `shadows frameloop="demand" dpr="1" [camera]="{ fov: 40, position: [0, 9, 9] }" [gl]="${webgpu ? 'gpu' : '{ antialias: false }'}"`,
    prepare: () =>
      share({
        gpu: (window as any).lazyWebGPU,
        kept: {},
        keep: (instances: unknown) => void (state.kept.instances = instances),
        items: signal([]),
        at: (item: any) => item.at,
        size: (item: any) => item.size,
        tint: signal(undefined),
      }),
  });
  await app.page.waitForFunction(() => state.kept.instances && (window as any).created);
  expect(await app.page.evaluate(() => !!created.gl.backend?.isWebGPUBackend)).toBe(webgpu);
  const record = await app.page.evaluate(changeAtRandom, 14);
  expect(record.filter(({ wrong, colors }) => wrong > 6 || colors < 4)).toEqual([]);
  // Once the shadow's camera is known too, neither camera draws much of the field.
  expect(record[4].share).toBeLessThan(0.2);
}
