// These draw with three's real renderer on a fake context. The pixels are compared in the browser.
import { ErrorHandler, signal } from '@angular/core';
import { NgtBatch, NgtInstances } from 'ngt3d/batch';
import { NgtAwaitArgs, NgtBoxGeometryElement } from 'ngt3d/elements';
import { NgtsCenter } from 'ngt3d/extras';
import { NgtTestBed } from 'ngt3d/testing';
import * as THREE from 'three';
import { component } from '../../spec-support/render';

const row = (count: number) =>
  Array.from({ length: count }, (_, id) => ({ id, x: id * 2 - 2, color: 'red' }));
const placeOf = ({ x }: { x: number }) => [x, 0, 0];
const CENTRE = { x: 640, y: 400 };

async function show(
  attributes: string,
  members: object,
  { inside = '<ngt-box-geometry />', around = '@' } = {},
) {
  const errors: string[] = [];
  let instances!: NgtInstances<unknown>;
  const element = `<ngt-instances name="items" #all="ngtInstances" ${attributes}>${inside}</ngt-instances>{{ keep(all) }}`;
  const keep = (found: NgtInstances<unknown>) => void (instances = found);
  const scene = NgtTestBed.create(
    component('app-scene', around.replace('@', element), { placeOf, keep, ...members }, [
      NgtInstances,
      NgtBatch,
      NgtsCenter,
      NgtAwaitArgs,
      NgtBoxGeometryElement,
    ]),
    {
      providers: [
        { provide: ErrorHandler, useValue: { handleError: (error: Error) => errors.push(error.message) } },
      ],
    },
  );
  await scene.whenStable();
  const mesh = instances.object;
  const { gl, camera } = scene.store.snapshot;
  const draw = async (through: THREE.Camera = camera) => {
    await scene.advance(1);
    gl.render(scene.scene, through);
    return gl.info.render;
  };
  /** The floats that one frame sends to buffers that exist. */
  const uploaded = async () => {
    const context = gl.getContext() as any;
    const before = context.bufferSubData;
    let floats = 0;
    context.bufferSubData = (
      _type: number,
      _at: number,
      array: number[],
      _from?: number,
      count = array.length,
    ) => (floats += count);
    await draw();
    context.bufferSubData = before;
    return floats;
  };
  const matrixAt = (index: number) => new THREE.Matrix4().fromArray(mesh.instanceMatrix.array, index * 16);
  const colorAt = (index: number) =>
    new THREE.Color().fromArray(mesh.instanceColor!.array, index * 3).getHexString();
  return { ...scene, instances, mesh, gl, camera, errors, draw, uploaded, matrixAt, colorAt };
}

const expectClose = (actual: THREE.Matrix4, expected: THREE.Matrix4) =>
  actual.elements.forEach((value, at) => expect(value).toBeCloseTo(expected.elements[at], 5));

