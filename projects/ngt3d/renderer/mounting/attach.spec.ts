import { signal } from '@angular/core';
import * as THREE from 'three';
import { takeLogged } from '../../spec-support/console';
import { bindPath, names, render } from '../../spec-support/render';

describe('attach', () => {
  it('restores what was there when attached things are removed', async () => {
    const on = signal(false);
    const { scene, get, change } = await render(
      `<ngt-mesh name="m"> @if (on()) { <ngt-mesh-normal-material /> } </ngt-mesh>
      <ngt-spot-light name="l"> @if (on()) { <ngt-vector2 *args="[64, 64]" attach="shadow.mapSize" /> } </ngt-spot-light>
      @if (on()) { <ngt-color *args="['blue']" attach="background" /> }`,
      { on },
    );
    const plain = get('m').material;
    await change(() => on.set(true));
    expect([
      get('m').material.type,
      get('l').shadow.mapSize.x,
      (scene.background as THREE.Color).getHex(),
    ]).toEqual(['MeshNormalMaterial', 64, 0x0000ff]);
    await change(() => on.set(false));
    expect(get('m').material).toBe(plain);
    expect([get('l').shadow.mapSize.x, scene.background]).toEqual([512, null]);
  });

  it('gives a mesh a real default back, if it never had one', async () => {
    const on = signal(true);
    const { get, change } = await render(
      `<ngt-mesh name="m"> @if (on()) { <ngt-mesh-normal-material /> } </ngt-mesh>`,
      { on },
    );
    await change(() => on.set(false));
    expect(Object.keys(get('m').material)).toEqual(Object.keys(new THREE.MeshBasicMaterial()));
  });

  it('follows a @switch', async () => {
    const kind = signal(0);
    const { get, change } = await render(
      `<ngt-mesh name="m"> @switch (kind()) {
        @case (0) { <ngt-box-geometry name="0" /><ngt-mesh-basic-material name="0" /> }
        @case (1) { <ngt-sphere-geometry name="1" /><ngt-mesh-normal-material name="1" /> }
        @case (2) { <ngt-cone-geometry name="2" /><ngt-mesh-phong-material name="2" /> }
      } </ngt-mesh>`,
      { kind },
    );
    for (const next of [1, 2, 0, 2, 1, 0]) {
      await change(() => kind.set(next));
      expect([get('m').geometry.name, get('m').material.name]).toEqual([`${next}`, `${next}`]);
    }
  });

  it('lets a conditional material stand over a static one', async () => {
    const on = signal(true);
    const { get, change } = await render(
      `<ngt-mesh name="m"> @if (on()) { <ngt-mesh-basic-material name="if" /> } <ngt-mesh-basic-material name="static" /></ngt-mesh>`,
      { on },
    );
    for (const name of ['if', 'static', 'if']) {
      expect(get('m').material.name).toBe(name);
      await change(() => on.set(!on()));
    }
  });

  it('keeps an array of materials equal to its list', async () => {
    const faces = signal([...'abc']);
    const { get, change } = await render(
      `<ngt-mesh name="m">
        @for (face of faces(); track face) { <ngt-mesh-basic-material [name]="face" [attach]="['material', $index]" /> }
      </ngt-mesh>`,
      { faces },
    );
    for (const list of ['abc', 'axc', 'cxa', 'x', 'pqrsx']) {
      await change(() => faces.set([...list]));
      expect(get('m').material.map(({ name }) => name)).toEqual([...list]);
    }
    await change(() => faces.set([]));
    expect(get('m').material.isMaterial).toBe(true);
  });

  it('frees the old slot when it changes, and makes and removes missing segments', async () => {
    const path = signal('map');
    const { get, change } = await render(
      `<ngt-mesh name="m"><ngt-mesh-basic-material><ngt-texture name="t" [attach]="path()" /></ngt-mesh-basic-material></ngt-mesh>`,
      { path },
    );
    const { material } = get('m');
    await change(() => path.set('userData.deep.inside'));
    expect([material.map, material.userData.deep.inside.name]).toEqual([null, 't']);
    await change(() => path.set('none'));
    expect(material.userData).toEqual({});
  });

  it('calls a function with the parent, the child and the store, and its result on removal', async () => {
    const on = signal(true);
    const cleanup = jest.fn();
    const join = jest.fn(() => cleanup);
    const { get, change, store } = await render(
      `<ngt-group name="g"> @if (on()) { <ngt-mesh name="m" [attach]="join" /> } </ngt-group>`,
      { on, join },
    );
    const [[parent, child, given], ...more] = join.mock.calls as any[];
    expect([parent === get('g'), child.name, given === store, more]).toEqual([true, 'm', true, []]);
    expect(names(get('g'))).toEqual([]);
    await change(() => on.set(false));
    expect(cleanup).toHaveBeenCalledTimes(1);
  });

  it('runs the cleanup of a function when an ancestor is removed', async () => {
    const on = signal(true);
    const cleanup = jest.fn();
    const { change } = await render(
      `@if (on()) { <ngt-group><ngt-group><ngt-mesh [attach]="join" /></ngt-group></ngt-group> }`,
      {
        on,
        join: () => cleanup,
      },
    );
    await change(() => on.set(false));
    expect(cleanup).toHaveBeenCalledTimes(1);
  });

  it('applies an <ngt-value> by the property rules', async () => {
    const [on, color] = [signal(true), signal('red')];
    const { get, change } = await render(
      `<ngt-point-light name="l"> @if (on()) {
        <ngt-value [rawValue]="color()" attach="color" /><ngt-value rawValue="0.25" attach="shadow.bias" />
      } </ngt-point-light>`,
      { on, color },
    );
    const read = () => [get('l').color.getHex(), get('l').shadow.bias];
    expect(read()).toEqual([0xff0000, 0.25]);
    await change(() => color.set('blue'));
    expect(read()).toEqual([0x0000ff, 0.25]);
    await change(() => on.set(false));
    expect(read()).toEqual([0xffffff, 0]);
  });

  it('reaches along a path into what is attached later', async () => {
    const on = signal(false);
    const { get, change } = await render(
      `<ngt-mesh name="m" ${bindPath('material.map.repeat', '4')}><ngt-mesh-basic-material>
        @if (on()) { <ngt-texture attach="map" [repeat]="2" /> }
      </ngt-mesh-basic-material></ngt-mesh>`,
      { on },
    );
    expect(takeLogged()).toEqual([expect.stringContaining('"map" is null')]);
    await change(() => on.set(true));
    expect(get('m').material.map.repeat.toArray()).toEqual([4, 4]);
  });

  it('has three measure a geometry again when its positions are replaced', async () => {
    const points = signal(new Float32Array([1, 0, 0]));
    const { get, change } = await render(
      `<ngt-points name="p"><ngt-buffer-geometry>
        <ngt-buffer-attribute *args="[points(), 3]" attach="attributes.position" />
      </ngt-buffer-geometry></ngt-points>`,
      { points },
    );
    const center = () => new THREE.Box3().setFromObject(get('p')).max.x;
    expect(center()).toBe(1);
    await change(() => points.set(new Float32Array([5, 0, 0])));
    expect(center()).toBe(5);
  });
});
