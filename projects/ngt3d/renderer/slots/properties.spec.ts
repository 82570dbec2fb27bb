import { signal } from '@angular/core';
import { applyProps } from 'ngt3d';
import * as THREE from 'three';
import { bindPath, render } from '../../spec-support/render';

describe('properties', () => {
  it('gives each value the type of its property, and copies vectors and colours', async () => {
    const vector = new THREE.Vector3(1, 2, 3);
    const blue = new THREE.Color('blue');
    const color = signal<unknown>('red');
    let ref: any;
    const { get, change } = await render(
      `<ngt-mesh #ref (created)="keep(ref)" name="m" [position]="vector" [rotation]="[0, 1, 0]" [scale]="2" castShadow visible="false" renderOrder="3">
        <ngt-mesh-basic-material [color]="color()" />
      </ngt-mesh>`,
      { vector, color, keep: (value: unknown) => (ref = value) },
    );
    const mesh = get('m');
    expect(ref).toBe(mesh);
    expect(mesh).toBeInstanceOf(THREE.Mesh);
    expect([mesh.position.toArray(), mesh.rotation.y, mesh.scale.toArray()]).toEqual([
      [1, 2, 3],
      1,
      [2, 2, 2],
    ]);
    expect([mesh.castShadow, mesh.visible, mesh.renderOrder]).toEqual([true, false, 3]);
    expect(mesh.material.color.getHex()).toBe(0xff0000);
    await change(() => color.set(blue));
    expect(mesh.material.color.getHex()).toBe(0x0000ff);
    await change(() => color.set(0));
    mesh.position.x = 9;
    expect([mesh.material.color.getHex(), blue.getHex(), vector.x]).toEqual([0, 0x0000ff, 1]);
  });

  it('converts bound text for a property that takes none', async () => {
    const { get } = await render(
      `<ngt-group name="g" renderOrder="{{ 1 + 1 }}" [visible]="'false'" [scale]="'3'" />`,
    );
    expect([get('g').renderOrder, get('g').visible, get('g').scale.z]).toEqual([2, false, 3]);
  });

  it('falls back on an attribute while its binding is undefined', async () => {
    const order = signal<number | undefined>(undefined);
    const { get, change } = await render(
      `<ngt-group name="a" renderOrder="3" [renderOrder]="order()" />
      <ngt-group name="b" renderOrder="3" [parameters]="{ renderOrder: order() }" />`,
      { order },
    );
    for (const value of [undefined, 5, undefined]) {
      await change(() => order.set(value));
      expect([get('a').renderOrder, get('b').renderOrder]).toEqual([value ?? 3, value ?? 3]);
    }
  });

  it('leaves the text of a string property as text', async () => {
    const { scene } = await render(`<ngt-group name="3" /><ngt-group name="true" /><ngt-group name="" />`);
    expect(scene.children.map(({ name }) => name)).toEqual(['3', 'true', '']);
  });

  it.each([
    ['color="#3366cc"', 0x3366cc],
    ['color="0x3366cc"', 0x3366cc],
    ['color="teal"', 0x008080],
    ['[color]="[1, 0, 1]"', 0xff00ff],
  ])('reads %s', async (attribute, hex) => {
    const { get } = await render(`<ngt-point-light name="l" ${attribute} />`);
    expect(get('l').color.getHex()).toBe(hex);
  });

  it.each([undefined, null])("gives three's default for %s, before and after a value", async (nothing) => {
    const [triple, color, opacity] = [
      signal<unknown>(nothing),
      signal<unknown>(nothing),
      signal<unknown>(undefined),
    ];
    const { get, change } = await render(
      `<ngt-mesh name="m" [position]="triple()" [scale]="triple()">
        <ngt-mesh-basic-material [color]="color()" [opacity]="opacity()" />
      </ngt-mesh>`,
      { triple, color, opacity },
    );
    const { position, scale, material } = get('m');
    const read = () => [position.toArray(), scale.toArray(), material.color.getHex(), material.opacity];
    const defaults = [[0, 0, 0], [1, 1, 1], 0xffffff, 1];
    expect(read()).toEqual(defaults);
    await change(() => [triple.set([4, 5, 6]), color.set('red'), opacity.set(0.5)]);
    expect(read()).toEqual([[4, 5, 6], [4, 5, 6], 0xff0000, 0.5]);
    await change(() => [triple.set(nothing), color.set(nothing), opacity.set(undefined)]);
    expect(read()).toEqual(defaults);
  });

  it('sets only the nested property that a dotted path names', async () => {
    const [n, color] = [signal(1), signal('red')];
    const { get, change } = await render(
      `<ngt-mesh name="m" [position.x]="n()" [rotation.y]="n()" [material.color]="color()">
        <ngt-mesh-standard-material name="declared" color="green" />
      </ngt-mesh>
      <ngt-directional-light name="l" [shadow.mapSize.width]="n() * 64" [shadow.camera.far]="n() * 10" />`,
      { n, color },
    );
    const [mesh, { shadow }] = [get('m'), get('l')];
    const read = () => [
      mesh.position.toArray(),
      mesh.rotation.y,
      mesh.material.color.getHex(),
      shadow.mapSize.toArray(),
    ];
    expect(read()).toEqual([[1, 0, 0], 1, 0xff0000, [64, 512]]);
    mesh.position.y = 7;
    const projection = shadow.camera.projectionMatrix.clone();
    await change(() => [n.set(2), color.set('blue')]);
    expect(read()).toEqual([[2, 7, 0], 2, 0x0000ff, [128, 512]]);
    expect([mesh.material.name, shadow.camera.far]).toEqual(['declared', 20]);
    expect(shadow.camera.projectionMatrix).not.toEqual(projection);
  });

  it('keeps a longer path on top of a shorter one', async () => {
    const [position, x] = [signal([1, 2, 3]), signal<number | undefined>(9)];
    const { get, change } = await render(
      `<ngt-group name="g" [position.x]="x()" [position]="position()" />`,
      { position, x },
    );
    await change(() => position.set([4, 5, 6]));
    expect(get('g').position.toArray()).toEqual([9, 5, 6]);
    await change(() => x.set(undefined));
    expect(get('g').position.toArray()).toEqual([4, 5, 6]);
  });

  it('applies [parameters], with attach and paths, and restores a key that is dropped', async () => {
    const parameters = signal<object>({ attach: 'customDepthMaterial', opacity: 0.5, 'color.r': 0 });
    const { get, change } = await render(
      `<ngt-mesh name="m"><ngt-mesh-basic-material name="paint" [parameters]="parameters()" /></ngt-mesh>`,
      { parameters },
    );
    const material = get('m').customDepthMaterial;
    expect([material.name, material.opacity, material.color.r]).toEqual(['paint', 0.5, 0]);
    await change(() => parameters.set({ wireframe: true }));
    expect([material.wireframe, material.opacity, material.color.r]).toEqual([true, 1, 1]);
    expect(get('m').material).toBe(material);
    expect(get('m').customDepthMaterial).toBeUndefined();
  });

  it('lets the later of a binding and [parameters] win, whichever changed last', async () => {
    const [order, parameters] = [signal(1), signal({ renderOrder: 2 })];
    const { get, change } = await render(
      `<ngt-group name="a" [renderOrder]="order()" [parameters]="parameters()" />
      <ngt-group name="b" [parameters]="parameters()" [renderOrder]="order()" />`,
      { order, parameters },
    );
    await change(() => order.set(3));
    expect([get('a').renderOrder, get('b').renderOrder]).toEqual([2, 3]);
    await change(() => parameters.set({ renderOrder: 4 }));
    expect([get('a').renderOrder, get('b').renderOrder]).toEqual([4, 3]);
  });

  it('lets the later of a binding and [parameters] win over a longer path too', async () => {
    const [x, whole] = [signal(1), signal<object>({ position: [2, 2, 2] })];
    const { get, change } = await render(
      `<ngt-group name="a" [position.x]="x()" [parameters]="whole()" />
      <ngt-group name="b" [parameters]="whole()" [position.x]="x()" />
      <ngt-group name="c" [parameters]="{ 'position.x': x() }" [position]="[5, 5, 5]" />`,
      { x, whole },
    );
    const xs = () => ['a', 'b', 'c'].map((name) => get(name).position.x);
    expect(xs()).toEqual([2, 1, 5]);
    await change(() => x.set(3));
    expect(xs()).toEqual([2, 3, 5]);
    await change(() => whole.set({}));
    expect(xs()).toEqual([3, 3, 5]);
  });

  it("forgets an Euler's order when the tuple loses it", async () => {
    const rotation = signal<unknown[]>([1, 0, 0, 'ZYX']);
    const { get, change } = await render(`<ngt-group name="g" [rotation]="rotation()" />`, { rotation });
    await change(() => rotation.set([1, 0, 0]));
    expect(get('g').rotation.order).toBe('XYZ');
  });

  it('copies the mask of Layers, and takes a number for one layer', async () => {
    const given = new THREE.Layers();
    given.enable(3);
    const layers = signal<unknown>(given);
    const { get, change } = await render(`<ngt-group name="g" [layers]="layers()" />`, { layers });
    expect(get('g').layers).not.toBe(given);
    expect(get('g').layers.mask).toBe(0b1001);
    await change(() => layers.set(2));
    expect(get('g').layers.mask).toBe(0b100);
    await change(() => layers.set(undefined));
    expect(get('g').layers.mask).toBe(1);
  });

  it('never writes into an object that an earlier binding assigned', async () => {
    const [red, blue] = [new THREE.Color('red'), new THREE.Color('blue')];
    const background = signal(red);
    const { get, change } = await render(`<ngt-scene name="s" [background]="background()" />`, {
      background,
    });
    await change(() => background.set(blue));
    expect([get('s').background.getHex(), red.getHex()]).toEqual([0x0000ff, 0xff0000]);
  });

  it('assigns an unknown key, and removes it again', async () => {
    const value = signal<unknown>('mine');
    const { get, change } = await render(`<ngt-group name="g" ${bindPath('somethingOfMine', 'value()')} />`, {
      value,
    });
    expect(get('g').somethingOfMine).toBe('mine');
    await change(() => value.set(undefined));
    expect('somethingOfMine' in get('g')).toBe(false);
  });

  it('flags uniforms for update, and asks for no new program', async () => {
    const time = signal(1);
    const { get, change } = await render(
      `<ngt-mesh name="m"><ngt-shader-material [uniforms]="uniforms" ${bindPath('uniforms.time.value', 'time()')} /></ngt-mesh>`,
      { time, uniforms: { time: { value: 0 } } },
    );
    const { material } = get('m');
    const { version } = material;
    material.uniformsNeedUpdate = false;
    await change(() => time.set(2));
    expect([material.uniforms.time.value, material.uniformsNeedUpdate]).toEqual([2, true]);
    expect(material.version).toBe(version);
  });

  it.each([
    ['', THREE.SRGBColorSpace],
    ['linear', THREE.NoColorSpace],
  ])('tags colour maps on a canvas that is "%s"', async (canvas, colorSpace) => {
    const [map, normalMap] = [new THREE.Texture(), new THREE.Texture()];
    const float = new THREE.DataTexture(null, 1, 1, THREE.RGBAFormat, THREE.FloatType);
    await render(
      `<ngt-mesh><ngt-mesh-standard-material [map]="map" [normalMap]="normalMap" [emissiveMap]="float" /></ngt-mesh>`,
      { map, normalMap, float },
      { canvas },
    );
    expect([map, normalMap, float].map((texture) => texture.colorSpace)).toEqual([colorSpace, '', '']);
  });

  it('disables picking with [raycast]="null", until it is undefined', async () => {
    const raycast = signal<null | undefined>(null);
    const { get, change } = await render(
      `<ngt-mesh name="m" [raycast]="raycast()"><ngt-box-geometry /></ngt-mesh>`,
      { raycast },
    );
    const hits = () => new THREE.Raycaster(new THREE.Vector3(0.1, 0.2, 5)).intersectObject(get('m')).length;
    expect(hits()).toBe(0);
    await change(() => raycast.set(undefined));
    expect(hits()).toBe(1);
  });

  it('gives a mesh the morph targets of a geometry that arrives after it', async () => {
    const geometry = new THREE.BoxGeometry();
    geometry.morphAttributes.position = [geometry.attributes['position'].clone()];
    const { get } = await render(`<ngt-mesh name="m" [geometry]="geometry" />`, { geometry });
    expect(get('m').morphTargetInfluences).toEqual([0]);
  });
});