describe('<ngt-instances>', () => {
  it('draws a list in one call as it grows, shrinks and goes, and leaves nothing behind', async () => {
    const items = signal<object[] | null | undefined>(null);
    const { draw, mesh, matrixAt, expectNoLeaks, errors } = await show(
      '[items]="items()" [itemPosition]="placeOf"',
      { items },
    );
    for (const count of [3, 1500, 1501, 2, 0, 40]) {
      items.set(row(count));
      expect((await draw()).triangles).toBe(count * 12);
      if (count > 0) expect(matrixAt(count - 1).elements[12]).toBe(count * 2 - 4);
    }
    expect([(await draw()).calls, mesh.children.length]).toEqual([1, 0]);
    items.set(undefined);
    expect((await draw()).triangles).toBe(0);
    expect(errors).toEqual([]);
    await expectNoLeaks();
  });

  const euler = new THREE.Euler(0.1, 0.2, 0.3);
  const turn = new THREE.Quaternion().setFromEuler(euler);
  const other = new THREE.Euler().setFromQuaternion(turn, 'ZXY');
  it.each([
    ['tuples', () => [1, 2, 3], () => [0.1, 0.2, 0.3], () => [2, 2, 2], () => '#336699'],
    [
      'objects',
      () => new THREE.Vector3(1, 2, 3),
      () => other,
      () => ({ x: 2, y: 2, z: 2 }),
      () => new THREE.Color('#336699'),
    ],
    ['quaternions and numbers', () => ({ x: 1, y: 2, z: 3 }), () => turn, () => 2, () => 0x336699],
    ['an order', () => [1, 2, 3], () => other.toArray(), () => 2, () => new THREE.Color('#336699').toArray()],
    [
      'typed arrays',
      Int16Array.of(1, 2, 3),
      Float64Array.of(0.1, 0.2, 0.3),
      Float32Array.of(2),
      Uint8Array.of(0x33, 0x66, 0x99),
    ],
    [
      'longer typed arrays',
      Float32Array.of(1, 2, 3),
      Float32Array.from(turn),
      Float32Array.of(2, 2, 2),
      Float32Array.from(new THREE.Color('#336699')),
    ],
  ])('takes %s', async (_, position, rotation, scale, color) => {
    const { matrixAt, colorAt } = await show(
      '[items]="{ length: 1 }" [itemPosition]="position" [itemRotation]="rotation" [itemScale]="scale" [itemColor]="color"',
      { position, rotation, scale, color },
    );
    expectClose(
      matrixAt(0),
      new THREE.Matrix4().compose(new THREE.Vector3(1, 2, 3), turn, new THREE.Vector3(2, 2, 2)),
    );
    expect(colorAt(0)).toBe('336699');
  });

  it('follows the signals that a function reads, runs no other, and uploads only what differs', async () => {
    const chosen = signal(-1);
    const position = jest.fn(placeOf);
    const colorOf = (_: unknown, index: number) => (index === chosen() ? 'blue' : 'red');
    const { draw, uploaded, colorAt } = await show(
      '[items]="items" [itemPosition]="position" [itemColor]="colorOf"',
      { items: row(500), position, colorOf },
    );
    await draw();
    position.mockClear();
    chosen.set(7);
    expect([await uploaded(), colorAt(7), colorAt(8)]).toEqual([3, '0000ff', 'ff0000']);
    expect(position).not.toHaveBeenCalled();
    expect(await uploaded()).toBe(0);
  });

  it('reads and uploads only the items that are refreshed, also over frames that do not draw it', async () => {
    const items = row(500);
    const position = jest.fn(placeOf);
    const { draw, uploaded, instances, mesh, matrixAt } = await show(
      '[items]="items" [itemPosition]="position"',
      { items, position },
    );
    await draw();
    position.mockClear();
    items[3].x = items[400].x = items[9].x = 0.5;
    mesh.visible = false;
    instances.refresh(3);
    await draw();
    mesh.visible = true;
    instances.refresh(new Set([400, 10, 9000]));
    expect([await uploaded(), position.mock.calls.length]).toEqual([32, 3]);
    expect([3, 400, 9].map((index) => matrixAt(index).elements[12])).toEqual([0.5, 0.5, 16]);
    items.push({ id: 500, x: 1, color: '' });
    instances.refresh();
    expect([mesh.count, matrixAt(9).elements[12]]).toEqual([501, 0.5]);
    expect(() => instances.refresh(-1)).toThrow('needs indices of items for refresh(), not -1');
  });

  it('leaves out an item with no place or size, and keeps the bounds of the others', async () => {
    const places = [
      [NaN, 0, 0],
      null,
      [Infinity, 0, 0],
      [9, 0, 0],
      [9, 0, 0],
      [9, 0, 0],
      [9, 0, 0],
      [1, 0, 0],
    ];
    const scales = [1, 1, 1, 0, NaN, [0, 0, 1], 1, 1];
    const { mesh, matrixAt } = await show(
      '[items]="places" [itemPosition]="same" [itemScale]="scaleOf" [itemRotation]="turnOf"',
      {
        places,
        same: (place: unknown) => place,
        scaleOf: (_: unknown, index: number) => scales[index],
        turnOf: (_: unknown, index: number) => (index === 6 ? [0, 0, 0, NaN] : null),
      },
    );
    for (let index = 0; index < 7; index++)
      expect(matrixAt(index).elements).toEqual([...Array(15).fill(0), 1]);
    expect(new THREE.Box3().setFromObject(mesh).min.toArray()).toEqual([0.5, -0.5, -0.5]);
    mesh.computeBoundingSphere();
    expect(mesh.boundingSphere!.center.x).toBe(1);
  });

  it('never turns an item inside out, nor gives it normals of no length', async () => {
    const scales = [-2, 0, 3].flatMap((x) => [-2, 3].flatMap((y) => [-2, 3].map((z) => [x, y, z])));
    const { matrixAt } = await show('[items]="scales" [itemScale]="same"', {
      scales,
      same: (scale: unknown) => scale,
    });
    scales.forEach((scale, index) => {
      expect(matrixAt(index).determinant()).toBeGreaterThan(0);
      expect(matrixAt(index).elements[5]).toBe(scale[1]);
    });
  });

  it.each([
    [new Float32Array(7), 'has 3 items, so itemPosition needs 9 numbers, not 7.'],
    [[1, 2, 3], 'needs a function or a typed array for itemPosition, not an array of 3.'],
    [
      () => [1, 2],
      'needs a number, [x, y, z] or { x, y, z } from itemPosition, not an array of 2 for the item at index 0.',
    ],
    [
      (item: any) => (item.id ? item.no.such : 0),
      'could not get itemPosition for the item at index 1: TypeError',
    ],
  ])('reports bad positions once, draws nothing, and recovers: %#', async (bad, message) => {
    const position = signal<unknown>(placeOf);
    const { draw, errors } = await show('[items]="items" [itemPosition]="position()"', {
      items: row(3),
      position,
    });
    position.set(bad);
    expect((await draw()).triangles).toBe(0);
    expect(errors).toEqual([expect.stringContaining(`ngt3d: <ngt-instances> ${message}`)]);
    position.set(placeOf);
    expect((await draw()).triangles).toBe(36);
  });

  it('reports items that are no list', async () => {
    const { errors } = await show('[items]="items"', { items: new Set([1]) });
    expect(errors).toEqual(['ngt3d: <ngt-instances> needs an array for items, not this Set.']);
  });

  it('takes a late geometry, and follows one that changes in place', async () => {
    const ready = signal(false);
    const { draw, mesh, whenStable } = await show(
      '[items]="[0]" [position.x]="30"',
      { ready },
      { inside: '@if (ready()) { <ngt-box-geometry /> }' },
    );
    await draw();
    ready.set(true);
    await whenStable();
    expect((await draw()).triangles).toBe(0);
    mesh.geometry.scale(60, 1, 1);
    expect((await draw()).triangles).toBe(12);
  });

  it('has the bounds of a geometry whose args change, for culling, picking and measuring', async () => {
    const width = signal(1);
    const log: unknown[] = [];
    const { draw, mesh, pointer, whenStable } = await show(
      '[items]="ids" [itemPosition]="far" (click)="log.push($event.item)"',
      { width, log, ids: Array.from({ length: 3000 }, (_, id) => id), far: (id: number) => [30, id * 2, 0] },
      { inside: '<ngt-box-geometry [args]="[width(), 1, 1]" />' },
    );
    const left = () => new THREE.Box3().setFromObject(mesh).min.x;
    await pointer.click(CENTRE);
    expect([(await draw()).triangles, left()]).toEqual([0, 29.5]);
    width.set(62);
    await whenStable();
    await pointer.click(CENTRE);
    expect([(await draw()).triangles > 0, left(), log]).toEqual([true, -1, [0]]);
  });

  it('takes a material for each group of its geometry', async () => {
    const inside = `<ngt-box-geometry /><ngt-mesh-basic-material attach="material.0" /><ngt-mesh-basic-material attach="material.4" />`;
    const { draw } = await show('[items]="items"', { items: row(3000) }, { inside });
    expect(await draw()).toMatchObject({ calls: 2, triangles: 12_000 });
  });

  it('is centred when its list comes late', async () => {
    const items = signal<object[] | null>(null);
    const around = '<ngts-center>@</ngts-center>';
    const { draw, mesh } = await show('[items]="items()" [itemPosition]="placeOf"', { items }, { around });
    await draw();
    items.set(row(9));
    await draw();
    await draw();
    expect(mesh.getWorldPosition(new THREE.Vector3()).x).toBe(-6);
  });

  it('takes in an item that was pushed in place, at a refresh of its index', async () => {
    const items = row(3);
    const { draw, instances, matrixAt } = await show('[items]="items" [itemPosition]="placeOf"', { items });
    items.push({ id: 3, x: 7, color: 'red' });
    instances.refresh(3);
    expect([(await draw()).triangles, matrixAt(3).elements[12]]).toEqual([48, 7]);
    items.length = 2;
    instances.refresh([2, 3]);
    expect((await draw()).triangles).toBe(24);
  });

  it.each([3, 3000])('draws and hits %i items whose geometry has morph targets', async (count) => {
    const geometry = new THREE.BoxGeometry();
    geometry.morphAttributes.position = [geometry.clone().translate(2, 0, 0).attributes['position']];
    const [weights, log] = [signal<object>({}), [] as number[]];
    const { draw, pointer, whenStable, errors } = await show(
      '[items]="items" [itemPosition]="placeOf" [geometry]="geometry" [parameters]="weights()" (click)="log.push($event.item.id)"',
      { items: row(count), geometry, weights, log },
      { inside: '' },
    );
    for (const bound of [{}, { morphTargetInfluences: [1] }]) {
      weights.set(bound);
      await whenStable();
      expect((await draw()).triangles).toBeGreaterThan(0);
      await pointer.click(CENTRE);
    }
    expect([log, errors]).toEqual([[1, 0], []]);
  });

  it('lets go of the geometry and the material of other elements when it goes', async () => {
    const { expectNoLeaks } = await show(
      '[items]="[1]" [geometry]="box" [material]="paint"',
      {},
      {
        inside: '',
        around: '<ngt-mesh><ngt-box-geometry #box /><ngt-mesh-basic-material #paint /></ngt-mesh>@',
      },
    );
    await expect(expectNoLeaks()).resolves.toBeUndefined();
  });

  it("keeps every item's number for a scene's own shader, and culls again afterwards", async () => {
    const { draw, scene } = await show('[items]="items" [itemPosition]="placeOf"', { items: row(3000) });
    const counts = [];
    for (const overrideMaterial of [null, new THREE.ShaderMaterial(), new THREE.MeshDepthMaterial()]) {
      scene.overrideMaterial = overrideMaterial;
      counts.push((await draw()).triangles);
    }
    expect(counts).toEqual([counts[0], 36_000, counts[0]]);
    expect(counts[0]).toBeLessThan(1000);
  });

  it('does nothing at a refresh after it has been destroyed', async () => {
    const position = jest.fn(placeOf);
    const { instances, destroy } = await show('[items]="items" [itemPosition]="position"', {
      items: row(3),
      position,
    });
    destroy();
    instances.refresh();
    expect(position).toHaveBeenCalledTimes(3);
  });

  it('clones as a plain instanced mesh', async () => {
    const { mesh } = await show('[items]="items" [itemPosition]="placeOf"', { items: row(3) });
    mesh.computeBoundingSphere();
    expect(mesh.clone()).toMatchObject({
      count: 3,
      boundingSphere: mesh.boundingSphere,
      constructor: THREE.InstancedMesh,
    });
  });
});

