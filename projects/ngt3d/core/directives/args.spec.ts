import { signal } from '@angular/core';
import * as THREE from 'three';
import { disposals, names, render } from '../../spec-support/render';

const named = <T extends { name: string }>(object: T, name: string) => Object.assign(object, { name });

describe('*args', () => {
  it('rebuilds only when a value changes', async () => {
    const args = signal([1, 1, 1]);
    const { get, change } = await render(
      `<ngt-mesh name="m"><ngt-box-geometry *args="args()" /><ngt-mesh-basic-material /></ngt-mesh>`,
      { args },
    );
    const { geometry, material } = get('m');
    const [oldGeometry, oldMaterial] = [disposals(geometry), disposals(material)];
    await change(() => args.set([1, 1, 1]));
    expect(get('m').geometry).toBe(geometry);
    await change(() => args.set([2, 1, 1]));
    expect(get('m').geometry.parameters.width).toBe(2);
    expect(get('m').material).toBe(material);
    expect([oldGeometry.mock.calls.length, oldMaterial.mock.calls.length]).toEqual([1, 0]);
  });

  it('gives a rebuilt element its bindings and children again', async () => {
    const geometry = signal(new THREE.BoxGeometry());
    const { scene, change } = await render(
      `<ngt-mesh *args="[geometry()]" [position]="[1, 2, 3]">
        <ngt-mesh-normal-material /><ngt-group name="a" /><ngt-group name="b" /><ngt-group name="c" />
      </ngt-mesh>`,
      { geometry },
    );
    await change(() => geometry.set(new THREE.BoxGeometry(2)));
    const [mesh, ...others] = scene.children as THREE.Mesh<any, any>[];
    expect(mesh.geometry).toBe(geometry());
    expect([others, mesh.position.z, mesh.material.type, names(mesh)]).toEqual([
      [],
      3,
      'MeshNormalMaterial',
      [...'abc'],
    ]);
  });

  it.each([[null], [[null]], [undefined]])('renders nothing for %j', async (nothing) => {
    const args = signal<unknown>(nothing);
    const { scene, change } = await render(`<ngt-group name="g" *args="args()" />`, { args });
    expect(names(scene)).toEqual([]);
    await change(() => args.set([]));
    expect(names(scene)).toEqual(['g']);
    await change(() => args.set(nothing));
    expect(names(scene)).toEqual([]);
  });

  it('feeds only the first element', async () => {
    const { get } = await render(
      `<ngt-point-light *args="['red']"><ngt-point-light name="inner" /></ngt-point-light>`,
    );
    expect([get('inner').parent.color.getHex(), get('inner').color.getHex()]).toEqual([0xff0000, 0xffffff]);
  });

  it('refuses what is no array', async () => {
    const args = signal<unknown>([]);
    const { change, takeErrors } = await render(`<ngt-group *args="args()" />`, { args });
    await change(() => args.set(2));
    expect(takeErrors()).toEqual([expect.stringContaining('*args takes an array')]);
  });
});

