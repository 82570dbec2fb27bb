// What three derives from a property. The search in e2e/browser/search compares the pixels.
import { computed, signal } from '@angular/core';
import * as THREE from 'three';
import { bindPath, disposals, render } from '../../spec-support/render';

const texture = () => Object.assign(new THREE.DataTexture(new Uint8Array(4), 1, 1), { needsUpdate: true });

function morphing(count: number) {
  const geometry = new THREE.BoxGeometry();
  geometry.morphAttributes.position = Array(count).fill(geometry.attributes['position']);
  return geometry;
}

describe('an update', () => {
  it.each([
    ['map.offset.x', [0.1, 0.2], false, false],
    ['map.repeat', [2, 3], false, false],
    ['map.rotation', [1, 2], false, false],
    ['color', ['red', 'blue'], false, false],
    ['opacity', [0.2, 0.4], false, false],
    ['emissiveIntensity', [2, 3], false, false],
    ['map.wrapS', [THREE.RepeatWrapping, THREE.MirroredRepeatWrapping], true, true],
    ['flatShading', [true, false], false, true],
    ['side', [THREE.BackSide, THREE.DoubleSide], false, true],
  ])(
    'of %s from %j asks for an upload: %s, and for a program: %s',
    async (path, values, uploads, compiles) => {
      const [map, value] = [texture(), signal<unknown>(values[0])];
      const { get, change } = await render(
        `<ngt-mesh name="m"><ngt-mesh-standard-material [map]="map" ${bindPath(path, 'value()')} /></ngt-mesh>`,
        { map, value },
      );
      const versions = () => [map.version, get('m').material.version];
      const before = versions();
      await change(() => value.set(values[1]));
      expect(versions().map((version, at) => version > before[at])).toEqual([uploads, compiles]);
    },
  );
});

describe('uniforms that are replaced', () => {
  async function shader() {
    const [tint, time] = [signal('red'), { value: 0 }];
    const uniforms = computed(() => ({
      tint: { value: new THREE.Color(tint()) },
      mouse: { value: 0 },
      time,
    }));
    const disposed = jest.fn();
    const shown = await render(
      `<ngt-mesh name="m"><ngt-shader-material [uniforms]="uniforms()" (disposed)="disposed()" /></ngt-mesh>`,
      { uniforms, disposed },
    );
    return { ...shown, material: shown.get('m').material, tint, time, uniforms, disposed };
  }

  it('need one new program at most, and send no (disposed)', async () => {
    const { material, change, tint, uniforms, disposed } = await shader();
    expect(material.uniforms).toBe(uniforms());
    const dropped = disposals(material);
    for (const color of ['blue', 'lime', 'gold']) await change(() => tint.set(color));
    expect([material.uniforms.tint.value.getHexString(), dropped.mock.calls.length]).toEqual(['ffd700', 1]);
    expect(disposed).not.toHaveBeenCalled();
  });

  it('are still reached by code that holds one, of whichever record', async () => {
    const { material, change, tint, time, uniforms } = await shader();
    const first = material.uniforms;
    for (const color of ['blue', 'lime']) await change(() => tint.set(color));
    time.value = 1;
    first.mouse.value = 2;
    first.tint.value.set('black');
    const { mouse, tint: shown } = material.uniforms;
    expect([material.uniforms.time.value, mouse.value, shown.value.getHex()]).toEqual([1, 2, 0]);
    uniforms().mouse.value = 3;
    expect(material.uniforms.mouse.value).toBe(3);
  });

  it('leave a record as it is, so that others can be derived from it', async () => {
    const [base, factor] = [{ glow: { value: 8 } }, signal(1)];
    const uniforms = computed(() =>
      factor() === 1 ? base : { glow: { value: base.glow.value * factor() } },
    );
    const { get, change } = await render(
      `<ngt-mesh name="m"><ngt-shader-material [uniforms]="uniforms()" /></ngt-mesh>`,
      { uniforms },
    );
    for (const next of [0.5, 0.75, 1, 0.5]) {
      await change(() => factor.set(next));
      expect([get('m').material.clone().uniforms.glow.value, base]).toEqual([
        8 * next,
        { glow: { value: 8 } },
      ]);
    }
  });

  it('have their own values when they are bound again, or while another material has them', async () => {
    const [a, b] = [{ tint: { value: 'a' } }, { tint: { value: 'b' } }];
    const [left, right] = [signal(a), signal<object | undefined>(undefined)];
    const { get, change } = await render(
      ['left', 'right']
        .map(
          (name) =>
            `<ngt-mesh name="${name}"><ngt-shader-material [uniforms]="$any(${name}())" /></ngt-mesh>`,
        )
        .join(''),
      { left, right },
    );
    const tints = () => ['left', 'right'].map((name) => get(name).material.uniforms.tint?.value).join();
    for (const [action, expected] of [
      [() => left.set(b), 'b,'],
      [() => left.set(a), 'a,'],
      [() => right.set(b), 'a,b'],
      [() => left.set(b), 'b,b'],
      [() => right.set(a), 'b,a'],
    ] as const) {
      await change(action);
      expect(tints()).toBe(expected);
    }
  });
});