describe('the events of <ngt-instances>', () => {
  it('go to the nearest item only, and carry it to the ancestors too', async () => {
    const log: unknown[] = [];
    const { pointer } = await show(
      '[items]="[-3, 1, -1]" [itemPosition]="deep" (click)="log.push([$event.item, $event.instanceId])"',
      { log, deep: (z: number) => [0.1, 0, z] },
      { around: '<ngt-group (click)="log.push($event.item)">@</ngt-group>' },
    );
    await pointer.click(CENTRE);
    expect(log).toEqual([[1, 1], 1]);
  });

  it('end the hover of an item whose index another has taken', async () => {
    const log: string[] = [];
    const items = signal(['a', 'b']);
    const { pointer, whenStable } = await show(
      `[items]="items()" [itemPosition]="byIndex" (pointerover)="log.push('over ' + $event.item)" (pointerout)="log.push('out ' + $event.item)"`,
      { log, items, byIndex: (_: unknown, index: number) => [index * 2, 0, 0] },
    );
    for (const list of [['a', 'b'], ['a', 'c'], ['b', 'a'], []]) {
      items.set(list);
      await whenStable();
      await pointer.move(CENTRE);
    }
    expect(log).toEqual(['over a', 'out a', 'over b', 'out b']);
  });

  it('keep the hover and the focus on a copy of an item with the same itemKey', async () => {
    const log: string[] = [];
    const items = signal(row(3));
    const heard = ['pointerover', 'pointerout', 'focus', 'blur'].map(
      (name) => `(${name})="log.push('${name} ' + $event.item.id)"`,
    );
    const { pointer, whenStable, fixture, instances } = await show(
      `[items]="items()" [itemPosition]="placeOf" [itemKey]="idOf" [itemLabel]="idOf" ${heard.join(' ')}`,
      { log, items, idOf: ({ id }: { id: number }) => `${id}` },
    );
    await pointer.move(CENTRE);
    fixture.nativeElement.querySelector('button').focus();
    items.set(row(3));
    await whenStable();
    await pointer.move(CENTRE);
    expect(log).toEqual(['pointerover 1', 'focus 0']);
    items.set(row(3).reverse());
    await whenStable();
    expect(instances.activeIndex()).toBe(2);
  });

  it('make no click of a press on one item and a release on another', async () => {
    const log: unknown[] = [];
    const { pointer } = await show(
      '[items]="items" [itemPosition]="placeOf" (click)="log.push($event.item.id)"',
      { log, items: row(3) },
    );
    await pointer.drag(CENTRE, { x: 860, y: 400 });
    await pointer.drag({ x: 850, y: 400 }, { x: 860, y: 400 });
    expect(log).toEqual([2]);
  });

  it('give the keyboard one button, which the arrows move among the items that are drawn', async () => {
    const log: string[] = [];
    const items = signal(['a', 'hidden', 'c', 'd']);
    const { fixture, whenStable } = await show(
      `[items]="items()" [itemScale]="scaleOf" [itemLabel]="labelOf" (click)="log.push('click ' + $event.item)"
       (focus)="log.push('focus ' + $event.item)" (blur)="log.push('blur ' + $event.item)"`,
      {
        log,
        items,
        scaleOf: (item: string) => +(item !== 'hidden'),
        labelOf: (item: string, index: number) => `${item} at ${index}`,
      },
    );
    const buttons = () => [...(fixture.nativeElement as HTMLElement).querySelectorAll('button')];
    const [button] = buttons();
    const after = async (action: () => unknown) => {
      action();
      await whenStable();
      return [
        buttons()
          .map((each) => each.getAttribute('aria-label'))
          .join(),
        ...log.splice(0),
      ];
    };
    const press = (key: string) => after(() => button.dispatchEvent(new KeyboardEvent('keydown', { key })));
    expect(await after(() => button.focus())).toEqual(['a at 0', 'focus a']);
    expect(await press('ArrowRight')).toEqual(['c at 2', 'blur a', 'focus c']);
    expect(await after(() => button.click())).toEqual(['c at 2', 'click c']);
    expect(await after(() => items.set(['c', 'a', 'd', 'hidden']))).toEqual(['c at 0', 'blur c', 'focus c']);
    expect(await press('ArrowLeft')).toEqual(['c at 0']);
    expect(await press('End')).toEqual(['d at 2', 'blur c', 'focus d']);
    expect(await after(() => items.set(['a']))).toEqual(['a at 0', 'blur d', 'focus a']);
    expect(await after(() => items.set([]))).toEqual(['', 'blur a']);
  });
});

