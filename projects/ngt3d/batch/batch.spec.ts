// These draw with three's real renderer on a fake context. The pixels are compared in the browser.
import { signal } from '@angular/core';
import fc from 'fast-check';
import { NgtBatch } from 'ngt3d/batch';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtTestBed } from 'ngt3d/testing';
import * as THREE from 'three';
import { component } from '../spec-support/render';

async function show(template: string, members: object = {}, imports: any[] = []) {
  const scene = NgtTestBed.create(component('app-scene', template, members, [NgtBatch, ...imports]));
  const { gl, camera } = scene.store.snapshot;
  const draw = async () => {
    await scene.advance(1);
    gl.render(scene.scene, camera);
    return gl.info.render;
  };
  return { ...scene, gl, camera, draw };
}

/** A batch around a model that the test builds and changes by hand. */
async function batchOf(objects: THREE.Object3D[], attributes = '') {
  const model = new THREE.Group();
  for (const object of objects) model.add(object);
  let batch!: NgtBatch;
  const shown = await show(
    `<ngt-batch name="batch" #batch="ngtBatch" ${attributes} (beforeRender)="keep(batch)"><ngt-primitive *args="[model]" /></ngt-batch>`,
    { model, keep: (found: NgtBatch) => (batch = found) },
  );
  await shown.draw();
  const reasons = () => batch.explain().map(({ reason }) => reason);
  return { ...shown, model, batch, reasons };
}

function boxes(count: number, change: (mesh: any, index: number) => unknown = () => undefined) {
  return Array.from({ length: count }, (_, index) => {
    const mesh = new THREE.Mesh(
      new THREE.BoxGeometry(),
      new THREE.MeshStandardMaterial({ color: (index % 8) * 31 }),
    );
    change(mesh, index);
    return mesh;
  });
}

/** What the renderer draws in one frame. */
async function drawn({ gl, draw }: { gl: THREE.WebGLRenderer; draw: () => unknown }): Promise<any[]> {
  const spy = jest.spyOn(gl, 'renderBufferDirect');
  await draw();
  const objects = spy.mock.calls.map((call) => call[4]);
  spy.mockRestore();
  return objects;
}

