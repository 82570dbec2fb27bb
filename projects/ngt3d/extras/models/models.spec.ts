import { ChangeDetectionStrategy, Component, signal, viewChildren } from '@angular/core';
import { gltfResource, injectAnimations, injectModelParts, NgtsGLTF } from 'ngt3d/extras';
import { NgtTestBed } from 'ngt3d/testing';
import { type DirectionalLight, Group, type Mesh, type SkinnedMesh } from 'three';
import { useFakeServer } from '../spec-support/fake-server';

const server = useFakeServer();

@Component({
  imports: [NgtsGLTF],
  template: `
    @for (one of [0, 1]; track one) {
      <ngts-gltf
        [src]="src()"
        [position]="[one * 5, 0, 0]"
        [castShadow]="!one"
        [clip]="one ? null : clip()"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Pair {
  readonly src = signal('a.gltf');
  readonly clip = signal<string | null>(null);
  readonly models = viewChildren(NgtsGLTF);
}

@Component({ template: '', changeDetection: ChangeDetectionStrategy.OnPush })
class Player {
  readonly model = gltfResource(() => 'a.gltf');
  readonly speed = signal(1);
  readonly finished: string[] = [];
  readonly animations = injectAnimations(this.model.value, {
    fade: 0.4,
    speed: this.speed,
    onFinished: (name) => this.finished.push(name),
  });
}

@Component({ template: '', changeDetection: ChangeDetectionStrategy.OnPush })
class Outdated {
  readonly parts = injectModelParts<{ hat: Mesh }>(gltfResource(() => 'a.gltf').value, { hat: 'Hat' });
}

async function create<T>(type: new () => T, options = {}) {
  const bed = NgtTestBed.create(type, options);
  await bed.whenStable();
  return { ...bed, component: bed.sceneGraphComponentRef.instance };
}

const placeOf = (scene: any) =>
  scene.children[0].position.toArray().map((value: number) => +value.toFixed(4));

describe('<ngts-gltf>', () => {
  it('shows copies that share their geometry, and have their own bones, lights and pose', async () => {
    const { component, advance, expectNoLeaks } = await create(Pair);
    const scenes = component.models().map((one) => one.model()!.scene);
    const skins = scenes.map((scene) => scene.getObjectByName('Twin_1') as SkinnedMesh);
    expect(skins[0].geometry).toBe(skins[1].geometry);
    expect(skins.map(({ castShadow }) => castShadow)).toEqual([true, false]);
    expect(scenes.map(({ parent }) => parent?.position.x)).toEqual([0, 5]);
    scenes.forEach((scene, at) => {
      expect(skins[at].skeleton.bones[0]).toBe(scene.getObjectByName('Hip'));
      const sun = scene.getObjectByName('Sun') as DirectionalLight;
      expect(sun.target.parent).toBe(sun);
    });

    component.clip.set('Slide');
    await advance(1, 0.25);
    expect(scenes.map(placeOf)).toEqual([
      [0.25, 0, 0],
      [0, 0, 0],
    ]);
    expect(server.paths()).toEqual(['a.gltf', 'odd.bin']);
    await expectNoLeaks();
  });

  it('reports a failure, shows nothing, and can be retried', async () => {
    const { component, whenStable, scene } = await create(Pair);
    const failures: string[] = [];
    component.models()[0].failed.subscribe(({ message }) => failures.push(message));
    component.src.set('late.gltf');
    await expect(whenStable()).rejects.toThrow('"late.gltf": the server answered 404');
    expect([failures.length, scene.getObjectByName('Wire')]).toEqual([1, undefined]);

    server.files['late.gltf'] = server.files['a.gltf'];
    const loaded = jest.fn();
    component.models()[0].loaded.subscribe(loaded);
    component.models()[0].resource.reload();
    await whenStable();
    expect(loaded.mock.calls[0][0].scene).toBe(scene.getObjectByName('Wire')?.parent);
  });

  it("takes a model from the test bed's `loaded`", async () => {
    const stand = Object.assign(new Group(), { name: 'stand-in' });
    const { scene } = await create(Pair, { loaded: { 'a.gltf': { scene: stand } } });
    expect([scene.getObjectsByProperty('name', 'stand-in').length, server.requests]).toEqual([2, []]);
  });
});

describe('injectAnimations', () => {
  it('cross-fades, also when a fade is interrupted, and returns to the rest pose', async () => {
    const { component, advance } = await create(Player);
    const { animations, model } = component;
    const weights = () =>
      ['Slide', 'Lift'].map((name) => +animations.actions()[name]!.getEffectiveWeight().toFixed(4));
    expect(animations.names().slice(0, 2)).toEqual(['Slide', 'Lift']);
    animations.play('Slide');
    await advance(1, 0.2);
    animations.play('Lift');
    await advance(1, 0.2);
    expect([animations.current(), weights(), placeOf(model.value()!.scene)]).toEqual([
      'Lift',
      [0.5, 0.5],
      [0.2, 0.1, 0],
    ]);
    animations.play('Slide');
    await advance(1, 0.2);
    expect(weights()).toEqual([0.75, 0.25]);
    animations.stop({ fade: 0.1 });
    await advance(1, 0.2);
    expect([animations.current(), placeOf(model.value()!.scene)]).toEqual([null, [0, 0, 0]]);
  });

  it('plays a clip that was asked for early, once, at the given speed', async () => {
    const { sceneGraphComponentRef, whenStable, advance } = NgtTestBed.create(Player);
    const { animations, model, speed, finished } = sceneGraphComponentRef.instance;
    animations.play('Lift', { loop: false });
    speed.set(2);
    await whenStable();
    await advance(1, 0.25);
    expect([placeOf(model.value()!.scene), finished]).toEqual([[0, 0.5, 0], []]);
    await advance(3, 0.25);
    expect([placeOf(model.value()!.scene), finished]).toEqual([[0, 1, 0], ['Lift']]);
  });

  it('lists the clips when a name is wrong', async () => {
    const { component, advance } = await create(Player);
    component.animations.play('constructor');
    await expect(advance(1)).rejects.toThrow('no clip "constructor". It has "Slide", "Lift"');
  });
});

it('injectModelParts says what to do about a node that the model no longer has', async () => {
  await expect(create(Outdated)).rejects.toThrow(/no node "Hat".*generate its component again/);
});
