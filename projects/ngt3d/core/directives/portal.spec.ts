import { signal } from '@angular/core';
import { injectBeforeRender, injectStore, NgtPortalAutoRender } from 'ngt3d';
import * as THREE from 'three';
import { component, disposals, names, render } from '../../spec-support/render';

describe('a portal', () => {
  it('renders into its container, follows it, and cleans up', async () => {
    const [a, b] = [new THREE.Scene(), new THREE.Group()];
    const [container, on] = [signal<THREE.Object3D>(a), signal(true)];
    const { scene, change } = await render(
      `@if (on()) { <ngt-group name="g"><ngt-portal [container]="container()">
        <ngt-mesh *portalContent name="m"><ngt-box-geometry /></ngt-mesh>
      </ngt-portal></ngt-group> }`,
      { container, on },
    );
    const [mesh] = a.children as THREE.Mesh[];
    const disposed = disposals(mesh.geometry);
    await change(() => container.set(b));
    expect([names(a), b.children[0] === mesh, names(scene.children[0])]).toEqual([[], true, []]);
    await change(() => on.set(false));
    expect([names(b), disposed.mock.calls.length]).toEqual([[], 1]);
  });

  it('tells whether its content is there', async () => {
    const container = signal<THREE.Scene | null>(null);
    const { change, scene } = await render(
      `<ngt-portal #portal [container]="container()"><ngt-group *portalContent /></ngt-portal>
      @if (portal.portalRendered()) { <ngt-group name="rendered" /> }`,
      { container },
    );
    expect(names(scene)).toEqual([]);
    await change(() => container.set(new THREE.Scene()));
    expect(names(scene)).toEqual(['rendered']);
  });

  it('gives its content a store of its own, which follows the one around it', async () => {
    let inner: any;
    const drawn: unknown[] = [];
    const Probe = component('app-probe', '', () => {
      inner = injectStore();
      injectBeforeRender(({ scene, camera }) => drawn.push(scene, camera));
    });
    const [container, camera] = [new THREE.Scene(), new THREE.PerspectiveCamera()];
    const { store, change, frame } = await render(
      `<ngt-portal [container]="container" [state]="{ size: { height: 50 }, events: { priority: 5 } }"><app-probe *portalContent /></ngt-portal>`,
      { container },
      { imports: [Probe] },
    );
    const same = (key: string) => inner()[key] === store()[key];
    expect(['gl', 'camera', 'scene', 'pointer', 'raycaster', 'id'].filter(same)).toEqual(['gl', 'camera']);
    expect([inner.previousRoot() === store, inner.events.priority(), inner.events.enabled()]).toEqual([
      true,
      5,
      true,
    ]);
    await change(() => [
      inner.update((state: object) => ({ ...state, camera })),
      store.snapshot.setSize(200, 100),
    ]);
    expect([same('camera'), inner.size.width(), inner.size.height(), camera.aspect]).toEqual([
      false,
      200,
      50,
      4,
    ]);
    frame();
    expect([drawn[0] === container, drawn[1] === camera]).toEqual([true, true]);
  });

  it.each([
    ['<ngt-orthographic-camera name="c" [left]="-1" [right]="1" [top]="1" [bottom]="-1" />', 'right', 1],
    ['<ngt-orthographic-camera name="c" [parameters]="{ left: -2, right: 2 }" />', 'right', 2],
    ['<ngt-perspective-camera name="c" aspect="3" />', 'aspect', 3],
    ['<ngt-perspective-camera name="c" [aspect]="undefined" />', 'aspect', 2],
    ['<ngt-orthographic-camera name="c" />', 'right', 100],
  ])('fits its camera to its size, unless the template shapes it: %s', async (element, key, value) => {
    const [container, camera] = [new THREE.Scene(), signal<any>(undefined)];
    const { store, change } = await render(
      `<ngt-portal [container]="container" [state]="{ camera: camera() }">
        <ng-template portalContent>${element}</ng-template>
      </ngt-portal>`,
      { container, camera },
    );
    await change(() => camera.set(container.getObjectByName('c')));
    await change(() => store.snapshot.setSize(200, 100));
    expect(camera()[key]).toBe(value);
  });

  it('draws itself over the scene with autoRender, in the order of priority', async () => {
    const [first, second] = [new THREE.Scene(), new THREE.Scene()];
    const { gl, frame, scene } = await render(
      `<ngt-portal [container]="second" [autoRender]="2" /><ngt-portal [container]="first" autoRender />`,
      { first, second },
      { imports: [NgtPortalAutoRender] },
    );
    const draws: unknown[] = [];
    gl.render.mockImplementation(
      (drawn) => void draws.push([[scene, first, second].indexOf(drawn), gl.autoClear]),
    );
    frame();
    expect(draws).toEqual([
      [0, true],
      [1, false],
      [2, false],
    ]);
    expect([gl.clearDepth.mock.calls.length, gl.autoClear]).toEqual([2, true]);
  });
});
