// One scene for each generation of angular-three, written as its tutorials would have it.
import { expect } from '@playwright/test';
import { test } from './harness';

const page = (canvas: string) => `<div id="box" style="width: 400px; height: 300px">${canvas}</div>`;
const CENTRE = [200, 150] as const;

test('angular-three 1: [sceneGraph] with no provider, plain fields, NgtStore and observables', async ({
  app,
  page: tab,
}) => {
  await app.open(
    page(
      `<ngt-canvas [sceneGraph]="Scene" [sceneGraphInputs]="{ label: 'one' }" [flat]="true" [camera]="{ position: [0, 0, 3] }" />`,
    ),
    () => {
      withoutProvider();
      ngt.extend({ ThreeMeshUIBlock: class extends THREE.Group {} });
      const Scene = define('app-scene', {
        inputs: ['label'],
        host: { class: 'scene' },
        template: `
          <ngt-three-mesh-u-i-block [name]="label" (afterAttach)="log('in ' + $event.parent.type)">
            <ngt-mesh [ref]="ref" [scale]="active ? 2 : 1" (click)="active = !active" (pointerover)="hovered = true" (beforeRender)="$event.object.rotation.z += $event.state.delta">
              <ngt-circle-geometry *args="[0.5]" /><ngt-mesh-basic-material [color]="hovered ? 'blue' : 'red'" />
            </ngt-mesh>
            <ngt-group *ngFor="let i; repeat: 2" [position.x]="width$ | ngtPush" />
          </ngt-three-mesh-u-i-block>`,
        setup: () => {
          const [store, ref] = [angular.inject(ngt.NgtStore), ngt.injectNgtRef()];
          ref.subscribe((mesh: any) => events.push(`ref ${mesh.type}`));
          Object.assign(window, { created: store.get() });
          return { ref, active: false, hovered: false, width$: store.select('size', 'width') };
        },
      });
      share({ Scene });
    },
  );
  await app.expectColor(0.5, 0.5, 0xff0000);
  await app.expectColor(0.625, 0.5, 0xffffff);
  await tab.mouse.click(...CENTRE);
  await app.expectColor(0.625, 0.5, 0x0000ff);
  const block = await tab.evaluate(() =>
    created.scene
      .getObjectByName('one')
      .children.map((child: any) => [child.position.x, child.rotation.z > 0]),
  );
  expect([await app.takeEvents(), block]).toEqual([
    ['in Scene', 'ref Mesh'],
    [
      [0, true],
      [400, false],
      [400, false],
    ],
  ]);
});

test('the betas of 2: injectNgtStore, injectNgtRef and injectNgtLoader, with [scene] and [gl] options', async ({
  app,
}) => {
  await app.open(
    page(
      `<ngt-canvas [sceneGraph]="Scene" [scene]="{ background }" [gl]="{ toneMapping: 0, antialias: false }" [camera]="{ fov: 30 }" />`,
    ),
    () => {
      withoutProvider();
      const image = document.createElement('canvas');
      Object.assign(image.getContext('2d')!, { fillStyle: '#3366cc' }).fillRect(0, 0, 300, 150);
      const Scene = define('app-scene', {
        template: `<ngt-mesh [ref]="ref"><ngt-plane-geometry /> @if (map()) { <ngt-mesh-basic-material [map]="map()" /> } </ngt-mesh>`,
        setup: () => {
          const [ref, camera] = [ngt.injectNgtRef(), ngt.injectNgtStore().select('camera')];
          const parts = ref.children('nonObjects');
          angular.effect(() => parts().length === 2 && events.push(camera().fov));
          ngt.injectBeforeRender(() => ngt.checkUpdate(Object.assign(camera(), { zoom: 2 })), {
            priority: -1,
          });
          return {
            ref,
            map: ngt.injectNgtLoader(
              () => THREE.TextureLoader,
              () => image.toDataURL(),
            ),
          };
        },
      });
      share({ Scene, background: new THREE.Color('lime') });
    },
  );
  await app.expectColor(0.72, 0.5, 0x3366cc);
  await app.expectColor(0.9, 0.5, 0x00ff00);
  expect(await app.takeEvents()).toEqual([30]);
});

