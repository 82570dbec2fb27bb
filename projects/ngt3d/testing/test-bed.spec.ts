import { Component, DestroyRef, inject, InjectionToken, Input, signal } from '@angular/core';
import { injectBeforeRender, injectLoader, injectStore, loaderResource, NgtPortal } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtTestBed, type NgtTestBedOptions } from 'ngt3d/testing';
import * as THREE from 'three';
import { takeLogged } from '../spec-support/console';

let defined = 0;
let events: unknown[];
beforeEach(() => (events = []));

/** Puts a template in the test bed. `setup` runs in the component's constructor, and gives its members. */
function create(template: string, setup: () => object | void = () => undefined, options?: NgtTestBedOptions) {
  const type = Component({
    template,
    imports: [NGT_ELEMENTS, NgtPortal],
    host: { [`data-${defined++}`]: '' },
  })(
    class Scene {
      constructor() {
        Object.assign(this, { log: (event: unknown) => void events.push(event) }, setup());
      }
    },
  );
  return NgtTestBed.create(type, options);
}

const box = (attributes: string) => `<ngt-mesh ${attributes}><ngt-box-geometry /></ngt-mesh>`;

describe('NgtTestBed', () => {
  it('has the scene at once, with its inputs and providers', async () => {
    const NAME = new InjectionToken<string>('name');
    @Component({
      imports: [NGT_ELEMENTS],
      template: `<ngt-group [name]="name"><ngt-mesh [position.x]="x" /></ngt-group>`,
    })
    class Scene {
      @Input() x = 0;
      name = inject(NAME);
    }
    const bed = NgtTestBed.create(Scene, {
      sceneGraphInputs: { x: 3 },
      providers: [{ provide: NAME, useValue: 'mine' }],
    });
    expect(bed.toGraph()).toEqual([
      { type: 'Group', name: 'mine', children: [{ type: 'Mesh', name: '', children: [] }] },
    ]);
    const [mesh] = bed.getByName('mine').children;
    expect([mesh.position.x, bed.store.size.width(), bed.store.size.height(), bed.canvas.width]).toEqual([
      3, 1280, 800, 1280,
    ]);
    expect(bed.sceneInstanceNode.objects()).toEqual(bed.scene.children);
    bed.sceneGraphComponentRef.setInput('x', 4);
    bed.fixture.detectChanges();
    expect(mesh.position.x).toBe(4);
    await bed.expectNoLeaks();
  });

  it('takes options for the canvas', () => {
    const beforeReturn = jest.fn();
    const { store, canvas } = create('', undefined, {
      mockCanvasOptions: { width: 200, height: 100, beforeReturn },
      canvasConfiguration: { orthographic: true, shadows: true },
    });
    expect([(store.camera() as THREE.OrthographicCamera).right, store.gl().shadowMap.enabled]).toEqual([
      100,
      true,
    ]);
    expect(beforeReturn).toHaveBeenCalledWith(canvas);
  });

  it("has three's real renderer, which can draw and render to targets", () => {
    const { store, scene } = create(
      `<ngt-point-light castShadow /><ngt-mesh castShadow><ngt-box-geometry /><ngt-mesh-standard-material /></ngt-mesh>`,
      undefined,
      { canvasConfiguration: { shadows: true } },
    );
    const { gl, camera } = store.snapshot;
    scene.environment = new THREE.PMREMGenerator(gl).fromScene(new THREE.Scene()).texture;
    gl.render(scene, camera);
    expect([gl.capabilities.getMaxAnisotropy(), gl.info.render.calls > 0]).toEqual([16, true]);
  });

  it('steps frames with the chosen delta, and shows what they change', async () => {
    const { advance, getByName, store } = create(`<ngt-group name="g" [position.x]="count()" />`, () => {
      const count = signal(0);
      injectBeforeRender(({ delta }) => [events.push(delta), count.update((value) => value + 1)]);
      return { count };
    });
    await advance(1);
    await advance(2, 0.1);
    await advance(2, [0.2, 0.3]);
    expect([events, getByName('g').position.x, store.gl().info.render.frame]).toEqual([
      [1, 0.1, 0.1, 0.2, 0.3],
      5,
      0,
    ]);
    await expect(advance(3, [1])).rejects.toThrow('3 frames need as many deltas');
  });

  it('fails a test with what the scene throws', async () => {
    const fail = (message: string) => {
      throw new Error(message);
    };
    const { advance, pointer } = create(box(`name="m" (click)="fail('handler')"`), () => {
      injectBeforeRender(() => fail('frame'));
      return { fail };
    });
    await expect(pointer.click('m')).rejects.toThrow('handler');
    await expect(advance(1)).rejects.toThrow('frame');
  });

  it('throws from create when an element cannot be made', () => {
    expect(() => create('<ngt-box-helper *args="[5]" />')).toThrow('could not construct <ngt-box-helper>');
  });

  it('calls one handler with fireEvent', async () => {
    const { fireEvent, getByName } = create(
      `<ngt-group (click)="log('group')">${box('name="m" [scale]="size()" (click)="size.set($event.button); $event.stopPropagation()"')}</ngt-group>`,
      () => ({ size: signal(1) }),
    );
    const mesh = getByName('m');
    await fireEvent(mesh, 'click', { button: 2 });
    fireEvent.setAutoDetectChanges(false);
    await fireEvent(mesh, 'click', { button: 3 });
    expect([mesh.scale.x, events]).toEqual([2, []]);
    await fireEvent(mesh, 'wheel');
    expect(takeLogged()).toEqual([expect.stringContaining('"m" has no (wheel) handler')]);
  });
});

