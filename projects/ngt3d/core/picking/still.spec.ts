import { signal } from '@angular/core';
import fc from 'fast-check';
import * as THREE from 'three';
import { fakeDisplay } from '../../spec-support/display';
import { render } from '../../spec-support/render';

const COUNT = 520;
const [box, slab] = [new THREE.BoxGeometry(), new THREE.BoxGeometry(9, 9, 1).translate(3, 0, 0)];

const LISTS = {
  'a handler each': `<ngt-group name="rows">@for (x of xs(); track $index) {
    <ngt-mesh [geometry]="box" [position]="[x, $index % 7, 0]" (pointermove)="(0)" /> }</ngt-group>`,
  'one handler': `<ngt-group name="rows" (pointermove)="(0)">@for (x of xs(); track $index) {
    <ngt-mesh [geometry]="box" [position]="[x, $index % 7, 0]" /> }</ngt-group>`,
};

describe.each(Object.entries(LISTS))('a long list at rest, with %s', (_, template) => {
  async function resting() {
    const display = fakeDisplay();
    const xs = signal(Array.from({ length: COUNT }, (_, index) => index % 41));
    const shown = await render(template, { xs, box }, { canvas: 'frameloop="demand"' });
    const { raycaster, setEvents, camera, events } = shown.store.snapshot;
    let hits: THREE.Intersection[] = [];
    setEvents({ compute: () => (raycaster.camera = camera), filter: (found) => ((hits = found), []) });
    Object.assign(camera, { near: -Infinity, far: Infinity });
    const idsOf = (found: THREE.Intersection[]) => [...new Set(found.map(({ object }) => object.id))].sort();
    /** What the canvas hits there, and what three does. */
    const pick = (x: number, y: number) => {
      raycaster.set(new THREE.Vector3(x + 0.1, y + 0.2, 20), new THREE.Vector3(0, 0, -1));
      events.connected!.dispatchEvent(new MouseEvent('pointermove'));
      return [idsOf(hits), idsOf(raycaster.intersectObject(shown.get('rows')))];
    };
    display.refresh();
    pick(0, 0);
    await import('./still');
    await shown.change();
    display.refresh();
    return { ...shown, xs, pick, display, meshes: shown.get('rows').children as THREE.Mesh[] };
  }

  it('is hit as three would hit it, after any change that is drawn', async () => {
    const { xs, pick, display, meshes, change, store, gl, scene } = await resting();
    const info = { render: { frame: 0 } };
    Object.assign(gl, { info });
    const byCode = (action: (mesh: THREE.Mesh, x: number) => unknown) => (at: number, x: number) => {
      action(meshes[at], x);
      store.snapshot.invalidate();
    };
    const changes = [
      (at: number, x: number) => xs.update((all) => all.with(at, x)),
      (_: number, x: number) => xs.update((all) => [...all, x]),
      byCode((mesh, x) => (mesh.position.x = x)),
      byCode((mesh, x) => mesh.scale.set(x, -3, 1)),
      byCode((mesh) => (mesh.geometry = slab)),
      byCode((mesh, x) => mesh.add(new THREE.Mesh(box).translateX(x - mesh.position.x))),
      (at: number, x: number) => {
        meshes[at].position.x = x;
        gl.render(scene, store.snapshot.camera);
        info.render.frame++;
      },
    ];
    const step = fc.tuple(fc.nat(changes.length - 1), fc.nat(COUNT - 1), fc.nat(60));
    let telling = 0;
    for (const [kind, at, x] of fc.sample(fc.noBias(step), { seed: 1, numRuns: 50 })) {
      await change(() => changes[kind](at, x));
      display.refresh();
      const { position } = meshes[at];
      for (const [ours, plain] of [
        pick(0, 0),
        pick(x, position.y),
        pick(position.x + 2, position.y),
        pick(x, 0),
      ]) {
        expect(ours).toEqual(plain);
        telling += Number(plain.length > 0);
      }
    }
    expect(telling).toBeGreaterThan(100);
  });

  it('is hit after code has reordered it, which needs no frame', async () => {
    const { pick, meshes } = await resting();
    pick(0, 0);
    pick(0, 0);
    meshes[0].parent!.add(meshes[0]);
    const [ours, plain] = pick(1, 1);
    expect([ours, plain.length > 0]).toEqual([plain, true]);
  });

  it('is hit where a frame callback has just put a mesh', async () => {
    const { pick, meshes, store, display } = await resting();
    let found: number[][] = [];
    store.snapshot.internal.subscribe(
      () => {
        meshes[0].translateX(90).updateMatrixWorld();
        found = pick(meshes[0].position.x, 0);
      },
      0,
      store,
    );
    display.refresh();
    pick(0, 0);
    pick(0, 0);
    store.snapshot.invalidate();
    display.refresh();
    expect(found).toEqual([[meshes[0].id], [meshes[0].id]]);
  });

  it('does not read the meshes that a ray misses again', async () => {
    const { pick, meshes, store } = await resting();
    pick(0, 0);
    pick(0, 0);
    const read = jest.fn(() => box);
    Object.defineProperty(meshes[30], 'geometry', { get: read });
    store.snapshot.events.connected!.dispatchEvent(new MouseEvent('pointermove'));
    expect(read).not.toHaveBeenCalled();
  });
});