test('angular-three 2 and 3: select and get, a gl factory, (rendered), ngtSelect and an autoRender portal', async ({
  app,
  page: tab,
}) => {
  await app.open(
    page(`<ngt-canvas [sceneGraph]="Scene" [gl]="makeGl" flat (rendered)="log($event.instance.width())" />`),
    () => {
      withoutProvider();
      define('app-outline', {
        template: '',
        setup: () => {
          const { selected } = angular.inject(ngt.NgtSelectionApi);
          angular.effect(() => selected().forEach((mesh: any) => events.push(`selected ${mesh.name}`)));
        },
      });
      const Scene = define('app-scene', {
        template: `
        <ngt-group ngtSelection><app-outline />
          <ngt-mesh #mesh name="crate" [scale]="4" [ngtSelect]="picked()"><ngt-plane-geometry /><ngt-mesh-basic-material [parameters]="{ color: 'red' }" /></ngt-mesh>
          <ngt-group [ngtObjectEvents]="mesh" (click)="picked.set(true)" />
        </ngt-group>
        <ngt-portal [container]="hud" [autoRender]="true" [autoRenderPriority]="1">
          <ng-template portalContent><ngt-mesh [position.z]="-1"><ngt-plane-geometry /><ngt-mesh-basic-material color="blue" /></ngt-mesh></ng-template>
        </ngt-portal>`,
        setup: () => {
          const store = ngt.injectStore();
          events.push(store.get('gl').getContextAttributes().stencil);
          return { width: store.select('size', 'width'), picked: signal(false), hud: new THREE.Scene() };
        },
      });
      share({
        Scene,
        makeGl: (canvas: HTMLCanvasElement) => new THREE.WebGLRenderer({ canvas, stencil: true }),
      });
    },
  );
  await app.expectColor(0.5, 0.5, 0x0000ff);
  await app.expectColor(0.6, 0.5, 0xff0000);
  await tab.mouse.click(...CENTRE);
  await expect.poll(() => tab.evaluate(() => events)).toEqual([true, 400, 'selected crate']);
});

test('angular-three 4: *canvasContent, options through pick and omit, loaderResource and DOM in the scene', async ({
  app,
  page: tab,
}) => {
  await app.open(
    page(`<ngt-canvas flat><app-crate *canvasContent [options]="options()" /></ngt-canvas>`),
    () => {
      share({ options: signal({ color: 'rgb(51 102 204)', scale: 2 }) });
      define('app-tag', {
        base: ngt.NgtHTML,
        host: { style: 'position: absolute' },
        template: '<button (click)="log(\'tag\')">Tag</button>',
      });
      define('app-crate', {
        inputs: ['options'],
        template: `
        <ngt-mesh [ref]="mesh" [parameters]="parameters()"><ngt-plane-geometry /><ngt-mesh-basic-material [color]="color() | hexify" /></ngt-mesh>
        @if (text.hasValue()) { <app-tag [title]="text.value()" /> }`,
        setup: () => {
          const mesh = ngt.injectNgtRef();
          ngt.objectEvents(() => mesh, { click: () => state.options.set({ color: 'red' }) });
          return {
            mesh,
            color: ngt.pick(state.options, 'color'),
            parameters: ngt.omit(state.options, ['color']),
            text: ngt.loaderResource(
              () => THREE.FileLoader,
              () => 'data:,loaded',
            ),
          };
        },
      });
    },
  );
  await app.expectColor(0.57, 0.5, 0x3366cc);
  await tab.getByTitle('loaded').getByRole('button').click();
  await tab.mouse.click(...CENTRE);
  await app.expectColor(0.5, 0.5, 0xff0000);
  await app.expectColor(0.57, 0.5, 0xffffff);
  expect(await app.takeEvents()).toEqual(['tag']);
});
