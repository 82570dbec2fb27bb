import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, Input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import * as ngt from 'ngt3d';
import { NgtTestBed } from 'ngt3d/testing';
import { Subject } from 'rxjs';
import * as THREE from 'three';
import {
  component,
  configure,
  disposals,
  fakeRenderer,
  names,
  render,
  stable,
} from '../../spec-support/render';

describe('the older store', () => {
  it('has select, get and state', async () => {
    const { store } = await render('');
    const width = store.select('size', 'width');
    store.snapshot.setSize(10, 20);
    expect([width(), store.get('size', 'height'), store.get() === store.state()]).toEqual([10, 20, true]);
  });

  it('is a class with observables, in a portal too', async () => {
    const stores: ngt.NgtStore[] = [];
    const Probe = component('app-probe', '', () => void stores.push(inject(ngt.NgtStore)));
    const { change, scene } = await render(
      '<app-probe /><ngt-portal><app-probe *portalContent /></ngt-portal>',
      {},
      { imports: [Probe] },
    );
    const seen: unknown[] = [];
    stores[1].select('size', 'width').subscribe((width) => seen.push(width));
    await change(() => stores[0].set(({ size }) => ({ size: { ...size, width: 5 } })));
    await change(() => stores[0].set({ flat: true }));
    expect([seen, stores.map((store) => store.get('scene') === scene)]).toEqual([
      [400, 5],
      [true, false],
    ]);
  });
});

describe('older templates', () => {
  it('have (afterAttach), (afterUpdate), ngtPush and repeat', async () => {
    const [log, xs, count] = [jest.fn(), new Subject<number>(), signal(2)];
    const { scene, change } = await render(
      `<ngt-mesh name="m" [position.x]="xs | ngtPush: 7" (afterAttach)="log($event.parent.type)" (afterUpdate)="log($event.position.x)" />
      <ngt-group *ngFor="let i; repeat: count()" [name]="'g' + i" />`,
      { log, xs, count },
      { imports: [ngt.NgtPush, ngt.NgtRepeat] },
    );
    await change(() => [xs.next(1), count.set(3)]);
    expect([log.mock.calls.flat(), names(scene)]).toEqual([
      ['Scene', 7, 1],
      ['m', 'g0', 'g1', 'g2'],
    ]);
  });

  it.each([
    ['', 'ngtPortalContent', 2],
    ['[autoRender]="false"', 'ngtPortalContent', 1],
    ['[autoRender]="true"', 'portalContent', 2],
    ['[autoRender]="true" [autoRenderPriority]="2"', 'portalContent', 1],
    ['', 'portalContent', 1],
  ])('draw <ngt-portal %s> with %s', async (attributes, content, draws) => {
    const { gl, frame } = await render(
      `<ngt-portal ${attributes}><ng-template ${content}><ngt-group /></ng-template></ngt-portal>`,
    );
    frame();
    expect(gl.render).toHaveBeenCalledTimes(draws);
  });

  it('give a [sceneGraph] its inputs, emit (rendered), and route', async () => {
    configure([provideRouter([{ path: 'a', component: component('app-a', '<ngt-group name="routed" />') }])]);
    @Component({ template: '<ngt-group [name]="name" />', schemas: [CUSTOM_ELEMENTS_SCHEMA] })
    class Scene {
      @Input() name = '';
    }
    const [graph, inputs, rendered, created] = [
      signal<unknown>(Scene),
      signal<object>({ name: 'a' }),
      jest.fn(),
      jest.fn(),
    ];
    const fixture = TestBed.createComponent(
      component(
        'app-page',
        `<ngt-canvas [gl]="gl" frameloop="never" [sceneGraph]="graph()" [sceneGraphInputs]="inputs()" (rendered)="rendered($event.instance)" (created)="created($event.scene)" />`,
        { gl: fakeRenderer(), graph, inputs, rendered, created },
        [ngt.NgtCanvas],
      ),
    );
    await stable(fixture);
    const [[scene]] = created.mock.calls;
    expect([names(scene), rendered.mock.calls]).toEqual([['a'], [[expect.any(Scene)]]]);
    inputs.set({ name: 'b' });
    await stable(fixture);
    expect(names(scene)).toEqual(['b']);
    inputs.set({});
    graph.set('routed');
    await TestBed.inject(Router).navigateByUrl('a');
    await stable(fixture);
    expect(names(scene)).toEqual(['routed']);
  });
});

it('a ref has observables, and the children of its object', async () => {
  const [on, seen] = [signal(false), [] as unknown[]];
  let ref!: ngt.InjectedRef<THREE.Mesh>;
  const { change } = await render(
    `<ngt-mesh name="m" [ref]="ref"><ngt-box-geometry name="shape" /> @if (on()) { <ngt-group name="g" /> } </ngt-mesh>`,
    () => {
      ref = ngt.injectNgtRef();
      ref.subscribe((mesh, previous) => seen.push([mesh.name, previous]));
      return { ref, on };
    },
  );
  ref.children$().subscribe((children) => seen.push(children.length));
  await change(() => on.set(true));
  expect([
    seen,
    ref
      .children('both')()
      .map((child) => child['name']),
  ]).toEqual([
    [['m', null], 0, 1],
    ['g', 'shape'],
  ]);
});

