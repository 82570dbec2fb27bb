import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { injectStore, NgtCanvas, provideNgtRenderer } from 'ngt3d';
import * as THREE from 'three';
import { takeLogged } from '../../spec-support/console';
import { component, configure, fakeRenderer, names, render, stable } from '../../spec-support/render';

async function page(template: string, members: object = {}, imports: any[] = []) {
  const fixture = TestBed.createComponent(component('app-page', template, members, [NgtCanvas, ...imports]));
  await stable(fixture);
  return fixture;
}

describe('the canvas', () => {
  it('has a complete store at (created), which comes before the content', async () => {
    configure();
    const log: unknown[] = [];
    const Scene = component('app-scene', '', () => {
      const { gl, camera, scene, size, viewport, internal } = injectStore().snapshot;
      log.push([!!gl, camera.type, scene.type, size.width, viewport.dpr, internal.active]);
    });
    await page(
      `<ngt-canvas [gl]="gl" frameloop="never" (created)="log.push($event.camera.type)"><app-scene *canvasContent /></ngt-canvas>`,
      { gl: fakeRenderer(), log },
      [Scene],
    );
    expect(log).toEqual(['PerspectiveCamera', [true, 'PerspectiveCamera', 'Scene', 400, 1, true]]);
  });

  it('keeps its other children in the DOM, and the scene out of it', async () => {
    configure();
    const seen = jest.fn();
    const { nativeElement } = await page(
      `<ngt-canvas [gl]="gl" frameloop="never">
        <ng-template canvasContent let-canvas let-host="host"><i></i><ngt-group (created)="seen(canvas, host)" /></ng-template>
        <button></button>
      </ngt-canvas>`,
      { gl: fakeRenderer(), seen },
    );
    const [host, canvas, ...rest] = nativeElement.querySelectorAll('*');
    expect(rest.map(({ tagName }) => tagName)).toEqual(['BUTTON']);
    expect(seen).toHaveBeenCalledWith(canvas, host);
  });

  it('shows a [sceneGraph] without any provider, and follows it', async () => {
    configure([]);
    const graph = signal(
      component('app-one', '<ngt-group name="one"><ngt-mesh *args="[]" name="in" /></ngt-group>'),
    );
    let state: any;
    const gl = jest.fn(fakeRenderer);
    const fixture = await page(
      `<ngt-canvas [gl]="gl" frameloop="never" [sceneGraph]="graph()" (created)="keep($event)" />`,
      {
        gl,
        graph,
        keep: (created: unknown) => (state = created),
      },
    );
    expect([names(state.scene), names(state.scene.children[0])]).toEqual([['one'], ['in']]);
    expect(gl).toHaveBeenCalledWith(expect.any(HTMLCanvasElement));
    graph.set(component('app-two', '<ngt-group name="two" />'));
    await stable(fixture);
    expect(names(state.scene)).toEqual(['two']);
  });

  it('works with the provider on a lazy route', async () => {
    const created = jest.fn();
    const Page = component(
      'app-page',
      `<ngt-canvas [gl]="gl" frameloop="never"><ngt-mesh *canvasContent (attached)="created($event.parent.type)" /></ngt-canvas>`,
      { gl: fakeRenderer(), created },
      [NgtCanvas],
    );
    configure([
      provideRouter([
        {
          path: 'a',
          loadChildren: async () => [{ path: '', providers: [provideNgtRenderer()], component: Page }],
        },
      ]),
    ]);
    const harness = await RouterTestingHarness.create('a');
    await stable(harness.fixture);
    expect(created.mock.calls).toEqual([['Scene']]);
  });

  it('says so when the provider is missing', async () => {
    configure([]);
    await expect(page(`<ngt-canvas><ngt-mesh *canvasContent /></ngt-canvas>`)).rejects.toThrow(
      'needs provideNgtRenderer()',
    );
  });

  it('says where the store is, to code outside it', () => {
    configure();
    expect(TestBed.runInInjectionContext(() => injectStore({ optional: true }))).toBeNull();
    expect(() => TestBed.runInInjectionContext(injectStore)).toThrow('there is no store outside a canvas');
  });

  it('disposes a renderer from a factory, and leaves one that was passed in', async () => {
    configure();
    const [made, passed] = [0, 1].map(() => ({ ...fakeRenderer(), dispose: jest.fn() }));
    const factory = jest.fn(() => made);
    const fixture = await page(
      `<ngt-canvas [gl]="factory" frameloop="never" /><ngt-canvas [gl]="passed" frameloop="never" />`,
      { factory, passed },
    );
    expect(factory).toHaveBeenCalledWith({
      canvas: expect.any(HTMLCanvasElement),
      antialias: true,
      alpha: true,
      powerPreference: 'high-performance',
    });
    fixture.destroy();
    await Promise.resolve();
    expect([made.dispose.mock.calls.length, passed.dispose.mock.calls.length]).toEqual([1, 0]);
  });

  it('waits for an async factory, and releases a renderer that comes too late', async () => {
    configure();
    const [first, late] = [0, 1].map(() => ({ ...fakeRenderer(), dispose: jest.fn() }));
    const resolvers: ((gl: object) => void)[] = [];
    const members = { gl: () => new Promise((resolve) => resolvers.push(resolve)), created: jest.fn() };
    const template = `<ngt-canvas [gl]="gl" frameloop="never"><ngt-mesh *canvasContent (created)="created()" /></ngt-canvas>`;
    const [kept, destroyed] = [await page(template, members), await page(template, members)];
    destroyed.destroy();
    expect(members.created).not.toHaveBeenCalled();
    [first, late].forEach((gl, index) => resolvers[index](gl));
    await new Promise((resolve) => setTimeout(resolve));
    await stable(kept);
    expect([members.created, first.dispose, late.dispose].map(({ mock }) => mock.calls.length)).toEqual([
      1, 0, 1,
    ]);
  });

  it('emits (failed) when an async factory rejects', async () => {
    configure();
    const failed = jest.fn();
    await page(
      `<ngt-canvas [gl]="gl" (failed)="failed($event.message)"><p *canvasFallback></p></ngt-canvas>`,
      {
        gl: () => Promise.reject('no adapter'),
        failed,
      },
    );
    await new Promise((resolve) => setTimeout(resolve));
    expect(failed.mock.calls).toEqual([['no adapter']]);
  });

  it('shows its fallback and emits (failed) when the factory throws', async () => {
    configure();
    const failed = jest.fn();
    const gl = () => {
      throw new Error('no GPU');
    };
    const fixture = await page(
      `<ngt-canvas [gl]="gl" (failed)="failed($event.message)"><p *canvasFallback="let error">{{ error?.message }}</p></ngt-canvas>`,
      { gl, failed },
    );
    expect([fixture.nativeElement.textContent, failed.mock.calls]).toEqual(['no GPU', [['no GPU']]]);
    await page(`<ngt-canvas [gl]="gl" />`, { gl });
    expect(takeLogged()).toEqual(['no GPU']);
  });
});