it('gives a mesh an influence for each morph target of its geometry, under those that are bound', async () => {
  const geometry = signal(morphing(2));
  const { get, change } = await render(
    `<ngt-mesh name="m" ${bindPath('morphTargetInfluences.1', '0.5')} [geometry]="geometry()" />`,
    { geometry },
  );
  expect(get('m').morphTargetInfluences).toEqual([0, 0.5]);
  await change(() => geometry.set(morphing(5)));
  expect(get('m').morphTargetInfluences).toEqual([0, 0.5, 0, 0, 0]);
  expect(Object.keys(get('m').morphTargetDictionary)).toHaveLength(5);
});

it('gives a texture its own colour space back when it is no colour map any more', async () => {
  const [map, asColor, shown] = [texture(), signal(true), signal(true)];
  const { change } = await render(
    `@if (shown()) { <ngt-mesh><ngt-mesh-standard-material [map]="asColor() ? map : null" [normalMap]="asColor() ? null : map" /></ngt-mesh> }`,
    { map, asColor, shown },
  );
  expect(map.colorSpace).toBe('srgb');
  await change(() => asColor.set(false));
  expect(map.colorSpace).toBe('');
  await change(() => asColor.set(true));
  await change(() => shown.set(false));
  expect(map.colorSpace).toBe('srgb');
  await change(() => [asColor.set(false), shown.set(true)]);
  expect(map.colorSpace).toBe('');
});

it('takes null for the first value of what three cannot draw without', async () => {
  const { get } = await render(`<ngt-mesh name="m" [geometry]="none" [material]="none" [layers]="none" />`, {
    none: null,
  });
  const { geometry, material, layers } = get('m');
  expect([geometry.type, material.type, layers.mask]).toEqual(['BufferGeometry', 'MeshBasicMaterial', 1]);
});

it('aims a light at the place that is bound for its target, which is in no scene', async () => {
  const { get } = await render(`<ngt-spot-light name="l" [target.position]="[1, 2, 3]" />`);
  expect(get('l').target.matrixWorld.elements.slice(12, 15)).toEqual([1, 2, 3]);
});

it('gives an object that paths lead into its first values back, when the last of their elements has gone', async () => {
  const [map, rows] = [texture(), signal([2, 3, 4])];
  const { change } = await render(
    `@for (row of rows(); track row) {
      <ngt-mesh><ngt-mesh-basic-material [map]="map" [parameters]="{ 'map.repeat': row, 'map.rotation': row }" /></ngt-mesh>
    }`,
    { map, rows },
  );
  for (const next of [[3, 4], [3, 4, 5], [3, 5], [3], []]) {
    await change(() => rows.set(next));
    expect([map.repeat.x, map.rotation]).toEqual([next.at(-1) ?? 1, next.at(-1) ?? 0]);
  }
});

it('sends no `dispose` to what it is given, while three needs nothing made anew', async () => {
  const [map, geometry, other] = [texture(), new THREE.PlaneGeometry(), signal(false)];
  const [image, array] = [{ ...map.image }, new Float32Array(12)];
  const events = [map, geometry].map(disposals);
  const { change } = await render(
    `<ngt-mesh [geometry]="geometry" [parameters]="other() ? { 'geometry.attributes.position.array': array } : {}">
      <ngt-mesh-basic-material [map]="map" [parameters]="other() ? { 'map.image': image } : {}" />
    </ngt-mesh>`,
    { map, geometry, other, image, array },
  );
  for (const next of [true, false]) await change(() => other.set(next));
  expect([map.colorSpace, ...events.map(({ mock }) => mock.calls.length)]).toEqual(['srgb', 0, 0]);
});