it('injectNgtLoader gives a signal for a function, and otherwise an observable', async () => {
  const [urls, seen] = [new Subject<string>(), [] as unknown[]];
  let loaded!: () => unknown;
  const { whenStable } = NgtTestBed.create(
    component('app-scene', '', () => {
      loaded = ngt.injectNgtLoader(
        () => THREE.FileLoader,
        () => 'a',
      );
      for (const input of [['a', 'b'], urls])
        ngt.injectNgtLoader(() => THREE.FileLoader, input as any).subscribe((value) => seen.push(value));
    }),
    { loaded: { a: 'A', b: 'B' } },
  );
  await whenStable();
  urls.next('b');
  await new Promise((resolve) => setTimeout(resolve));
  expect([loaded(), seen]).toEqual(['A', [['A', 'B'], 'B']]);
});

describe('the plumbing', () => {
  it('attaches, detaches, resolves paths and disposes', () => {
    const [mesh, material] = [ngt.prepare(new THREE.Mesh(), 'ngt-mesh'), new THREE.MeshNormalMaterial()];
    const plain = mesh.material;
    ngt.attach(mesh, material, ['material']);
    ngt.attach(mesh, [1, 2, 3], ['position'], true);
    expect([
      ngt.is.instance(mesh),
      mesh.material === material,
      ngt.resolveInstanceKey(mesh, 'position.y'),
    ]).toEqual([true, true, { root: mesh.position, targetKey: 'y', targetProp: 2 }]);
    ngt.detach(mesh, material, ['material']);
    const parent = new THREE.Group().add(mesh);
    const listeners = [plain, mesh.geometry, material, parent].map(disposals);
    ngt.dispose(mesh);
    expect(listeners.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0, 0]);
  });

  it('makes and fits cameras, ratios and ids', () => {
    const size = { width: 200, height: 100, top: 0, left: 0 };
    const camera = ngt.makeCameraInstance(false, size) as THREE.PerspectiveCamera;
    expect(ngt.makeDpr([1, 4], { devicePixelRatio: 3 } as Window)).toBe(3);
    expect([camera.aspect, ngt.makeDpr([2, 3]), ngt.makeId() === ngt.makeId()]).toEqual([2, 2, false]);
    ngt.updateCamera(camera, { ...size, height: 50 });
    expect(camera.aspect).toBe(4);
  });

  it('reaches the canvases, their loop, their handlers and the catalogue', async () => {
    const calls: string[] = [];
    const { store, canvas, pointer, getByName, destroy } = NgtTestBed.create(
      component(
        'app-scene',
        `<ngt-mesh name="m" (pointerdown)="log('down')"><ngt-box-geometry /></ngt-mesh>`,
        () => {
          ngt.injectBeforeRender(({ delta }) => calls.push(`frame ${delta}`), 1);
          return { log: (call: string) => void calls.push(call) };
        },
      ),
    );
    const stop = ngt.addEffect((time) => calls.push(`effect ${time}`));
    ngt.injectLoop().advance(2);
    ngt.flushGlobalEffects('before', 3);
    stop();
    ngt.createEvents(store).handlePointer('pointerdown')(
      new MouseEvent('pointerdown', { clientX: 640, clientY: 400 }),
    );
    ngt.removeInteractivity(store, getByName('m'));
    await pointer.click('m');
    expect(calls).toEqual(['effect 2', 'frame 2', 'effect 3', 'down']);
    expect([ngt.roots.get(canvas) === store, ngt.injectCatalogue()['Mesh']]).toEqual([true, THREE.Mesh]);
    destroy();
    expect(ngt.roots.size).toBe(0);
  });

  it("runs a canvas component of the user's own", async () => {
    configure();
    const gl = { ...fakeRenderer(), dispose: jest.fn() };
    @Component({
      template: `<ngt-group name="g" />`,
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
      providers: [{ provide: ngt.NGT_STORE, useFactory: ngt.storeFactory }],
    })
    class OwnCanvas {
      store = ngt.injectStore();
      root = ngt.canvasRootInitializer()(document.createElement('canvas'));
    }
    const fixture = TestBed.createComponent(OwnCanvas);
    const { root, store } = fixture.componentInstance;
    for (const fov of [10, 20]) {
      root.configure({ gl: () => gl, frameloop: 'never', camera: { fov } });
      await stable(fixture);
      expect([
        root.isConfigured,
        names(store.scene()),
        (store.camera() as THREE.PerspectiveCamera).fov,
      ]).toEqual([true, ['g'], fov]);
    }
    fixture.destroy();
    await Promise.resolve();
    expect(gl.dispose).toHaveBeenCalledTimes(1);
  });
});