describe('<ngt-primitive>', () => {
  it('shows the current object itself, and gives the other back untouched', async () => {
    const [a, b] = ['a', 'b'].map((name) => named(new THREE.Mesh(), name));
    const disposed = [a, b].flatMap((mesh) => [mesh, mesh.geometry, mesh.material]).map(disposals);
    const model = signal(a);
    const { scene, change } = await render(`<ngt-primitive *args="[model()]" [position]="[1, 2, 3]" />`, {
      model,
    });
    for (const [shown, hidden] of [
      [b, a],
      [a, b],
    ]) {
      await change(() => model.set(shown));
      expect(scene.children.map((child) => child === shown)).toEqual([true]);
      expect([shown.position.z, hidden.position.z, hidden.parent]).toEqual([3, 0, null]);
    }
    for (const listener of disposed) expect(listener).not.toHaveBeenCalled();
  });

  it('keeps its own children, and has the declared ones only while it is shown', async () => {
    const model = new THREE.Group().add(named(new THREE.Mesh(), 'own'));
    const on = signal(true);
    const { change } = await render(
      `@if (on()) { <ngt-group><ngt-primitive *args="[model]"><ngt-group name="declared" /></ngt-primitive></ngt-group> }`,
      { model, on },
    );
    await change(() => on.set(false));
    expect([model.parent, names(model)]).toEqual([null, ['own']]);
    await change(() => on.set(true));
    expect(names(model)).toEqual(['own', 'declared']);
  });

  it('returns a part to its place in the model that it was taken from', async () => {
    const model = new THREE.Group().add(...[...'abc'].map((name) => named(new THREE.Group(), name)));
    const on = signal(true);
    const { scene, change } = await render(`@if (on()) { <ngt-primitive *args="[part]" /> }`, {
      on,
      part: model.children[1],
    });
    expect([names(scene), names(model)]).toEqual([['b'], ['a', 'c']]);
    await change(() => on.set(false));
    expect([names(scene), names(model)]).toEqual([[], [...'abc']]);
  });

  it('waits quietly for a model that is undefined', async () => {
    const model = signal<unknown>(undefined);
    const { scene, change } = await render(
      `<ngt-primitive *args="[model()]" [position.x]="2"><ngt-group /></ngt-primitive>`,
      { model },
    );
    expect(scene.children).toEqual([]);
    await change(() => model.set(named(new THREE.Group(), 'loaded')));
    expect(names(scene)).toEqual(['loaded']);
  });

  it('moves between two branches, whichever is made first', async () => {
    const model = named(new THREE.Group(), 'model');
    const left = signal(true);
    const { change } = await render(
      `<ngt-group name="left"> @if (left()) { <ngt-primitive *args="[model]" [position.x]="-1" /> } </ngt-group>
      <ngt-group name="right"> @if (!left()) { <ngt-primitive *args="[model]" [position.y]="1" /> } </ngt-group>`,
      { model, left },
    );
    for (let turn = 0; turn < 4; turn++) {
      await change(() => left.set(!left()));
      expect([model.parent?.name, model.position.toArray()]).toEqual(
        left() ? ['left', [-1, 0, 0]] : ['right', [0, 1, 0]],
      );
    }
  });

  it('tells apart the elements that share one object', async () => {
    const texture = new THREE.Texture();
    const slots = signal([
      { id: 'a', slot: 'map' },
      { id: 'b', slot: 'alphaMap' },
      { id: 'c', slot: 'aoMap' },
    ]);
    const { scene, change } = await render(
      `@for (row of slots(); track row.id) {
        <ngt-mesh [name]="row.id"><ngt-mesh-basic-material><ngt-primitive *args="[texture]" [attach]="row.slot" /></ngt-mesh-basic-material></ngt-mesh>
      }`,
      { texture, slots },
    );
    const filled = () =>
      scene.children.map(({ name, material }: any) => ({
        id: name,
        slot: Object.keys(material)
          .filter((key) => material[key] === texture)
          .join(),
      }));
    expect(filled()).toEqual(slots());
    await change(() =>
      slots.set([
        { id: 'c', slot: 'map' },
        { id: 'a', slot: 'lightMap' },
      ]),
    );
    expect(filled()).toEqual(slots());
  });

  it('leaves the bindings of a declared object with its own element', async () => {
    const [on, color] = [signal(true), signal('red')];
    const { get, change } = await render(
      `<ngt-mesh name="owner"><ngt-mesh-basic-material #paint [color]="color()" /></ngt-mesh>
      <ngt-mesh name="guest"> @if (on()) { <ngt-primitive *args="[paint]" attach="material" /> } </ngt-mesh>`,
      { on, color },
    );
    const { material } = get('owner');
    expect(get('guest').material).toBe(material);
    await change(() => color.set('blue'));
    await change(() => on.set(false));
    expect(get('owner').material).toBe(material);
    expect(get('guest').material).not.toBe(material);
    expect(material.color.getHex()).toBe(0x0000ff);
  });
});
