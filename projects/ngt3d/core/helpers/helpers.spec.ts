import { computed, ElementRef, output, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  applyProps,
  checkNeedsUpdate,
  checkUpdate,
  createAttachFunction,
  getEmitter,
  hasListener,
  is,
  merge,
  NgtHexify,
  omit,
  pick,
  signalState,
  toDeepSignal,
  vector2,
  vector3,
  vector4,
} from 'ngt3d';
import * as THREE from 'three';
import { disposals, render } from '../../spec-support/render';

describe('signal helpers', () => {
  it('pick, omit and merge change only when their members do', () => {
    const options = signal({ a: 1, b: 2, c: 3 });
    const derived = [
      pick(options, ['a', 'b']),
      omit(options, ['c']),
      merge(options, { c: 0 }),
      merge(omit(options, ['c']), { a: 9 }, 'backfill'),
    ];
    const first = derived.map((one) => one());
    expect(first).toEqual([
      { a: 1, b: 2 },
      { a: 1, b: 2 },
      { a: 1, b: 2, c: 0 },
      { a: 1, b: 2 },
    ]);
    options.set({ a: 1, b: 2, c: 4 });
    derived.forEach((one, index) => expect(one()).toBe(first[index]));
    options.set({ a: 5, b: 2, c: 4 });
    expect([...derived.map((one) => one().a), pick(options, 'c')()]).toEqual([5, 5, 5, 5, 4]);
  });

  it('vectors come from numbers, tuples and vectors', () => {
    const given = new THREE.Vector3(1, 2, 3);
    const options = signal<{ at?: any }>({ at: [1, 2, 3] });
    const [always, maybe] = [vector3(options, 'at'), vector3(options, 'at', true)];
    const first = always();
    options.set({ at: given });
    expect([first, always() === first]).toEqual([given, true]);
    options.set({});
    expect([always().toArray(), maybe(), vector3(() => undefined, true)()]).toEqual([
      [0, 0, 0],
      undefined,
      undefined,
    ]);
    expect([vector2(() => 2)().toArray(), vector4(() => [1, 2, 3, 4])().w]).toEqual([[2, 2], 4]);
  });

  it('signalState and toDeepSignal have the shape of the store', () => {
    const state = signalState({ size: { width: 1 }, name: 'a' });
    const width = computed(() => state.size.width());
    state.update({ name: 'b' }, ({ size }) => ({ size: { width: size.width + 1 } }));
    expect([width(), state.name(), state.snapshot.name]).toEqual([2, 'b', 'b']);
    expect(toDeepSignal(signal({ a: { b: 1 } })).a.b()).toBe(1);
  });
});

describe('object helpers', () => {
  it('applyProps follows the property rules, once', async () => {
    const on = signal(true);
    const updated = jest.fn();
    const { get, change } = await render(
      `<ngt-mesh name="m" (updated)="updated()" /> @if (on()) { <ngt-mesh name="lender"><ngt-mesh-basic-material /></ngt-mesh> }`,
      { on, updated },
    );
    const [mesh, map, { material }] = [get('m'), new THREE.Texture(), get('lender')];
    updated.mockClear();
    expect(
      applyProps(mesh, {
        position: [1, 2, 3],
        scale: undefined,
        material,
        'material.color': 'red',
        'material.map': map,
      }),
    ).toBe(mesh);
    const disposed = disposals(material);
    await change(() => on.set(false));
    expect([mesh.position.z, mesh.scale.x, material.color.getHex(), map.colorSpace]).toEqual([
      3,
      1,
      0xff0000,
      'srgb',
    ]);
    expect([updated.mock.calls.length, disposed.mock.calls.length]).toEqual([1, 1]);
    expect(() => applyProps(mesh, { '__proto__.x': 1 })).toThrow('refuses the path');
  });

  it('checkUpdate also refreshes a camera, and checkNeedsUpdate does not', () => {
    const [material, camera] = [
      new THREE.ShaderMaterial(),
      Object.assign(new THREE.PerspectiveCamera(), { fov: 90 }),
    ];
    [material, camera, null].forEach(checkNeedsUpdate);
    expect([material.version, material.uniformsNeedUpdate]).toEqual([1, true]);
    expect(camera.projectionMatrix.elements[0]).not.toBeCloseTo(1);
    checkUpdate(camera);
    expect(camera.projectionMatrix.elements[0]).toBeCloseTo(1);
  });

  it('createAttachFunction names its arguments', async () => {
    const join = createAttachFunction(
      ({ parent, child, store }) => void (parent.userData[child.type] = store.id()),
    );
    const { get, store } = await render(`<ngt-group name="g"><ngt-mesh [attach]="join" /></ngt-group>`, {
      join,
    });
    expect(get('g').userData).toEqual({ Mesh: store.id() });
  });

  it('is tells values apart', async () => {
    const { get } = await render(`<ngt-mesh name="m" />`);
    const values = {
      mesh: get('m'),
      camera: new THREE.OrthographicCamera(),
      ref: new ElementRef(1),
      list: [],
      text: 'red',
      nothing: null,
      gl: { render: jest.fn() },
    };
    const passing = (guard: (value: unknown) => boolean) =>
      Object.entries(values)
        .flatMap(([name, value]) => (guard(value) ? name : []))
        .join();
    expect(
      [
        is.obj,
        is.ref,
        is.instance,
        is.object3D,
        is.orthographicCamera,
        is.perspectiveCamera,
        is.renderer,
        is.colorRepresentation,
      ].map(passing),
    ).toEqual(['mesh,camera,ref,gl', 'ref', 'mesh', 'mesh,camera', 'camera', '', 'gl', 'text']);
    expect([
      is.three<THREE.Mesh>(values.mesh, 'isMesh'),
      is.colorSpaceExist(new THREE.Texture()),
      is.colorSpaceExist({}),
    ]).toEqual([true, true, false]);
  });

  it.each([
    [[1, 2], [1, 2], {}, true],
    [[1], [1, 2], {}, false],
    [[1], [1], { arrays: 'reference' }, false],
    [{ a: 1 }, { a: 1 }, {}, false],
    [{ a: 1 }, { a: 1 }, { objects: 'shallow' }, true],
    [{ a: 1 }, { a: 1, b: 2 }, { objects: 'shallow' }, false],
    [{ a: 1 }, { a: 1, b: 2 }, { objects: 'shallow', strict: false }, true],
    [[{ a: 1 }], [{ a: 1 }], { objects: 'shallow' }, true],
    [1, '1', {}, false],
  ] as const)('is.equ(%j, %j, %j) is %s', (a, b, options, equal) =>
    expect(is.equ(a, b, options)).toBe(equal),
  );
});

it.each([
  ['teal', 0x008080],
  ['#36C', 0x3366cc],
  ['#3366cc80', 0x3366cc],
  ['#36c8', 0x3366cc],
  ['rgba(51, 102, 204, 0.5)', 0x3366cc],
  ['rgb(51 102 203.6 / 50%)', 0x3366cc],
  ['hsl(220deg 60% 50%)', 0x3366cc],
  [null, 0],
])('hexify reads %s', (css, hex) => expect(new NgtHexify().transform(css)).toBe(hex));

it('getEmitter and hasListener tell whether an output is heard', () => {
  const [heard, unheard] = TestBed.runInInjectionContext(() => [output<number>(), output<number>()]);
  const listener = jest.fn();
  heard.subscribe(listener);
  getEmitter(heard)?.(1);
  expect([
    listener.mock.calls,
    getEmitter(unheard),
    hasListener(unheard, undefined),
    hasListener(unheard, heard),
  ]).toEqual([[[1]], undefined, false, true]);
});