describe('a batch', () => {
  it('joins materials that a template declares, on which Angular leaves a mark of their view', async () => {
    const { draw } = await show(
      `<ngt-batch>
        @for (color of colors; track color) {
          <ngt-mesh [position.x]="$index / 4">
            <ngt-box-geometry />
            @if ($odd) { <ngt-mesh-standard-material [color]="color" /> }
            @else { <ngt-mesh-standard-material *args="[{ color }]" /> }
          </ngt-mesh>
        }
      </ngt-batch>`,
      { colors: ['red', 'green', 'blue', 'tan'] },
    );
    expect(await draw()).toMatchObject({ calls: 1, triangles: 48 });
  });

  it('joins materials that differ only in the private fields that hold their ids and listeners', async () => {
    const { draw } = await batchOf(
      boxes(4, ({ material }, index) => {
        material.uuid = `material ${index}`;
        if (index % 2) material.addEventListener('dispose', () => undefined);
      }),
    );
    expect(await draw()).toMatchObject({ calls: 1, triangles: 48 });
  });

  it('draws 10,000 boxes in 8 colours with one call, and leaves them as they are', async () => {
    const meshes = boxes(10_000);
    const { draw, model, getByName } = await batchOf(meshes);
    expect(await draw()).toMatchObject({ calls: 1, triangles: 120_000 });
    expect(getByName('batch').children).toEqual([model]);
    expect(meshes.every((mesh) => mesh.visible && mesh.layers.mask === 1 && mesh.parent === model)).toBe(
      true,
    );
  });

  it('draws differing geometries through a BatchedMesh, and many equal ones as instances', async () => {
    const shown = await batchOf(
      boxes(110, (mesh, index) => index < 10 && mesh.geometry.scale(index + 2, 1, 1)),
    );
    const kinds = (await drawn(shown)).map((mesh) => mesh.constructor.name);
    expect(kinds.sort()).toEqual(['BatchedMesh', 'InstancedMesh']);
    expect(shown.gl.info.render.triangles).toBe(110 * 12);
  });

  it('makes a call for each shape, and no warning, where WebGL lacks multi-draw', async () => {
    const warn = jest.spyOn(console, 'warn');
    const shown = signal(false);
    const meshes = boxes(31, (mesh, index) => mesh.geometry.scale(1 + Math.floor(index / 10), 1, 1));
    const { gl, draw } = await show(
      `@if (shown()) { <ngt-batch><ngt-primitive *args="[model]" /></ngt-batch> }`,
      { shown, model: new THREE.Group().add(...meshes) },
    );
    const context = gl.getContext();
    context.getExtension = (name: string): any => (name === 'WEBGL_multi_draw' ? null : context);
    shown.set(true);
    expect(await draw()).toMatchObject({ calls: 4, triangles: 31 * 12 });
    expect(warn).not.toHaveBeenCalled();
  });

  it('takes interleaved attributes for the numbers that they hold', async () => {
    const shown = await batchOf(
      boxes(2, ({ geometry }, index) => {
        if (index === 0) return;
        const padded = [...geometry.attributes.position.array].flatMap((value, at) =>
          at % 3 ? [value] : [9, value],
        );
        const buffer = new THREE.InterleavedBuffer(new Float32Array(padded), 4);
        geometry.setAttribute('position', new THREE.InterleavedBufferAttribute(buffer, 3, 1));
      }),
    );
    expect((await drawn(shown)).map((mesh) => [mesh.isInstancedMesh, mesh.count])).toEqual([[true, 2]]);
  });

  class Patched extends THREE.MeshStandardMaterial {
    override onBeforeCompile() {
      this.name = 'patched';
    }
  }

  it.each<[string, (mesh: any) => unknown]>([
    ['its material is transparent', (mesh) => (mesh.material.transparent = true)],
    ['it has a custom shader', (mesh) => (mesh.material = new THREE.ShaderMaterial())],
    ['it has a custom shader', (mesh) => (mesh.material = new Patched())],
    ['it has a custom shader', (mesh) => (mesh.material.onBeforeCompile = () => undefined)],
    ['it has a render callback', (mesh) => (mesh.onBeforeRender = () => undefined)],
    ['it has several materials', (mesh) => (mesh.material = [mesh.material])],
    [
      'it has a shadow material of its own',
      (mesh) => (mesh.customDepthMaterial = new THREE.MeshDepthMaterial()),
    ],
    ['its material depends on the order of drawing', (mesh) => (mesh.material.depthTest = false)],
    ['its transform is sheared or flat', (mesh) => (mesh.scale.y = 0)],
    [
      'its geometry has over 65536 vertices',
      (mesh) => (mesh.geometry = new THREE.PlaneGeometry(1, 1, 256, 256)),
    ],
    ['no other mesh is like it', (mesh) => (mesh.material.roughness = 0.1)],
    [
      'it has morph targets',
      (mesh) => {
        mesh.geometry.morphAttributes.position = [mesh.geometry.attributes.position];
        mesh.updateMorphTargets();
      },
    ],
  ])('lets a mesh draw alone, and says that %s', async (reason, change) => {
    const meshes = boxes(3);
    const shown = await batchOf(meshes);
    change(meshes[1]);
    const objects = await drawn(shown);
    expect(objects.map((object) => (object === meshes[1] ? 'alone' : object.count)).sort()).toEqual([
      2,
      'alone',
    ]);
    expect(shown.batch.explain().map((entry) => [entry.object === meshes[1], entry.reason])).toEqual([
      [true, reason],
    ]);
  });

  it('leaves a skinned mesh and the levels of a LOD to the renderer', async () => {
    const { geometry, material } = boxes(1)[0];
    const skinned = Object.assign(new THREE.SkinnedMesh(geometry, material), {
      boundingSphere: new THREE.Sphere(),
    });
    skinned.bind(new THREE.Skeleton([new THREE.Bone()]));
    const lod = new THREE.LOD();
    boxes(2).forEach((level, index) => lod.addLevel(level, index * 100));
    const { reasons, draw } = await batchOf([skinned, lod]);
    expect(reasons()).toEqual(['it is skinned', 'the camera chooses among its levels']);
    expect((await draw()).calls).toBe(2);
  });

  it('batches the children of a mesh that draws alone, and draws each once', async () => {
    const [glass] = boxes(1, (mesh) => (mesh.material.transparent = true));
    const { draw } = await batchOf([glass.add(...boxes(5))]);
    expect(await draw()).toMatchObject({ calls: 2, triangles: 6 * 12 });
  });

  it('lets a geometry that keeps changing draw alone until it rests', async () => {
    const meshes = boxes(3);
    const { draw, reasons } = await batchOf(meshes);
    for (let frame = 0; frame < 2; frame++) {
      meshes[0].geometry.scale(1.1, 1, 1);
      await draw();
    }
    expect(reasons()).toEqual(['its geometry keeps changing']);
    for (let frame = 0; frame < 30; frame++) await draw();
    expect(reasons()).toEqual([]);
  });

  it('keeps its mesh while a shared material is animated', async () => {
    const material = new THREE.MeshStandardMaterial();
    const shown = await batchOf(boxes(3, (mesh) => (mesh.material = material)));
    const [before] = await drawn(shown);
    material.roughness = 0.3;
    const [after] = await drawn(shown);
    expect([after === before, after.material.roughness]).toEqual([true, 0.3]);
  });

  it('draws only what is in view, but everything for a shadow or a nested render', async () => {
    const meshes = boxes(100, (mesh, index) =>
      Object.assign(mesh, { castShadow: true }).position.setX(index * 20),
    );
    const { draw, camera, gl, scene } = await batchOf(meshes);
    expect((await draw()).triangles).toBe(12);
    camera.position.x = -100;
    expect((await draw()).calls).toBe(0);
    camera.position.x = 200;
    const light = Object.assign(new THREE.DirectionalLight(), { castShadow: true });
    gl.shadowMap.enabled = true;
    scene.add(light);
    expect((await draw()).triangles).toBe(1200 + 12);
    scene.remove(light);

    const mirror = Object.assign(boxes(1)[0], { frustumCulled: false });
    let inMirror = 0;
    mirror.onBeforeRender = () => {
      mirror.visible = false;
      gl.render(scene, camera.clone().translateX(400));
      inMirror = gl.info.render.triangles;
      mirror.visible = true;
    };
    scene.add(mirror);
    await draw();
    expect(inMirror).toBe(1200);
  });

  it("steps aside for a scene's override material", async () => {
    const { draw, scene } = await batchOf(boxes(3));
    scene.overrideMaterial = new THREE.MeshBasicMaterial();
    expect((await draw()).calls).toBe(3);
  });

  it('has its own children back after a render that throws, and shows them to a render callback', async () => {
    const [added, caller] = boxes(2, (mesh, index) => (mesh.name = `box ${index}`));
    const { draw, getByName, model, scene } = await batchOf([caller]);
    caller.onBeforeRender = () => {
      getByName('batch').add(added);
      throw new Error(scene.getObjectByName('box 1')?.name);
    };
    await expect(draw()).rejects.toThrow('box 1');
    expect(getByName('batch').children).toEqual([model, added]);
  });

  it('lets a render callback find the batched meshes, and none of its own', async () => {
    const meshes = boxes(3);
    const { draw, scene } = await batchOf(meshes);
    const [byProperty, visible]: number[][] = [[], []];
    meshes[0].onBeforeRender = () => {
      byProperty.push(...scene.getObjectsByProperty('isMesh', true).map(({ id }) => id));
      scene.traverseVisible((object) => 'isMesh' in object && visible.push(object.id));
    };
    expect(await draw()).toMatchObject({ calls: 2 });
    const ids = meshes.map(({ id }) => id);
    expect([byProperty, visible]).toEqual([ids, ids]);
  });

  it('works inside another', async () => {
    const two = `<ngt-mesh><ngt-box-geometry /></ngt-mesh><ngt-mesh><ngt-box-geometry /></ngt-mesh>`;
    const { draw } = await show(`<ngt-batch>${two}<ngt-batch>${two}</ngt-batch></ngt-batch>`);
    expect(await draw()).toMatchObject({ calls: 2, triangles: 48 });
  });

  it('grows and shrinks with its content, and frees all that it made', async () => {
    const [rows, shown] = [signal<number[]>([]), signal(true)];
    const scene = await show(
      `@if (shown()) { <ngt-batch>@for (row of rows(); track $index) {
        <ngt-mesh><ngt-box-geometry *args="[row]" /><ngt-mesh-basic-material /></ngt-mesh>
      }</ngt-batch> }`,
      { rows, shown },
    );
    const capacityFor = async (count: number) => {
      rows.set(Array(count).fill(1));
      return (await drawn(scene))[0].instanceMatrix.count;
    };
    expect([await capacityFor(4), await capacityFor(200), await capacityFor(4)]).toEqual([5, 250, 5]);
    rows.set([2, 3, 4]);
    const { memory, programs } = scene.gl.info;
    expect((await scene.draw()).triangles).toBe(36);
    expect(memory.geometries).toBe(1);
    shown.set(false);
    await scene.draw();
    expect([memory.geometries, memory.textures, programs?.length]).toEqual([0, 0, 0]);
    await scene.expectNoLeaks();
  });
});

