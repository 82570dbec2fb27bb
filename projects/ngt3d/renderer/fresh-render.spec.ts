import { Component, inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { extend } from 'ngt3d';
import * as THREE from 'three';
import { component, configure, show } from '../spec-support/render';

const list = fc.shuffledSubarray([...'abcde']);
const maybe = <T>(...values: T[]) => fc.constantFrom<T | undefined>(undefined, ...values);

/** Everything that the template reads, and the values that it can have. */
const FIELDS = {
  rows: list,
  guests: list,
  faces: list,
  a: fc.boolean(),
  b: fc.boolean(),
  open: fc.boolean(),
  kind: fc.integer({ min: 0, max: 2 }),
  width: fc.constantFrom(null, 1, 2),
  model: fc.constantFrom(null, 0, 1),
  position: maybe<unknown>([1, 2, 3], 4, null),
  x: maybe(7, 8),
  rotation: maybe<unknown>([1, 0, 0], [0, 1, 0.5, 'ZYX']),
  quaternion: maybe([0, 1, 0, 0]),
  color: maybe<unknown>('red', 0x00ff00),
  tint: maybe('blue'),
  slot: fc.constantFrom('map', 'alphaMap', 'userData.deep.texture', 'none'),
  parameters: maybe<object>(
    {},
    { position: [5, 5, 5] },
    { 'position.y': 6, visible: false },
    { scale: 2, renderOrder: 9 },
  ),
  parent: fc.constantFrom(null, 'row-a', 'row-b', 'host', 'kind-1'),
};

const TEMPLATE = `
  <ng-template #tag let-name><ngt-group [name]="'tag-' + name" /> @if (b()) { <ngt-group name="tag-extra" /> }</ng-template>
  <ng-template #bare><app-leaf /></ng-template>

  <ngt-group name="list" renderOrder="1" [position.x]="x()" [position]="position()" [parameters]="parameters()">
    <ngt-group name="first" [rotation]="rotation()" [quaternion]="quaternion()" />
    @for (row of rows(); track row[0]) {
      @if (a() || row < 'c') { <ngt-group [name]="'before-' + row" /> }
      <ngt-mesh [name]="'row-' + row" [renderOrder]="$index">
        <ngt-box-geometry *args="width() && [width()]" />
        @if (b() || $even) { <ngt-primitive *args="[shared]" [attach]="$first ? 'customDepthMaterial' : 'material'" /> }
      </ngt-mesh>
      <ng-container *ngTemplateOutlet="$odd && a() ? bare : tag; context: { $implicit: row }" />
    } @empty { <app-leaf /> }
    <ng-container *ngComponentOutlet="types[kind()]" />
    <ngt-group name="last" />
  </ngt-group>

  <ngt-mesh name="host" [material.color]="tint()" [geometry]="b() ? ownGeometry : undefined">
    @if (a()) { <ngt-mesh-phong-material name="highlight" /> }
    <ngt-mesh-basic-material name="plain" [color]="color()">
      @if (!b()) { <ngt-texture name="texture" [attach]="slot()" [repeat]="x()" /> }
    </ngt-mesh-basic-material>
    @switch (kind()) {
      @case (0) { <ngt-box-geometry *args="[9]" /> }
      @case (1) { <ngt-group name="kind-1" /><ngt-value [rawValue]="position() ?? undefined" attach="scale" /> }
    }
  </ngt-mesh>

  <ngt-mesh name="die">
    @for (face of faces(); track face[0]) { <ngt-mesh-basic-material [name]="face" [attach]="['material', $index]" /> }
  </ngt-mesh>

  @if (kind() > 0) {
    <app-door>
      <ngt-group name="lent" data-left><ngt-mesh><ngt-box-geometry /></ngt-mesh></ngt-group>
      <ngt-mesh-basic-material name="lent-paint" />
      @for (guest of guests(); track guest[0]) { <ngt-mesh [name]="'lent-' + guest"><ngt-box-geometry /></ngt-mesh> }
      <app-leaf />
    </app-door>
  }

  <ngt-primitive *args="[models[model()] ?? null]" [position]="position()">
    @for (face of faces(); track face[0]) { <ngt-group [name]="'in-' + face" /> }
  </ngt-primitive>

  @for (guest of guests(); track guest[0]) { <ngt-group *parent="parent()" [name]="'guest-' + guest" /> }
  <ngt-group #stage name="stage"><ngt-group name="resident" /></ngt-group>
  <ngt-portal [container]="a() ? stage : b() ? side : null">
    <ng-template portalContent> @for (row of rows(); track row[0]) { <ngt-group [name]="'far-' + row" /> } </ng-template>
  </ngt-portal>
  <ngt-group #side name="side" />

  @defer (when true) { @if (a()) { <app-leaf /> } }
`;

const DOOR = `
  @if (open()) {
    <ngt-mesh name="inside"><ng-container *ngTemplateOutlet="content" /></ngt-mesh>
  } @else if (a()) {
    <ngt-mesh name="outside"><app-relay><ng-container *ngTemplateOutlet="content" /></app-relay></ngt-mesh>
  }
  <ng-template #content><ng-content /></ng-template>
  @if (b()) { <ng-content select="[data-left]" /> }
`;

function round(values: unknown[]) {
  return values.map((value) => (typeof value === 'number' ? Math.round(value * 1e6) / 1e6 + 0 : value));
}

function describeMaterial(material: any): unknown {
  if (!material) return material;
  if (Array.isArray(material)) return material.map(describeMaterial);
  const textures = [material.map, material.alphaMap, material.userData.deep?.texture];
  return [
    material.type,
    material.name,
    material.color?.getHex(),
    Object.keys(material.userData),
    textures.map((texture) => texture?.repeat.x),
  ];
}

function describeObject(object: any): unknown {
  const { name, position, quaternion, scale, visible, renderOrder, geometry, children } = object;
  return {
    own: [name, visible, renderOrder, ...round([...position, ...quaternion, ...scale])].join(),
    geometry: [geometry?.type, geometry?.parameters?.width].join(),
    materials: JSON.stringify([object.material, object.customDepthMaterial].map(describeMaterial)),
    children: children.map((child) => (child.parent === object ? describeObject(child) : 'not its child')),
  };
}

/** Each geometry that the renderer has made, and how often it was disposed. */
const made = new Map<THREE.BufferGeometry, number>();
class CountedGeometry extends THREE.BoxGeometry {
  constructor(width?: number) {
    super(width);
    made.set(this, 0);
    this.addEventListener('dispose', () => made.set(this, (made.get(this) ?? 0) + 1));
  }
}

let starting: Record<string, ReturnType<typeof signal>>;
let given: object;
const members = () => ({ ...starting, ...given, types: [null, Leaf, Pair] });
const Leaf = component('app-leaf', '<ngt-mesh name="leaf"><ngt-box-geometry /></ngt-mesh>');
const Pair = component('app-pair', '<app-leaf /><ngt-group name="pair" />', {}, [Leaf]);
const Relay = component('app-relay', '<ngt-group name="relay" /><ng-content />');

/** Renders the template from `state`, with signals and objects of its own. */
async function start(state: object) {
  const signals = (starting = Object.fromEntries(
    Object.entries(state).map(([key, value]) => [key, signal(value)]),
  ));
  const models = [0, 1].map((index) =>
    Object.assign(new THREE.Group().add(new THREE.Group()), { name: `model-${index}` }),
  );
  given = { models, shared: new THREE.MeshNormalMaterial(), ownGeometry: new THREE.ConeGeometry() };
  const shown = await show(Root);
  await shown.change();
  return { ...shown, signals, read: () => [shown.scene, ...models].map(describeObject) };
}

// A door that is made later must read the signals of its own scene, so it takes them from its injector.
const SIGNALS = new InjectionToken<object>('signals');
const Door = component('app-door', DOOR, () => inject(SIGNALS), [Relay]);
const Scene = component('app-scene', TEMPLATE, () => inject(SIGNALS), [Leaf, Door]);
@Component({
  selector: 'app-root',
  template: '<app-scene />',
  imports: [Scene],
  providers: [{ provide: SIGNALS, useFactory: members }],
})
class Root {}

it('gives, after any changes, the scene that a fresh render gives, and disposes all it made once', async () => {
  extend({ BoxGeometry: CountedGeometry });
  const steps = fc.array(
    fc.record(FIELDS, { requiredKeys: [] }).chain((all) => fc.subarray(Object.entries(all))),
    { minLength: 1, maxLength: 6 },
  );
  const property = fc.asyncProperty(fc.record(FIELDS), steps, async (initial, changes) => {
    TestBed.resetTestingModule();
    const errors = configure();
    made.clear();
    const state = { ...initial };
    const live = await start(state);
    for (const change of changes) {
      Object.assign(state, Object.fromEntries(change));
      await live.change(() => change.forEach(([key, value]) => live.signals[key].set(value)));
      const fresh = await start(state);
      expect(live.read()).toEqual(fresh.read());
      await fresh.change(() => fresh.fixture.destroy());
      live.scene.traverse(({ geometry }: any) => expect(made.get(geometry) ?? 0).toBe(0));
    }
    await live.change(() => live.fixture.destroy());
    expect(new Set(made.values())).toEqual(new Set(made.size ? [1] : []));
    expect(errors.splice(0)).toEqual([]);
  });
  await fc.assert(property, {
    seed: Number(process.env['SEED'] ?? 1),
    numRuns: Number(process.env['RUNS'] ?? 60),
  });
}, 600_000);
