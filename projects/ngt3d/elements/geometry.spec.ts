import {
  Component,
  Directive,
  ElementRef,
  inject,
  Input,
  type OnInit,
  signal,
  ViewChild,
} from '@angular/core';
import fc from 'fast-check';
import { extend } from 'ngt3d';
import {
  NGT_ELEMENTS,
  NGT_THREE_ELEMENTS,
  type NgtArgsInput,
  NgtBoxGeometryElement,
  NgtBufferGeometryBase,
  registerGeometry,
  writeArgs,
} from 'ngt3d/elements';
import * as THREE from 'three';
import { tagOf } from '../renderer/diagnostics/suggestions';
import { takeLogged } from '../spec-support/console';
import { disposals, render } from '../spec-support/render';

const typed = (template: string, members = {}, imports: unknown[] = []) =>
  render(template, members, { imports: [NGT_ELEMENTS, ...imports] });

/** All of a geometry but its identity. */
function contentsOf(geometry: any) {
  const contents = { ...geometry };
  for (const key of ['uuid', '_listeners', 'nodeType', '__ngContext__']) delete contents[key];
  const numbersOf = (attribute: any) =>
    attribute && [attribute.constructor, attribute.itemSize, attribute.array];
  const attributes = Object.entries(contents.attributes).map(([name, one]) => [name, numbersOf(one)]);
  return {
    ...contents,
    attributes,
    index: numbersOf(contents.index),
    class: Object.getPrototypeOf(geometry),
  };
}

/** Counts the geometries that are really built: each of three's sets its positions once. */
function countBuilds() {
  const spy = jest.spyOn(THREE.BufferGeometry.prototype, 'setAttribute');
  return () => spy.mock.calls.filter(([name]) => name === 'position').length;
}

afterEach(() => jest.mocked(THREE.BufferGeometry.prototype.setAttribute).mockRestore?.());