describe('a batch that has settled', () => {
  /** These follow from the class, may differ within a call, or do nothing to an opaque mesh without a stencil. */
  const UNSEEN =
    /^(_?uuid|name|type|userData|version|color|is\w+|blend[A-Z].*|stencil(?!Write$).*|wireframeLine(cap|join))$/;

  /** The ways to change one property, each of which gives the way back. */
  function editsOf(owner: any, key: string): (() => () => void)[] {
    const value = owner[key];
    const set = (other: unknown) => () => {
      const had = Object.hasOwn(owner, key);
      owner[key] = other;
      return () => (had ? (owner[key] = value) : delete owner[key]);
    };
    if (typeof value === 'boolean') return [set(!value)];
    if (typeof value === 'number') return [set(value === 1 ? 2 : 1)];
    if (typeof value === 'string') return [set(key === 'precision' ? 'lowp' : `${value} `)];
    if (key === 'clippingPlanes') return [set([new THREE.Plane()])];
    if (key === 'precision') return [set('lowp')];
    if (!value) return [set(/map$|^matcap$/i.test(key) ? new THREE.Texture() : 1)];
    const parts = Object.keys(value).filter((part) => !/^is|Callback$|^_order$/.test(part));
    return [...parts, ...(key === 'defines' ? ['ADDED'] : [])].flatMap((part) => editsOf(value, part));
  }

  it.each(['Basic', 'Lambert', 'Phong', 'Standard', 'Physical', 'Toon', 'Matcap', 'Normal'])(
    'notices a change to any property of a Mesh%sMaterial, and one that is added',
    async (kind) => {
      const meshes = boxes(3, (mesh) => (mesh.material = new THREE[`Mesh${kind}Material`]()));
      const { gl, scene, camera, batch } = await batchOf(meshes);
      jest.spyOn(gl, 'renderBufferDirect').mockImplementation();
      const isAlone = () => (gl.render(scene, camera), batch.explain()[0]?.object === meshes[1]);
      const { material } = meshes[1];
      const keys = [...Object.keys(material).filter((key) => !UNSEEN.test(key)), 'added'];
      const missed = keys.filter((key) =>
        editsOf(material, key).some((edit) => {
          const before = [isAlone(), isAlone()];
          const undo = edit();
          const noticed = isAlone();
          undo();
          return before.includes(true) || !noticed;
        }),
      );
      expect(keys.length).toBeGreaterThan(30);
      expect(missed).toEqual([]);
    },
  );

  const filled = (value: number, size: number) =>
    new THREE.BufferAttribute(new Float32Array(24 * size).fill(value), size);
  const ATTRIBUTES = { position: 3, normal: 3, tangent: 4, color: 3, uv: 2, uv1: 2, uv2: 2, uv3: 2 };
  const CHANGES: Record<string, (mesh: any, value: number, other: any, name: string) => unknown> = {
    move: (mesh, value) => (mesh.position.y = value),
    turn: (mesh, value) => (mesh.rotation.z = value),
    stretch: (mesh, value) => mesh.scale.setComponent(value % 3, value - 1.5),
    hide: (mesh) => (mesh.visible = !mesh.visible),
    reorder: (mesh) => mesh.parent.add(mesh),
    recolour: (mesh, value) => (mesh.material.color.g = value),
    roughen: (mesh, value) => (mesh.material.roughness = value),
    shareMaterial: (mesh, _, other) => (mesh.material = other.material),
    shareGeometry: (mesh, _, other) => (mesh.geometry = other.geometry),
    rebuild: (mesh, value) => mesh.geometry.copy(new THREE.BoxGeometry(value + 1)).dispose(),
    start: (mesh, value) => (mesh.geometry.drawRange.start = value * 3),
    count: (mesh, value) => (mesh.geometry.drawRange.count = value ? value * 3 : Infinity),
    reindex: ({ geometry }) => geometry.setIndex([...geometry.index.array].reverse()),
    editIndex: ({ geometry: { index } }, value) => (index.setX(0, value).needsUpdate = true),
    set: (mesh, value, _, name) => mesh.geometry.setAttribute(name, filled(value, ATTRIBUTES[name])),
    drop: (mesh, _, __, name) => name !== 'position' && mesh.geometry.deleteAttribute(name),
    edit: ({ geometry: { attributes } }, value, _, name) =>
      attributes[name] && (attributes[name].setX(0, value + 5).needsUpdate = true),
  };

  /** What one mesh or instance looks like, as text. */
  function pictureOf({ geometry, material }: any, matrix: THREE.Matrix4, color: THREE.Color): string {
    const parts = Object.keys(ATTRIBUTES).map((name) => geometry.attributes[name]?.array.join());
    const numbers = [...matrix.elements, ...color.toArray()].map(Math.fround);
    return JSON.stringify([
      numbers,
      material.roughness,
      geometry.drawRange,
      geometry.index.array.join(),
      parts,
    ]);
  }

  function picturesOf(mesh: any): string[] {
    if (!mesh.isInstancedMesh) return [pictureOf(mesh, mesh.matrixWorld, mesh.material.color)];
    return Array.from({ length: mesh.count }, (_, at) => {
      const matrix = new THREE.Matrix4().fromArray(mesh.instanceMatrix.array, at * 16);
      const color = new THREE.Color().fromArray(mesh.instanceColor.array, at * 3);
      return pictureOf(mesh, matrix.premultiply(mesh.matrixWorld), color);
    });
  }

  it('draws what its meshes are, whatever code does to them between frames', async () => {
    const [model, shown] = [new THREE.Group(), signal(false)];
    const { gl, scene, camera, draw } = await show(
      `@if (shown()) { <ngt-batch><ngt-primitive *args="[model]" /></ngt-batch> }`,
      { shown, model },
    );
    // Without multi-draw there are only instances, whose numbers can be read.
    const context = gl.getContext();
    context.getExtension = (name: string): any => (name === 'WEBGL_multi_draw' ? null : context);
    shown.set(true);
    await draw();
    const spy = jest.spyOn(gl, 'renderBufferDirect').mockImplementation();
    const change = fc.record({
      kind: fc.constantFrom(...Object.keys(CHANGES)),
      name: fc.constantFrom(...Object.keys(ATTRIBUTES)),
      at: fc.nat(7),
      value: fc.nat(3),
      other: fc.nat(7),
    });
    fc.assert(
      fc.property(fc.boolean(), fc.array(change, { minLength: 4, maxLength: 8 }), (rich, changes) => {
        const meshes = boxes(8, (mesh, index) => {
          Object.assign(mesh, { frustumCulled: false }).position.x = index;
          for (const name of rich ? ['tangent', 'color', 'uv1', 'uv2', 'uv3'] : [])
            CHANGES['set'](mesh, 9, null, name);
        });
        model.clear().add(...meshes);
        gl.render(scene, camera);
        for (const { kind, name, at, value, other } of changes) {
          CHANGES[kind](meshes[at], value, meshes[other], name);
          spy.mockClear();
          gl.render(scene, camera);
          const wanted = meshes.filter(({ visible }) => visible).flatMap(picturesOf);
          expect(spy.mock.calls.flatMap((call) => picturesOf(call[4])).sort()).toEqual(wanted.sort());
        }
      }),
      { seed: Number(process.env['SEED'] ?? 16), numRuns: Number(process.env['RUNS'] ?? 150) },
    );
  });

  it.each(['', 'static'])('follows new [args] for one of many equal geometries %s', async (attribute) => {
    const segments = signal(1);
    const { draw } = await show(
      `<ngt-batch ${attribute}>@for (row of [0, 1, 2, 3]; track row) {
        <ngt-mesh><ngt-plane-geometry [args]="[1, 1, row === 2 ? segments() : 1]" /></ngt-mesh>
      }</ngt-batch>`,
      { segments },
      [NGT_ELEMENTS],
    );
    for (const count of [1, 1, 5, 5, 1]) {
      segments.set(count);
      expect((await draw()).triangles).toBe(6 + 2 * count);
    }
  });
});

