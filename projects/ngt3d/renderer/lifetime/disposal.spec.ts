import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { signal } from '@angular/core';
import * as THREE from 'three';
import { component, disposals, names, render } from '../../spec-support/render';

const counts = (listeners: jest.Mock[]) => listeners.map((listener) => listener.mock.calls.length);

describe('disposal', () => {
  it('reaches everything below a removed element, once', async () => {
    const on = signal(true);
    const { get, change } = await render(
      `@if (on()) { <ngt-group><ngt-group><ngt-mesh name="m">
        <ngt-box-geometry *args="[1, 2, 3]" />
        <ngt-mesh-basic-material><ngt-texture attach="map" /></ngt-mesh-basic-material>
      </ngt-mesh></ngt-group></ngt-group> }`,
      { on },
    );
    const { geometry, material } = get('m');
    const listeners = [geometry, material, material.map].map(disposals);
    await change(() => on.set(false));
    expect(counts(listeners)).toEqual([1, 1, 1]);
  });

  it("includes three's default geometry and material, but not a sprite's shared geometry", async () => {
    const on = signal(true);
    const { scene, change } = await render(`@if (on()) { <ngt-mesh /><ngt-points /><ngt-sprite /> }`, { on });
    const listeners = scene.children
      .flatMap(({ geometry, material }: any) => [geometry, material])
      .map(disposals);
    await change(() => on.set(false));
    expect(counts(listeners)).toEqual([1, 1, 1, 1, 0, 1]);
  });

  it('never touches what the user passed in', async () => {
    const [geometry, material, texture] = [
      new THREE.BoxGeometry(),
      new THREE.MeshBasicMaterial(),
      new THREE.Texture(),
    ];
    const listeners = [geometry, material, texture].map(disposals);
    const rows = signal([1, 2, 3]);
    const { scene, change, fixture } = await render(
      `@for (row of rows(); track row) {
        <ngt-mesh [geometry]="geometry" [material]="material" />
        <ngt-mesh *args="[geometry, material]" />
        <ngt-mesh><ngt-primitive *args="[geometry]" attach="geometry" /><ngt-mesh-basic-material [map]="texture" /></ngt-mesh>
      }`,
      { geometry, material, texture, rows },
    );
    for (const list of [[2], [3, 2, 1], [1]]) {
      await change(() => rows.set(list));
      expect(scene.children.map((mesh: any) => mesh.geometry === geometry)).toEqual(
        Array(list.length * 3).fill(true),
      );
    }
    await change(() => fixture.destroy());
    expect(counts(listeners)).toEqual([0, 0, 0]);
  });

  it.each([
    '[material]="paint()"',
    '[material]="[paint()]"',
    '*args="[undefined, paint()]"',
    '[parameters]="{ material: paint() }"',
  ])('waits for the last user, through %s', async (use) => {
    const [declared, used, paint] = [signal(true), signal(true), signal<unknown>(undefined)];
    const { change } = await render(
      `@if (declared()) { <ngt-mesh><ngt-mesh-basic-material (created)="paint.set($event)" /></ngt-mesh> }
        @if (used() && paint()) { <ngt-mesh ${use} /> }`,
      { declared, used, paint },
    );
    const disposed = disposals(paint());
    await change(() => declared.set(false));
    expect(disposed).not.toHaveBeenCalled();
    await change(() => used.set(false));
    expect(disposed).toHaveBeenCalledTimes(1);
  });

  it('spares an element with [dispose]="null"', async () => {
    const on = signal(true);
    const { get, change } = await render(
      `@if (on()) { <ngt-mesh name="m"><ngt-box-geometry [dispose]="null" /><ngt-mesh-basic-material /></ngt-mesh> }`,
      { on },
    );
    const { geometry, material } = get('m');
    const listeners = [geometry, material].map(disposals);
    await change(() => on.set(false));
    expect(counts(listeners)).toEqual([0, 1]);
    expect(geometry.dispose).toBeInstanceOf(Function);
  });

  describe.each([
    ['at the root of a block', '@if (open()) { <ng-content /> }'],
    ['inside an element of a block', '@if (open()) { <ngt-group><ng-content /></ngt-group> }'],
  ])('of content that is projected %s', (_, template) => {
    it.each([
      ['an element', '<ngt-mesh name="m"><ngt-box-geometry /></ngt-mesh>'],
      ['a block', '@if (true) { <ngt-mesh name="m"><ngt-box-geometry /></ngt-mesh> }'],
      ['a component', '<app-box />'],
    ])('waits, for %s, until its own view goes', async (_, content) => {
      const [open, on] = [signal(true), signal(true)];
      const Door = component('app-door', template, { open });
      const Box = component('app-box', '<ngt-mesh name="m"><ngt-box-geometry /></ngt-mesh>');
      const { get, change } = await render(
        `@if (on()) { <ngt-group><app-door>${content}</app-door></ngt-group> }`,
        { on },
        { imports: [Door, Box] },
      );
      const mesh = get('m');
      const disposed = disposals(mesh.geometry);
      await change(() => open.set(false));
      expect(get('m')).toBeUndefined();
      await change(() => open.set(true));
      expect(get('m')).toBe(mesh);
      await change(() => open.set(false));
      expect(disposed).not.toHaveBeenCalled();
      await change(() => on.set(false));
      expect(disposed).toHaveBeenCalledTimes(1);
    });
  });

  it('reports a dispose that throws, and goes on', async () => {
    const on = signal(true);
    const { get, change, takeErrors } = await render(
      `@if (on()) { <ngt-mesh name="m"><ngt-box-geometry /><ngt-mesh-basic-material /></ngt-mesh> }`,
      { on },
    );
    get('m').geometry.dispose = () => {
      throw new Error('stuck');
    };
    const disposed = disposals(get('m').material);
    await change(() => on.set(false));
    expect([takeErrors(), disposed.mock.calls.length]).toEqual([['stuck'], 1]);
  });
});