describe('[args] on a geometry', () => {
  const shapes = Object.entries(THREE).filter(
    ([name, type]) => /.Geometry$/.test(name) && NGT_THREE_ELEMENTS.some(({ three }) => three === type),
  ) as [string, any][];
  const withNumbers = shapes.filter(
    ([name]) => !/Buffer|Edges|Wireframe|Extrude|Lathe|Shape|Tube|Polyh/.test(name),
  );

  it.each(withNumbers)(
    'gives each %s of a list what its constructor would, after any changes',
    async (name, type) => {
      const rows = signal<number[][]>([]);
      const { scene, change } = await typed(
        `@for (row of rows(); track $index) { <ngt-mesh><${tagOf(name)} [args]="row" /></ngt-mesh> }`,
        { rows },
      );
      const row = fc.array(fc.constantFrom(2, 3), { maxLength: 2 });
      for (const next of fc.sample(fc.array(row, { maxLength: 6 }), { seed: 1, numRuns: 6 })) {
        await change(() => rows.set(next));
        const geometries = scene.children.map((mesh: any) => mesh.geometry);
        expect(geometries.map(contentsOf)).toEqual(next.map((args) => contentsOf(new type(...args))));
        const parts = geometries.flatMap((one) => [
          one.attributes.position.array,
          one.groups,
          one.drawRange,
          one.parameters,
        ]);
        expect(new Set(parts).size).toBe(parts.length);
      }
    },
  );

  it.each(shapes.filter(([name]) => !/Buffer/.test(name)))(
    'leaves a %s without it the default',
    async (name, type) => {
      const { scene } = await typed(`<ngt-mesh><${tagOf(name)} /></ngt-mesh>`.repeat(3));
      const { parameters, ...wanted } = contentsOf(new type());
      for (const { geometry } of scene.children as any[]) {
        expect(contentsOf(geometry)).toEqual({ ...wanted, parameters: expect.any(Object) });
        expect(Object.keys(geometry.parameters)).toEqual(Object.keys(parameters));
      }
    },
  );

  it('shows the default to a directive, to (created) and to (attached) at once', async () => {
    const seen: number[] = [];
    const look = (geometry: any) => seen.push(geometry.attributes.position.count);
    @Directive({ selector: '[appLook]' })
    class Look {
      constructor() {
        look(inject(ElementRef).nativeElement);
      }
    }
    const tags = ['appLook', '(created)="look($event)"', '(attached)="look($event.node)"'];
    await typed(tags.map((tag) => `<ngt-mesh><ngt-box-geometry ${tag} /></ngt-mesh>`).join(''), { look }, [
      Look,
    ]);
    expect(seen).toEqual([24, 24, 24]);
  });

  const USES: Record<string, (geometry: THREE.BufferGeometry) => unknown> = {
    computeBoundingBox: (geometry) => geometry.computeBoundingBox(),
    computeBoundingSphere: (geometry) => geometry.computeBoundingSphere(),
    center: (geometry) => geometry.center(),
    setDrawRange: (geometry) => geometry.setDrawRange(3, 6),
    copy: (geometry) => geometry.copy(new THREE.PlaneGeometry().translate(1, 0, 0)),
    morphAttributes: (geometry) => (geometry.morphAttributes.position = [geometry.attributes['position']]),
    morphTargetsRelative: (geometry) => (geometry.morphTargetsRelative = true),
    parameters: (geometry) => Object.assign(geometry, { parameters: { width: 7 } }),
  };

  it.each(Object.keys(USES))('takes %s at once, as a default that is built would', async (name) => {
    const mesh = '<ngt-mesh><ngt-box-geometry (created)="use($event)" /></ngt-mesh>';
    const { scene } = await typed(mesh.repeat(3), { use: USES[name] });
    const wanted = new THREE.BoxGeometry();
    USES[name](wanted);
    const brief = (geometry: any) => ({
      ...contentsOf(geometry),
      morphAttributes: Object.keys(geometry.morphAttributes),
    });
    for (const { geometry } of scene.children as any[]) expect(brief(geometry)).toEqual(brief(wanted));
  });

  it('keeps the bindings of a default, and those that its mesh has for it', async () => {
    const count = signal(6);
    const mesh = `<ngt-mesh [parameters]="{ 'geometry.drawRange.count': count() }"><ngt-box-geometry morphTargetsRelative /></ngt-mesh>
      <ngt-mesh><ngt-box-geometry [drawRange]="{ start: 0, count: count() }" morphTargetsRelative /></ngt-mesh>`;
    const { scene, change } = await typed(mesh.repeat(2), { count });
    for (const wanted of [6, 9]) {
      await change(() => count.set(wanted));
      for (const { geometry } of scene.children as any[])
        expect([geometry.drawRange.count, geometry.morphTargetsRelative]).toEqual([wanted, true]);
    }
  });

  it("gives the default of a user's class all that its constructor sets, below the bindings", async () => {
    class Reed extends THREE.PlaneGeometry {
      readonly sway = { speed: 1, angle: 1 };
      stiffness = 1;
      constructor() {
        super();
        this.name = 'reed';
        this.userData['kind'] = 'plant';
        this.setDrawRange(0, 3);
      }
    }
    @Directive({ selector: 'ngt-reed' })
    class ReedElement extends NgtBufferGeometryBase<Reed> {
      static readonly three = registerGeometry('ngt-reed', Reed);
    }
    const reed = `<ngt-reed [parameters]="{ 'sway.speed': 2, stiffness: 3 }" />`;
    const { get } = await typed(`<ngt-mesh name="m">${reed}</ngt-mesh>`, {}, [ReedElement]);
    expect(get('m').geometry).toMatchObject({
      name: 'reed',
      userData: { kind: 'plant' },
      drawRange: { count: 3 },
      sway: { speed: 2, angle: 1 },
      stiffness: 3,
    });
  });

  it('builds again what has it in its *args, or says that it cannot', async () => {
    extend({ Hull: class extends THREE.EdgesGeometry {} });
    const width = signal(1);
    const { get, change } = await typed(
      `<ngt-mesh><ngt-box-geometry #box [args]="[width()]" /></ngt-mesh>
      <ngt-line-segments name="edges"><ngt-edges-geometry *args="[box]" /></ngt-line-segments>
      <ngt-line-segments><ngt-hull *args="[box]" /></ngt-line-segments>`,
      { width },
    );
    await change(() => width.set(4));
    expect(new THREE.Box3().setFromObject(get('edges')).max.x).toBe(2);
    expect(takeLogged()).toEqual([
      expect.stringMatching(/<ngt-hull> in Scene was made from a geometry whose/),
    ]);
  });

  it('builds no default first, whatever else the element has', async () => {
    const builds = countBuilds();
    const { get } = await typed(
      `<ngt-mesh name="m" [parameters]="{ 'geometry.drawRange.start': 3 }">
        <ngt-sphere-geometry name="ball" [groups]="[]" [args]="[2, 5, 4]" (created)="$event.rotateX(1)">
          <ngt-buffer-attribute *args="[tint, 3]" attach="attributes.color" />
        </ngt-sphere-geometry>
      </ngt-mesh>`,
      { tint: new Float32Array(90) },
    );
    expect([builds(), get('m').geometry.parameters.radius]).toEqual([1, 2]);
  });

  it('keeps the object, and frees its buffers without disposing of it', async () => {
    const [size, disposed] = [signal(1), jest.fn()];
    const { get, change } = await typed(
      `<ngt-mesh name="m"><ngt-box-geometry [args]="[size()]" (disposed)="disposed()" /></ngt-mesh>`,
      { size, disposed },
    );
    const { geometry } = get('m');
    const { uuid, id, attributes } = geometry;
    geometry.computeBoundingSphere();
    geometry.userData.kept = true;
    const freed = disposals(geometry).mockImplementation(() => geometry.attributes);
    await change(() => size.set(4));
    expect(get('m').geometry).toBe(geometry);
    expect(geometry).toMatchObject({
      uuid,
      id,
      boundingSphere: null,
      userData: { kept: true },
      parameters: { width: 4 },
    });
    expect(freed.mock.results.map(({ value }) => value === attributes)).toEqual([true]);
    expect(disposed).not.toHaveBeenCalled();
  });

  it('does not build again for an equal list', async () => {
    const args = signal([1, 2]);
    const { change } = await typed(`<ngt-mesh><ngt-box-geometry [args]="args()" /></ngt-mesh>`, { args });
    const builds = countBuilds();
    await change(() => args.set([1, 2]));
    expect(builds()).toBe(0);
  });

  it('puts bindings, attached children and paths from the mesh on the new contents', async () => {
    const [size, tinted] = [signal(1), signal(true)];
    const { get, change } = await typed(
      `<ngt-mesh name="m" [parameters]="{ 'geometry.drawRange.count': 6 }">
        <ngt-box-geometry [args]="[size()]" [index]="tinted() ? null : undefined">
          @if (tinted()) { <ngt-buffer-attribute *args="[tint, 3]" attach="attributes.color" /> }
        </ngt-box-geometry>
      </ngt-mesh>`,
      { size, tinted, tint: new Float32Array(72) },
    );
    const { geometry } = get('m');
    await change(() => size.set(3));
    expect([geometry.drawRange.count, geometry.index, geometry.attributes.color.count]).toEqual([
      6,
      null,
      24,
    ]);
    await change(() => tinted.set(false));
    const fresh = new THREE.BoxGeometry(3);
    fresh.drawRange.count = 6;
    expect(contentsOf(geometry)).toEqual(contentsOf(fresh));
  });

  it.each(['(created)="$event.translate(5, 0, 0)"', '(attached)="$event.node.translate(5, 0, 0)"'])(
    'has %s work on each new set of vertices, once',
    async (handler) => {
      const size = signal(2);
      const { get, change } = await typed(
        `<ngt-mesh name="m"><ngt-box-geometry [args]="[size()]" ${handler} /></ngt-mesh>`,
        { size },
      );
      const right = () => new THREE.Box3().setFromObject(get('m')).max.x;
      expect(right()).toBe(6);
      await change(() => size.set(4));
      expect(right()).toBe(7);
    },
  );

  it('drops the bounds of every instanced mesh that uses it', async () => {
    const size = signal(1);
    const { scene, change } = await typed(
      `<ngt-instanced-mesh *args="[undefined, undefined, 1]"><ngt-box-geometry [args]="[size()]" /></ngt-instanced-mesh>
      <ngt-box-geometry #box [args]="[size()]" attach="none" />
      <ngt-instanced-mesh *args="[undefined, undefined, 1]" [geometry]="box" />
      <ngt-instanced-mesh *args="[box, undefined, 1]" />
      <ngt-instanced-mesh *args="[undefined, undefined, 1]"><ngt-primitive *args="[box]" attach="geometry" /></ngt-instanced-mesh>`,
      { size },
    );
    const meshes = scene.children as THREE.InstancedMesh[];
    meshes.forEach((mesh) => mesh.computeBoundingSphere());
    await change(() => size.set(9));
    expect(meshes.map(({ boundingSphere }) => boundingSphere)).toEqual([null, null, null, null]);
  });

  it.each([0, 1])('builds again what has it as an argument, in template order %i', async (order) => {
    const size = signal(2);
    const parts = [
      `<ngt-mesh><ngt-box-geometry #box [args]="[size()]" /></ngt-mesh>`,
      `<ngt-line-segments name="edges"><ngt-edges-geometry [args]="[box]" /></ngt-line-segments>`,
    ];
    const { get, change } = await typed(parts[order] + parts[1 - order], { size });
    const right = () => new THREE.Box3().setFromObject(get('edges')).max.x;
    expect(right()).toBe(1);
    await change(() => size.set(6));
    expect(right()).toBe(3);
  });

  it.each([[null], [undefined], [[null]]])('has nothing to draw for %j', async (nothing) => {
    const args = signal<unknown>(nothing);
    const { get, change } = await typed(
      `<ngt-mesh name="m"><ngt-box-geometry [args]="args()" /></ngt-mesh>`,
      { args },
    );
    const { geometry } = get('m');
    expect(geometry.attributes).toEqual({});
    await change(() => args.set([2]));
    expect(contentsOf(geometry)).toEqual(contentsOf(new THREE.BoxGeometry(2)));
    await change(() => args.set(nothing));
    expect([geometry.attributes, geometry.index]).toEqual([{}, null]);
  });

  it.each([
    [[{}], /could not construct <ngt-tube-geometry> in Scene: path.computeFrenetFrames/],
    [5, /<ngt-tube-geometry> in Scene takes an array/],
  ])('reports %j, is empty meanwhile, and recovers', async (bad, message) => {
    const args = signal<unknown>([]);
    const { get, change, takeErrors } = await typed(
      `<ngt-mesh name="m"><ngt-tube-geometry [args]="args()" /></ngt-mesh>`,
      { args },
    );
    await change(() => args.set(bad));
    expect([takeErrors(), get('m').geometry.attributes]).toEqual([[expect.stringMatching(message)], {}]);
    await change(() => args.set([undefined, 3]));
    expect(get('m').geometry.tangents).toHaveLength(4);
  });

  it.each([
    (geometry: THREE.BufferGeometry) => geometry.rotateX(1),
    (geometry: THREE.BufferGeometry) =>
      geometry.setAttribute('color', new THREE.Float32BufferAttribute(72, 3)),
  ])('warns of what code does to it before the first build (%#)', async (use) => {
    @Component({
      selector: 'app-early',
      imports: [NGT_ELEMENTS],
      template: '<ngt-mesh><ngt-box-geometry #box [args]="[2]" /></ngt-mesh>',
    })
    class Early implements OnInit {
      @ViewChild('box', { static: true }) box!: ElementRef<THREE.BufferGeometry>;
      ngOnInit() {
        use(this.box.nativeElement);
      }
    }
    await typed('<app-early />', {}, [Early]);
    expect(takeLogged()).toEqual([
      expect.stringMatching(/<ngt-box-geometry> in Early was changed .*\(created\)/s),
    ]);
  });

  it('works with the one directive imported', async () => {
    const { get } = await render(
      `<ngt-mesh name="m"><ngt-box-geometry [args]="[2]" (created)="$event.translate(5, 0, 0)" /></ngt-mesh>`,
      {},
      { imports: [NgtBoxGeometryElement] },
    );
    expect(new THREE.Box3().setFromObject(get('m')).max.x).toBe(6);
  });

  it("runs the constructor of a user's class for each element, and only with its arguments", async () => {
    const made: number[] = [];
    class Rock extends THREE.BoxGeometry {
      readonly serial: number;
      constructor(size: number) {
        super(Number(size.toFixed()));
        this.serial = made.push(size);
      }
    }
    @Directive({ selector: 'ngt-rock' })
    class RockElement extends NgtBufferGeometryBase<Rock> {
      static readonly three = registerGeometry('ngt-rock', Rock);
      @Input() set args(value: NgtArgsInput<typeof Rock>) {
        writeArgs(this.elementObject, value);
      }
    }
    const { scene } = await typed(`<ngt-mesh><ngt-rock [args]="[2]" /></ngt-mesh>`.repeat(3), {}, [
      RockElement,
    ]);
    expect(made).toEqual([2, 2, 2]);
    expect(scene.children.map(({ geometry }: any) => geometry instanceof Rock && geometry.serial)).toEqual([
      1, 2, 3,
    ]);
  });

  it('warns where no typed element takes it', async () => {
    await render(`<ngt-mesh><ngt-box-geometry [args]="[2]" /></ngt-mesh>`);
    expect(takeLogged()).toEqual([
      expect.stringMatching(/<ngt-box-geometry> in Scene sets "args", but only the typed/),
    ]);
  });
});