describe("a mesh's defaults", () => {
  it('are real, and its own', async () => {
    const { get } = await render(`<ngt-mesh name="a" [material.color]="'red'" /><ngt-mesh name="b" />`);
    expect(get('b').material.constructor).toBe(THREE.MeshBasicMaterial);
    expect(get('b').geometry.constructor).toBe(THREE.BufferGeometry);
    expect(get('a').geometry).not.toBe(get('b').geometry);
    expect([get('a').material.color.getHex(), get('b').material.color.getHex()]).toEqual([
      0xff0000, 0xffffff,
    ]);
  });

  it('can be changed from the moment it is created', async () => {
    const paint = (mesh: any) => {
      mesh.material.wireframe = mesh.material instanceof THREE.MeshBasicMaterial;
    };
    const { get } = await render(`<ngt-mesh name="a" (created)="paint($event)" /><ngt-mesh name="b" />`, {
      paint,
    });
    expect([get('a').material.wireframe, get('b').material.wireframe]).toEqual([true, false]);
  });

  it('are not made when the template replaces them', async () => {
    const nextId = () => (new THREE.Material() as any).id;
    const before = nextId();
    await render(`@for (row of rows; track $index) { <ngt-mesh><ngt-mesh-normal-material /></ngt-mesh> }`, {
      rows: Array(50),
    });
    expect(nextId() - before).toBe(51);
  });
});

it('calls no setter with the value that the object has already', async () => {
  const written: unknown[] = [];
  const pass = Object.defineProperty(new THREE.Group(), 'gamma', {
    get: () => written.at(-1) ?? true,
    set: (value) => written.push(value),
  });
  const gamma = signal<boolean | undefined>(true);
  const { change } = await render(`<ngt-primitive *args="[pass]" [parameters]="{ gamma: gamma() }" />`, {
    pass,
    gamma,
  });
  applyProps(pass, { gamma: true });
  for (const value of [undefined, false, undefined]) await change(() => gamma.set(value));
  expect(written).toEqual([false, true]);
});
