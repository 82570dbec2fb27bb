import { signal } from '@angular/core';
import { NGT_MOTION } from 'ngt3d/motion';
import { BoxGeometry, Group, Mesh, MeshBasicMaterial, Raycaster, Vector3 } from 'three';
import { component, disposals, names, render } from '../spec-support/render';
import { cube, IMPORTS, LINEAR, rounded, scene } from './spec-support/scene';

const POP = `[transition]="${LINEAR}" [enter]="{ scale: 0 }" [leave]="{ scale: 0 }"`;

describe('enter', () => {
  it('starts from its values, over any binding, and needs no transition', async () => {
    const [size, settled] = [signal(2), jest.fn()];
    const { get, change, pass } = await scene(
      cube(
        `name="a" [position.x]="3" [scale]="size()" [enter]="{ position: [0, 5, 0], scale: 0, 'material.opacity': 0 }"
        (settled)="settled()"`,
      ),
      { size, settled },
    );
    const { position, scale, material } = get('a');
    expect([...rounded(position), scale.x, material.opacity, material.transparent]).toEqual([
      0,
      5,
      0,
      0,
      0,
      true,
    ]);
    await pass(0.1);
    const before = scale.x;
    await change(() => size.set(4));
    expect(scale.x).toBe(before);
    await pass(2);
    expect([...rounded(position), scale.x, material.opacity, material.transparent]).toEqual([
      3,
      0,
      0,
      4,
      1,
      false,
    ]);
    expect(settled).toHaveBeenCalledTimes(1);
    await change(() => size.set(5));
    expect(scale.x).toBe(5);
  });

  it.each([
    ['that two share', '<ngt-mesh [material]="material" FADE /><ngt-mesh [material]="material" FADE />', 0.5],
    ['that ends below 1', '<ngt-mesh [material]="material" [material.opacity]="0.5" FADE />', 0.25],
  ])('makes a material %s transparent on the way', async (_, template, opacity) => {
    const material = new MeshBasicMaterial();
    const fade = `[transition]="${LINEAR}" [enter]="{ 'material.opacity': 0 }"`;
    const { pass } = await scene(template.replaceAll('FADE', fade), { material });
    await pass(0.5);
    expect(material).toMatchObject({ opacity, transparent: true });
    await pass(0.5);
    expect(material).toMatchObject({ opacity: 2 * opacity, transparent: false });
  });

  it('lies over the binding of one channel of a colour', async () => {
    const { get, pass } = await scene(
      cube('name="a"', `[color.r]="0.5" [transition]="${LINEAR}" [enter]="{ color: 'black' }"`),
    );
    await pass(0.5);
    expect(rounded(get('a').material.color)).toEqual([0.25, 0.5, 0.5]);
    await pass(0.5);
    expect(rounded(get('a').material.color)).toEqual([0.5, 1, 1]);
  });

  it('is seen for a model that loads late, also after one that has failed', async () => {
    const src = signal('broken.glb');
    const loaded = {
      'broken.glb': new Error('no'),
      'a.glb': { scene: new Group().add(new Mesh()), animations: [] },
    };
    const { get, change, pass } = await scene(
      `<ngts-gltf name="a" [src]="src()" (failed)="0" ${POP} />`,
      { src },
      { loaded },
    );
    await pass(5);
    await change(() => src.set('a.glb'));
    await pass(0.25);
    expect([get('a').children.length, get('a').scale.x]).toEqual([1, 0.25]);
  });
});