describe("the test bed's pointer", () => {
  it('is blocked by what stands in front, and bubbles', async () => {
    const { pointer } = create(
      `<ngt-group (click)="log('group')">${box(`name="front" [position.z]="1" [scale]="2" (click)="log('front')"`)}</ngt-group>
      ${box(`name="back" [position.z]="-2" (click)="log('back')"`)}`,
      undefined,
      { canvasConfiguration: { hits: 'nearest' } },
    );
    await pointer.click('back');
    expect(events).toEqual(['front', 'group']);
  });

  it('hovers, misses at a pixel, and leaves', async () => {
    const { pointer, getByName } = create(
      box(
        `name="m" [position]="[2, 1, 0]" (pointerover)="log('over')" (pointerout)="log('out')" (pointermissed)="log('missed')"`,
      ),
    );
    await pointer.move(getByName('m'));
    await pointer.click({ x: 5, y: 5 });
    await pointer.move('m');
    await pointer.leave();
    expect(events).toEqual(['over', 'out', 'missed', 'over', 'out']);
  });

  it('finds the body of a ring, with keys and buttons', async () => {
    const { pointer } = create(
      `<ngt-mesh name="ring" (click)="log($event.shiftKey)" (contextmenu)="log('menu')"><ngt-torus-geometry *args="[1, 0.1]" /></ngt-mesh>`,
    );
    await pointer.click('ring', { shiftKey: true });
    await pointer.click('ring', { button: 2 });
    expect(events).toEqual([true, 'menu']);
  });

  it('drags a captor away from itself', async () => {
    const { pointer } = create(
      box(
        `name="m" (pointerdown)="$event.target.setPointerCapture($event.pointerId)" (pointermove)="log([$event.buttons, $event.pointer.x])" (pointerup)="log('up')"`,
      ),
    );
    await pointer.drag('m', { x: 1280, y: 400 }, { steps: 2 });
    expect(events).toEqual([[0, 0], [1, 0.5], [1, 1], 'up']);
  });

  it("aims with a portal's camera", async () => {
    const camera = new THREE.PerspectiveCamera();
    camera.position.set(50, 0, 5);
    const { pointer } = create(
      `<ngt-portal [state]="{ camera }"><ng-template portalContent>${box(`name="far" [position.x]="51" (click)="log('far')"`)}</ng-template></ngt-portal>`,
      () => ({ camera }),
    );
    await pointer.click('far');
    expect(events).toEqual(['far']);
  });

  it('says why it cannot reach a target', async () => {
    const { pointer } = create(box('name="aside" [position.x]="99"') + box('name="behind" [position.z]="9"'));
    await expect(pointer.click('nothing')).rejects.toThrow('no object named "nothing"');
    await expect(pointer.click(new THREE.Mesh())).rejects.toThrow('"Mesh" is not in the scene');
    for (const name of ['aside', 'behind'])
      await expect(pointer.move(name)).rejects.toThrow("outside the camera's view");
  });
});

describe('ready results', () => {
  class NeverLoader {
    load() {
      throw new Error('It loaded.');
    }
  }

  it('stand in for both loaders, and a model gets its named parts', async () => {
    const mesh = Object.assign(new THREE.Mesh(), { name: 'hull' });
    const { whenStable, getByName, expectNoLeaks } = create(
      `<ngt-primitive *args="[ship.value()?.meshes.hull]" /><ngt-group name="g" [userData]="{ text: text(), error: broken.error() }" />`,
      () => ({
        ship: loaderResource(
          () => NeverLoader,
          () => 'ship.glb',
        ),
        broken: loaderResource(
          () => NeverLoader,
          () => 'broken.glb',
        ),
        text: injectLoader(
          () => NeverLoader,
          () => ['a.txt'],
        ),
      }),
      {
        loaded: {
          'ship.glb': { scene: new THREE.Group().add(new THREE.Mesh(), mesh) },
          'a.txt': 'A',
          'broken.glb': new Error('404'),
        },
      },
    );
    await whenStable();
    expect(getByName('hull')).toBe(mesh);
    expect(getByName('g').userData).toMatchObject({
      text: ['A'],
      error: { message: 'ngt3d: could not load "broken.glb": 404' },
    });
    await expectNoLeaks();
  });
});

describe('expectNoLeaks', () => {
  const TEMPLATE = `@if (shown()) { <ngt-mesh name="crate" [geometry]="geometry"><ngt-mesh-basic-material [map]="map" /></ngt-mesh> } <ngt-sprite />`;
  const members = () => ({
    shown: signal(true),
    geometry: new THREE.BoxGeometry(),
    map: new THREE.Texture(),
  });

  it('names what a component made and did not dispose, even if it is long gone', async () => {
    const own = members();
    const { expectNoLeaks, whenStable } = create(TEMPLATE, () => own);
    own.shown.set(false);
    await whenStable();
    await expect(expectNoLeaks()).rejects.toThrow(
      '- the BoxGeometry of a Mesh "crate" was never disposed\n- the Texture of a Mesh "crate" was never disposed\nDispose',
    );
  });

  it('passes when that is disposed or said to be shared', async () => {
    const own = members();
    const { expectNoLeaks } = create(TEMPLATE, () => {
      inject(DestroyRef).onDestroy(() => own.geometry.dispose());
      return own;
    });
    await expect(expectNoLeaks({ shared: [own.map] })).resolves.toBeUndefined();
  });

  it('finds a frame callback that is never stopped', async () => {
    const { expectNoLeaks } = create(
      '',
      () => void injectStore().snapshot.internal.subscribe(() => undefined),
    );
    await expect(expectNoLeaks()).rejects.toThrow('1 frame callback(s) never unsubscribed');
  });
});