describe('what is removed', () => {
  async function isCollected(references: WeakRef<object>[]) {
    setFlagsFromString('--expose-gc');
    for (let round = 0; round < 3; round++) {
      await new Promise((resolve) => setTimeout(resolve));
      runInNewContext('gc')();
    }
    return references.map((reference) => !reference.deref());
  }

  it("is not reachable from the scene, nor from the user's own objects", async () => {
    const on = signal(true);
    const references: WeakRef<object>[] = [];
    const [geometry, model] = [new THREE.BoxGeometry(), new THREE.Group()];
    const Door = component('app-door', '<ngt-group (created)="watch($event)"><ng-content /></ngt-group>', {
      watch: (object: object) => references.push(new WeakRef(object)),
    });
    const { scene, change } = await render(
      `<ngt-group name="stays" />
      @if (on()) {
        <app-door><ngt-mesh (created)="watch($event)" (click)="watch($event)" (beforeRender)="watch($event)" [position]="[1, 2, 3]">
          <ngt-primitive *args="[geometry]" attach="geometry" />
          <ngt-mesh-basic-material (created)="watch($event)" color="red" />
          <ngt-primitive *args="[model]" [scale]="2"><ngt-group (created)="watch($event)" /></ngt-primitive>
          <ngt-group *parent="'stays'" (created)="watch($event)" />
        </ngt-mesh></app-door>
      }`,
      { on, geometry, model, watch: (object: object) => references.push(new WeakRef(object)) },
      { imports: [Door] },
    );
    expect(await isCollected(references)).toEqual(Array(5).fill(false));
    await change(() => on.set(false));
    expect(await isCollected(references)).toEqual(Array(5).fill(true));
    expect([names(scene), model.children, geometry.type]).toEqual([['stays'], [], 'BoxGeometry']);
  });
});