describe('a static batch', () => {
  it('looks at its meshes only after a template has changed them or their parents, or on refresh', async () => {
    const [inside, above, elsewhere] = [signal(0), signal(0), signal(0)];
    let batch!: NgtBatch;
    const { gl, scene, camera, whenStable, draw, getByName } = await show(
      `<ngt-mesh [position.x]="elsewhere()" visible="false"><ngt-mesh-basic-material [opacity]="elsewhere()" /></ngt-mesh>
      <ngt-group [position.y]="above()"><ngt-batch static #batch="ngtBatch" (beforeRender)="keep(batch)">
        <ngt-mesh name="a" [position.x]="inside()"><ngt-box-geometry /></ngt-mesh><ngt-mesh><ngt-box-geometry /></ngt-mesh>
      </ngt-batch></ngt-group>`,
      { inside, above, elsewhere, keep: (found: NgtBatch) => (batch = found) },
    );
    await draw();
    const updates = jest.spyOn(getByName('a'), 'updateMatrixWorld');
    const looksAfter = async (change: () => void) => {
      change();
      await whenStable();
      updates.mockClear();
      gl.render(scene, camera);
      return [updates.mock.calls.length, gl.info.render.triangles];
    };
    expect(await looksAfter(() => elsewhere.set(1))).toEqual([0, 24]);
    expect(await looksAfter(() => inside.set(100))).toEqual([1, 12]);
    expect(await looksAfter(() => (getByName('a').position.x = 0))).toEqual([0, 12]);
    expect(await looksAfter(() => batch.refresh())).toEqual([1, 24]);
    expect(await looksAfter(() => above.set(100))).toEqual([1, 0]);
  });
});

it('draws thousands of batches', async () => {
  const { draw } = await show(
    '@for (row of rows; track $index) { <ngt-batch /> } <ngt-mesh><ngt-box-geometry /></ngt-mesh>',
    {
      rows: Array(4000).fill(0),
    },
  );
  expect(await draw()).toMatchObject({ calls: 1 });
});