describe('the culling of <ngt-instances>', () => {
  const random = (seed: number) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const ATTRIBUTES = '[items]="items()" [itemPosition]="at" [itemScale]="size" [itemColor]="tint" castShadow';
  const SUN = '<ngt-directional-light castShadow name="sun" [position]="[20, 50, 0]" />';

  async function field(around = '@', inside?: string) {
    const next = random(7);
    const make = (id: number) => ({
      id,
      at: [next() * 200 - 100, next() * 4, next() * 200 - 100],
      size: next() * 2,
      shade: next(),
    });
    const items = signal(Array.from({ length: 4000 }, (_, id) => make(id)));
    const shown = await show(
      ATTRIBUTES,
      {
        items,
        at: (item: any) => item.at,
        size: (item: any) => item.size,
        tint: (item: any) => [item.id, item.shade, 0],
      },
      { around: SUN + around, inside },
    );
    shown.gl.shadowMap.enabled = true;
    /** For each camera of a frame, the rows of numbers that it drew. */
    const drawnBy = async (camera?: THREE.Camera) => {
      const drawn = new Map<THREE.Camera, number[][]>();
      const spy = jest
        .spyOn(shown.gl, 'renderBufferDirect')
        .mockImplementation((through, _s, _g, _m, object) => {
          const { count, instanceMatrix, instanceColor } = object as THREE.InstancedMesh;
          const rows = Array.from({ length: count }, (_, at) => [
            ...instanceColor!.array.subarray(at * 3, at * 3 + 2),
            instanceMatrix.array[at * 16 + 12],
          ]);
          drawn.set(through, [...(drawn.get(through) ?? []), ...rows]);
        });
      await shown.draw(camera);
      spy.mockRestore();
      return drawn;
    };
    return { ...shown, items, next, make, drawnBy };
  }

  it.each(['@', '<ngt-batch>@</ngt-batch>', '<ngt-batch static>@</ngt-batch>'])(
    'draws all that each camera sees, once, in order and up to date, and far from all the rest, in %s',
    async (around) => {
      const { items, next, make, drawnBy, camera, instances, mesh, getByName } = await field(around);
      const second = new THREE.OrthographicCamera(-9, 9, 9, -9, -20, 20);
      const some = () => Array.from({ length: 30 }, () => Math.floor(next() * items().length));
      const steps = [
        () => camera.rotateY(next() * 0.1),
        () => camera.rotateY(next() * 6).translateZ(next() * 9),
        () => (getByName('sun').position.x = next() * 90),
        () => ((mesh.position.x = next() * 5), mesh.updateMatrixWorld()),
        () => instances.refresh(some().map((index) => (Object.assign(items()[index], make(index)), index))),
        () => instances.refresh(some().map((index) => ((items()[index].at = [next(), 0, next()]), index))),
        () => items.update((all) => all.map((item) => ({ ...item, shade: next() }))),
        () => items.update((all) => all.map(({ id }) => make(id))),
        () => items.update((all) => (next() < 0.5 ? all.slice(0, -50) : [...all, make(all.length)])),
        () => (second.position.x = next() * 50),
      ];
      const shares: number[] = [];
      for (let step = 0; step < 50; step++) {
        steps[Math.floor(next() * steps.length)]();
        const drawn = await drawnBy(step % 5 === 4 ? second : camera);
        expect(drawn.size).toBe(2);
        for (const [through, rows] of drawn) {
          const frustum = new THREE.Frustum().setFromProjectionMatrix(
            through.projectionMatrix.clone().multiply(through.matrixWorldInverse),
          );
          const ids = new Set(rows.map(([id]) => id));
          const isSeen = ({ at }: { at: number[] }) =>
            frustum.containsPoint(mesh.localToWorld(new THREE.Vector3(...at)));
          expect(items().filter((item) => !ids.has(item.id) && isSeen(item))).toEqual([]);
          const isWrong = ([id, shade, x]: number[], at: number) =>
            id <= rows[at - 1]?.[0] ||
            shade !== Math.fround(items()[id].shade) ||
            x !== Math.fround(items()[id].at[0]);
          expect(rows.filter(isWrong)).toEqual([]);
          shares.push(rows.length / items().length);
        }
        expect([mesh.count, mesh.children.length]).toEqual([items().length, 0]);
      }
      expect(shares.filter((share) => share < 0.4).length).toBeGreaterThan(50);
    },
  );

  it.each([
    ['a shader', '<ngt-box-geometry /><ngt-shader-material />', () => undefined],
    ['frustumCulled off', undefined, (mesh: THREE.Mesh) => (mesh.frustumCulled = false)],
    [
      'an attribute for each instance',
      undefined,
      (mesh: THREE.Mesh) =>
        mesh.geometry.setAttribute('own', new THREE.InstancedBufferAttribute(new Float32Array(4000), 1)),
    ],
  ])('draws every item with %s', async (_, inside, change) => {
    const { drawnBy, camera, mesh } = await field('@', inside);
    await drawnBy();
    change(mesh);
    expect((await drawnBy()).get(camera)).toHaveLength(4000);
  });
});