describe.each([false, true])('leave (typed elements: %s)', (typed) => {
  it('keeps an element with its children, deaf to the pointer, and disposes of it afterwards', async () => {
    const [shown, log] = [signal(true), jest.fn()];
    const { get, has, change, pass, pointer, expectNoLeaks } = await scene(
      `<ngt-group (click)="log($event.object.name)">
        ${cube('name="behind" [position.z]="-2"')}
        @if (shown()) { <ngt-group name="a" ${POP}>${cube(`name="child" (click)="log('own')"`)}</ngt-group> }
      </ngt-group>`,
      { shown, log },
      { typed },
    );
    await pass(1);
    const disposed = [get('child').geometry, get('child').material].map(disposals);
    await change(() => shown.set(false));
    await pass(0.25);
    expect([get('a').scale.x, names(get('a'))]).toEqual([0.75, ['child']]);
    await pointer.click(get('behind'));
    expect(log.mock.calls).toEqual([['behind']]);
    expect(disposed.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
    await pass(0.75);
    expect([has('a'), ...disposed.map(({ mock }) => mock.calls.length)]).toEqual([false, 1, 1]);
    await expectNoLeaks();
  });

  it('turns round in mid-entry, beside the element that takes its place', async () => {
    const shown = signal(true);
    const { scene: root, change, pass } = await scene(`@if (shown()) { ${cube(POP)} }`, { shown }, { typed });
    await pass(0.5);
    await change(() => shown.set(false));
    await pass(0.5);
    await change(() => shown.set(true));
    await pass(0.25);
    expect(root.children.map(({ scale }) => scale.x)).toEqual([0.25, 0.125]);
    await pass(1);
    expect(root.children.map(({ scale }) => scale.x)).toEqual([1]);
  });
});

describe('leave', () => {
  it('lets each row of a list take its own time', async () => {
    const rows = signal([1, 2, 3, 4, 5, 6]);
    const {
      scene: root,
      change,
      pass,
    } = await scene(
      `@for (row of rows(); track row) {
        <ngt-group [name]="'' + row" [transition]="{ duration: row }" [leave]="{ scale: 0 }" />
      }`,
      { rows },
    );
    await change(() => rows.set([6, 7]));
    await pass(2);
    expect(names(root).sort()).toEqual(['3', '4', '5', '6', '7']);
    await pass(3);
    expect(names(root)).toEqual(['6', '7']);
  });

  it('goes at once if there is nowhere to go', async () => {
    const shown = signal(true);
    const { has, change } = await scene(
      `@if (shown()) {
        <ngt-group name="a" [leave]="{ scale: 1 }" /><ngt-group name="b" [leave]="{}" />
        <ngt-group name="c" [leave]="{ scale: 0 }" [transition]="{ duration: 0 }" />
      }`,
      { shown },
    );
    await change(() => shown.set(false));
    expect(['a', 'b', 'c'].filter(has)).toEqual([]);
  });

  it('on a material keeps the mesh, and inside a leaving element is waited for', async () => {
    const shown = signal(true);
    const fade = `[transition]="{ duration: 2, easing: 'linear' }" [leave]="{ opacity: 0 }"`;
    const { get, has, change, pass } = await scene(
      `@if (shown()) { ${cube('name="a"', fade)} <ngt-group ${POP}>${cube('name="b"', fade)}</ngt-group> }
      <ngt-mesh name="c">@if (shown()) { <ngt-mesh-basic-material ${fade} /> }</ngt-mesh>`,
      { shown },
    );
    await change(() => shown.set(false));
    await pass(1.5);
    for (const name of 'abc') expect(get(name).material).toMatchObject({ opacity: 0.25, transparent: true });
    await pass(0.5);
    expect([has('a'), has('b'), get('c').material.opacity]).toEqual([false, false, 1]);
  });

  it('works at the top of a component, on a component, and under *parent and *args', async () => {
    const [shown, side] = [signal(true), signal(1)];
    const Crate = component('app-crate', `${cube(`name="a" ${POP}`)}<ngt-group name="plain" />`, {}, IMPORTS);
    const Barrel = component('app-barrel', cube('name="b"'));
    const { get, has, change, pass, expectNoLeaks } = await scene(
      `<ngt-group name="moon" />
      <ngt-group name="holder"><ngt-axes-helper *args="[side()]" ${POP} /></ngt-group>
      @if (shown()) { <app-crate /><app-barrel ${POP} /><ngt-group *parent="'moon'" name="c" ${POP} /> }`,
      { shown, side },
      { imports: [Crate, Barrel] },
    );
    await pass(1);
    await change(() => (shown.set(false), side.set(2)));
    await pass(0.25);
    expect([...'abc'].map((name) => get(name).scale.x)).toEqual([0.75, 0.75, 0.75]);
    expect(get('holder').children.map(({ scale }: Group) => scale.x)).toEqual([0.25, 0.75]);
    expect([has('plain'), get('c').parent.name]).toEqual([false, 'moon']);
    await pass(0.75);
    expect([...'abc'].filter(has)).toEqual([]);
    await expectNoLeaks();
  });

  it.each([
    `<ngts-line name="a" [points]="[[0, 0], [1, 1]]" ${POP}>${cube('name="inner"')}</ngts-line>`,
    `<ngt-group name="a" ${POP}><ngts-line name="inner" [points]="[]" /><ngts-text text="a" /><ngts-grid /></ngt-group>`,
    `<ngt-batch name="a" static ${POP}>${cube('name="inner"')}</ngt-batch>`,
    `<ngt-instances name="a" [items]="[1]" ${POP}><ngt-box-geometry />${cube('name="inner"')}</ngt-instances>`,
    `<ngts-float name="a" ${POP}><ngts-line name="inner" [points]="[]" /></ngts-float>`,
  ])('keeps all of %s, and frees it only then', async (part) => {
    const shown = signal(true);
    const Wrapper = component('app-wrapper', part, {}, IMPORTS);
    const { get, has, change, pass, expectNoLeaks } = await scene(
      '@if (shown()) { <app-wrapper /> }',
      { shown },
      { imports: [Wrapper] },
    );
    await pass(1);
    const disposed: jest.Mock[] = [];
    get('a').traverse(({ geometry }: Mesh) => geometry && disposed.push(disposals(geometry)));
    await change(() => shown.set(false));
    await pass(0.25);
    expect([get('a').scale.x, has('inner')]).toEqual([0.75, true]);
    for (const listener of disposed) expect(listener).not.toHaveBeenCalled();
    await pass(0.75);
    expect(has('a')).toBe(false);
    for (const listener of disposed) expect(listener).toHaveBeenCalled();
    await expectNoLeaks();
  });

  it("gives back a primitive's object and a shared material as they were", async () => {
    const shown = signal(true);
    const [model, material] = [new Mesh(new BoxGeometry()), new MeshBasicMaterial()];
    const { change, pass } = await scene(
      `@if (shown()) {
        <ngt-primitive *args="[model]" [position.x]="2" ${POP} />
        <ngt-mesh [material]="material" [leave]="{ 'material.opacity': 0 }" />
      }`,
      { shown, model, material },
    );
    await change(() => shown.set(false));
    await pass(0.1);
    await pass(2);
    expect([model.parent, model.position.x, model.scale.x, Object.hasOwn(model, 'raycast')]).toEqual([
      null,
      0,
      1,
      false,
    ]);
    expect(material).toMatchObject({ opacity: 1, transparent: false });
  });

  it('works in a portal, and ends with that', async () => {
    const [outer, rows] = [signal(true), signal([1, 2])];
    const { get, change, pass, expectNoLeaks } = await scene(
      `@if (outer()) {
        <ngt-portal><ng-template portalContent>
          @for (row of rows(); track row) { ${cube(`[name]="'row' + row" ${POP}`)} }
        </ng-template></ngt-portal>
      }`,
      { outer, rows },
    );
    await pass(1);
    const disposed = ['row1', 'row2'].map((name) => disposals(get(name).geometry));
    await change(() => rows.set([2]));
    await pass(0.25);
    expect(get('row1').scale.x).toBe(0.75);
    await change(() => outer.set(false));
    expect(disposed[1]).toHaveBeenCalledTimes(1);
    await pass(1);
    expect(disposed[0]).toHaveBeenCalledTimes(1);
    await expectNoLeaks();
  });

  it('keeps all who share a material until that has faded', async () => {
    const [rows, material] = [signal([1, 2, 3]), new MeshBasicMaterial()];
    const {
      scene: root,
      change,
      pass,
    } = await scene(
      `@for (row of rows(); track row) {
        <ngt-mesh [material]="material" [transition]="${LINEAR}" [leave]="{ 'material.opacity': 0 }" />
      }`,
      { rows, material },
    );
    await change(() => rows.set([]));
    await pass(0.5);
    expect([root.children.length, material.opacity]).toEqual([3, 0.5]);
    await pass(0.5);
    expect([root.children.length, material.opacity, material.transparent]).toEqual([0, 1, false]);
  });

  it('turns an object round that comes back while it leaves', async () => {
    const [shown, model, log] = [signal(true), new Mesh(new BoxGeometry()), jest.fn()];
    const inner = new Group();
    const {
      scene: root,
      change,
      pass,
      pointer,
    } = await scene(
      `@if (shown()) {
        <ngt-primitive *args="[model]" ${POP} (click)="log()" />
        <ngt-group ${POP}><ngt-primitive *args="[inner]" [position.x]="1" /></ngt-group>
      }`,
      { shown, model, inner, log },
    );
    await pass(1);
    await change(() => shown.set(false));
    await pass(0.5);
    await change(() => shown.set(true));
    expect(model.scale.x).toBe(0.5);
    await pass(0.5);
    expect(model.scale.x).toBe(0.75);
    await pointer.click(model);
    await pass(0.5);
    expect([log.mock.calls.length, model.scale.x, inner.position.x]).toEqual([1, 1, 1]);
    expect(root.children).toEqual([model, inner.parent]);
  });

  it('turns an object round that *args comes back to', async () => {
    const [first, second] = [new Mesh(), new Mesh()];
    const model = signal(first);
    const { change, pass } = await scene(`<ngt-primitive *args="[model()]" ${POP} />`, { model });
    await pass(1);
    await change(() => model.set(second));
    await pass(0.5);
    await change(() => model.set(first));
    await pass(0.5);
    expect([first.scale.x, second.scale.x]).toEqual([0.75, 0.25]);
  });

  it('keeps rays from children of other layers', async () => {
    const shown = signal(true);
    const {
      scene: root,
      change,
      pass,
    } = await scene(`@if (shown()) { <ngt-group [layers]="3" ${POP}>${cube()}</ngt-group> }`, { shown });
    const hits = () =>
      new Raycaster(new Vector3(0.1, 0, 5), new Vector3(0, 0, -1)).intersectObject(root).length;
    await pass(1);
    expect(hits()).toBe(1);
    await change(() => shown.set(false));
    expect([root.children.length, hits()]).toEqual([1, 0]);
  });

  it('does not end projected content that is only hidden', async () => {
    const open = signal(true);
    const Door = component('app-door', '@if (open()) { <ngt-group><ng-content /></ngt-group> }', { open });
    const Outer = component('app-outer', '@if (open()) { <app-inner><ng-content /></app-inner> }', { open }, [
      component('app-inner', '<ng-content />'),
    ]);
    const { get, has, change, pass } = await scene(
      `<app-door>${cube(`name="a" ${POP}`)}</app-door><app-outer>${cube(`name="b" ${POP}`)}</app-outer>`,
      {},
      { imports: [Door, Outer] },
    );
    await pass(1);
    const disposed = ['a', 'b'].map((name) => disposals(get(name).geometry));
    await change(() => open.set(false));
    expect(['a', 'b'].filter(has)).toEqual([]);
    await change(() => open.set(true));
    await pass(1);
    expect([get('a').scale.x, get('b').scale.x]).toEqual([1, 1]);
    for (const listener of disposed) expect(listener).not.toHaveBeenCalled();
  });

  it.each(['before', 'after'])('is cut short by a parent that goes %s it has set off', async (when) => {
    const [outer, inner] = [signal(true), signal(true)];
    const { get, change, pass, expectNoLeaks } = await scene(
      `@if (outer()) { <ngt-group>@if (inner()) { ${cube(`name="a" ${POP}`)} }</ngt-group> }`,
      { outer, inner },
    );
    await pass(1);
    const disposed = disposals(get('a').geometry);
    if (when === 'after') await change(() => inner.set(false));
    await change(() => outer.set(false));
    expect(disposed).toHaveBeenCalledTimes(1);
    await expectNoLeaks();
  });

  it('leaves nothing behind when the canvas goes in the middle of it all', async () => {
    const shown = signal(true);
    const { get, change, fixture, frame } = await render(
      `@if (shown()) { ${cube(`name="a" ${POP}`)} } ${cube(`name="b" ${POP}`)}`,
      { shown },
      { imports: [NGT_MOTION] },
    );
    frame(0.5);
    const disposed = ['a', 'b'].map((name) => disposals(get(name).geometry));
    await change(() => shown.set(false));
    fixture.destroy();
    await new Promise((resolve) => setTimeout(resolve));
    for (const listener of disposed) expect(listener).toHaveBeenCalledTimes(1);
  });
});