it.each([
  [`${bindPath('count', '1')} [array]="array()" [itemSize]="3"`, [1, 1]],
  ['[array]="array()" [itemSize]="3"', [2, 3]],
  ['[itemSize]="3" [array]="array()"', [2, 3]],
])(
  'an attribute with %s has the count that is bound, or else that of its array',
  async (bindings, counts) => {
    const array = signal(new Float32Array(6));
    const { get, change } = await render(
      `<ngt-points name="p"><ngt-buffer-geometry>
      <ngt-buffer-attribute attach="attributes.position" ${bindings} />
    </ngt-buffer-geometry></ngt-points>`,
      { array },
    );
    const { position } = get('p').geometry.attributes;
    const first = position.count;
    await change(() => array.set(new Float32Array(9)));
    expect([first, position.count]).toEqual(counts);
  },
);

describe("bounds of the app's own", () => {
  const wide = () => new THREE.Sphere(undefined, 50);

  it.each([
    ['before it is shown', (mesh: any) => (mesh.boundingSphere = wide()), true],
    ['afterwards', (mesh: any) => (mesh.boundingSphere = wide()), false],
    ['in place', (mesh: any) => (mesh.computeBoundingSphere(), (mesh.boundingSphere.radius = 50)), false],
  ])('stay on a skinned or an instanced mesh, when they are set %s', async (_, set, isEarly) => {
    const geometry = new THREE.BoxGeometry();
    geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(Array(96).fill(0), 4));
    geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(Array(96).fill(0.25), 4));
    const meshes = [
      new THREE.SkinnedMesh(geometry),
      new THREE.InstancedMesh(geometry, undefined, 3),
    ] as const;
    meshes[0].bind(new THREE.Skeleton([new THREE.Bone()]));
    if (isEarly) meshes.forEach(set);
    const count = signal(2);
    const { change } = await render(
      `<ngt-primitive *args="[meshes[0]]" /><ngt-primitive *args="[meshes[1]]" [parameters]="{ count: count() }" />`,
      { meshes, count },
    );
    if (!isEarly) meshes.forEach(set);
    await change(() => count.set(3));
    expect(meshes.map((mesh) => mesh.boundingSphere?.radius)).toEqual([50, 50]);
  });
});

it('stores null in the data of the app, whatever its key', async () => {
  const { get } = await render(`<ngt-group name="g" [parameters]="{ 'userData.type': null }" />`);
  expect(get('g').userData).toEqual({ type: null });
});

it('keeps the program of a shader with lights, and what three has filled in, for each further record', async () => {
  const glow = signal(0);
  const uniforms = computed(() =>
    THREE.UniformsUtils.merge([THREE.UniformsLib.lights, { glow: { value: glow() } }]),
  );
  const { get, change } = await render(
    `<ngt-mesh name="m"><ngt-shader-material lights [uniforms]="uniforms()" /></ngt-mesh>`,
    { uniforms },
  );
  const { material } = get('m');
  await change(() => glow.set(1));
  // three fills those of probe grids for each draw.
  const names = Object.keys(THREE.UniformsLib.lights).filter((name) => !name.startsWith('probes'));
  for (const name of names) material.uniforms[name].value = name;
  const dropped = disposals(material);
  for (const next of [2, 3]) await change(() => glow.set(next));
  expect(names.map((name) => material.uniforms[name].value)).toEqual(names);
  expect([material.uniforms.glow.value, dropped.mock.calls.length]).toEqual([3, 0]);
});

it.each([
  [
    'a path',
    `<ngt-mesh-standard-material [map]="step() ? null : map" [normalMap]="step() ? map : null"
      [parameters]="step() === 1 ? { 'normalMap.colorSpace': 'srgb' } : {}" />`,
  ],
  [
    'its element',
    `<ngt-mesh-standard-material [map]="step() ? null : map" [normalMap]="step() ? map : null">
      <ngt-primitive *args="[map]" attach="userData.map" [parameters]="step() === 1 ? { colorSpace: 'srgb' } : {}" />
    </ngt-mesh-standard-material>`,
  ],
])('leaves a texture that was a colour map sRGB, while %s binds that', async (_, material) => {
  const [map, step] = [texture(), signal(0)];
  const { change } = await render(`<ngt-mesh>${material}</ngt-mesh>`, { map, step });
  const spaces = [];
  for (const next of [0, 1, 2]) {
    await change(() => step.set(next));
    spaces.push(map.colorSpace);
  }
  expect(spaces).toEqual(['srgb', 'srgb', '']);
});