describe('the inputs of the canvas', () => {
  it('default to a perspective camera, ACES tone mapping and sRGB', async () => {
    const { store, gl } = await render('');
    const camera = store.camera() as THREE.PerspectiveCamera;
    expect([camera.fov, camera.near, camera.far, camera.position.z, camera.aspect]).toEqual([
      75,
      0.1,
      1000,
      5,
      4 / 3,
    ]);
    expect([gl.toneMapping, gl.outputColorSpace, gl.shadowMap.enabled]).toEqual([
      THREE.ACESFilmicToneMapping,
      'srgb',
      false,
    ]);
    expect(gl.setSize).toHaveBeenLastCalledWith(400, 300, false);
    expect(store.viewport.height()).toBeCloseTo(10 * Math.tan((37.5 * Math.PI) / 180));
  });

  it('switch tone mapping, sRGB output and colour management off and on', async () => {
    const off = signal(true);
    const { store, gl, change } = await render(
      '',
      { off },
      { canvas: '[flat]="off()" [linear]="off()" [legacy]="off()"' },
    );
    const read = () => [
      gl.toneMapping,
      gl.outputColorSpace,
      THREE.ColorManagement.enabled,
      store.flat(),
      store.linear(),
      store.legacy(),
    ];
    expect(read()).toEqual([THREE.NoToneMapping, 'srgb-linear', false, true, true, true]);
    await change(() => off.set(false));
    expect(read()).toEqual([THREE.ACESFilmicToneMapping, 'srgb', true, false, false, false]);
  });

  it.each([
    ['shadows', true, THREE.PCFShadowMap],
    ['shadows="false"', false, THREE.PCFShadowMap],
    ['shadows="basic"', true, THREE.BasicShadowMap],
    ['shadows="variance"', true, THREE.VSMShadowMap],
    ['[shadows]="{ type: 0 }"', true, THREE.BasicShadowMap],
  ])('read %s', async (canvas, enabled, type) => {
    const { gl } = await render('', {}, { canvas });
    expect(gl.shadowMap).toMatchObject({ enabled, type });
  });

  it('aim the camera once, and follow its properties', async () => {
    const camera = signal<object>({ position: [0, 0, -3], fov: 40 });
    const { store, change } = await render(
      '',
      { camera },
      { canvas: '[camera]="camera()" [lookAt]="[3, 0, -3]"' },
    );
    const first = store.camera() as THREE.PerspectiveCamera;
    expect(first.getWorldDirection(new THREE.Vector3()).x).toBeCloseTo(1);
    const { height } = store.viewport();
    await change(() => camera.set({ position: [0, 0, -6], fov: 40 }));
    expect(store.camera()).toBe(first);
    expect(first.getWorldDirection(new THREE.Vector3()).x).toBeCloseTo(1);
    expect(store.viewport.height()).toBeCloseTo(height * 2);
  });

  it('leave the direction of a camera that has a rotation', async () => {
    const { store } = await render(
      '',
      {},
      { canvas: '[camera]="{ position: [9, 9, 9], rotation: [0, 1, 0] }"' },
    );
    expect(store.camera().rotation.y).toBe(1);
  });

  it.each([
    ['orthographic', { left: -50, top: 25 }],
    ['orthographic [camera]="{ left: -1, right: 1, top: 2, bottom: -2 }"', { left: -1, top: 2 }],
    ['', { aspect: 2 }],
    ['[camera]="{ aspect: 5 }"', { aspect: 5 }],
    ['[camera]="{ manual: true }"', { aspect: 4 / 3 }],
  ])('resize the camera as "%s" asks', async (canvas, expected) => {
    const { store } = await render('', {}, { canvas });
    store.snapshot.setSize(100, 50);
    expect(store.camera()).toMatchObject(expected);
  });

  it('take a camera and a scene as they are, and move the content to a new scene', async () => {
    const [camera, scene] = [new THREE.PerspectiveCamera(), signal(new THREE.Scene())];
    const first = scene();
    const { store, change } = await render(
      '<ngt-group name="g" />',
      { camera, scene },
      { canvas: '[camera]="camera" [scene]="scene()"' },
    );
    expect([store.camera() === camera, camera.aspect, camera.position.z, names(first)]).toEqual([
      true,
      4 / 3,
      0,
      ['g'],
    ]);
    await change(() => scene.set(new THREE.Scene()));
    expect([store.scene() === scene(), names(first), names(scene())]).toEqual([true, [], ['g']]);
  });

  it('set properties of the scene and the raycaster', async () => {
    const { store } = await render(
      '',
      {},
      {
        canvas: `[scene]="{ name: 'mine' }" [raycaster]="{ far: 9, layers: 2, params: { Line: { threshold: 0.1 } } }"`,
      },
    );
    const { far, layers, params } = store.raycaster();
    expect([store.scene().name, far, layers.mask, params.Line, params.Points]).toEqual([
      'mine',
      9,
      4,
      { threshold: 0.1 },
      { threshold: 1 },
    ]);
  });

  it('do not undo what the scene has set when another one changes', async () => {
    const fov = signal(10);
    const { store, change } = await render('', { fov }, { canvas: '[camera]="{ fov: fov() }" [dpr]="2"' });
    const mine = new THREE.PerspectiveCamera();
    store.update({ camera: mine });
    store.snapshot.setDpr(0.5);
    await change(() => fov.set(20));
    expect([store.camera() === mine, mine.aspect, store.viewport.dpr(), store.viewport.initialDpr()]).toEqual(
      [true, 4 / 3, 0.5, 2],
    );
  });

  it.each([
    ['frameloop="sometimes"', 'frameloop must be one of always, demand, never'],
    ['fps="0"', 'fps must be a number above 0'],
    ['hits="first"', 'hits must be all or nearest'],
    ['eventPrefix="x"', 'eventPrefix must be one of'],
    ['shadows="hard"', 'shadows must be true or one of'],
    ['[dpr]="-1"', 'dpr must be a number above 0'],
  ])('report %s, and the scene is still shown', async (canvas, message) => {
    const { takeErrors, scene, change } = await render('<ngt-group name="g" />', {}, { canvas });
    await change();
    expect([takeErrors(), names(scene)]).toEqual([[expect.stringContaining(message)], ['g']]);
  });
});

it('starts the performance factor at its `max`', async () => {
  const { store } = await render('', {}, { canvas: '[performance]="{ max: 0.8 }"' });
  expect(store.performance()).toMatchObject({ current: 0.8, min: 0.5 });
});
