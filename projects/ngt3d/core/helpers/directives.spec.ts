import { Component, effect, ElementRef, inject, signal, ViewChild, ViewEncapsulation } from '@angular/core';
import {
  elementEvents,
  NgtElementEvents,
  NgtHTML,
  NgtObjectEvents,
  NgtSelection,
  NgtSelectionApi,
  objectEvents,
  provideHTMLDomElement,
} from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtTestBed } from 'ngt3d/testing';
import * as THREE from 'three';
import { component, names, render } from '../../spec-support/render';

describe('events from code', () => {
  it('reach a part of a model, and follow the target', async () => {
    const parts = [-2, 2].map((x) => new THREE.Mesh(new THREE.BoxGeometry()).translateX(x));
    const [target, clicked] = [signal<THREE.Object3D | null>(parts[0]), [] as number[]];
    let stops: (() => void)[] = [];
    const { pointer } = NgtTestBed.create(
      component('app-scene', '<ngt-primitive *args="[model]" />', () => {
        stops = objectEvents(target, { click: ({ object }) => clicked.push(object.position.x) });
        return { model: new THREE.Group().add(...parts) };
      }),
    );
    for (const change of [() => 0, () => target.set(parts[1]), () => stops[0]()]) {
      change();
      for (const part of parts) await pointer.click(part);
    }
    expect(clicked).toEqual([-2, 2]);
  });

  it("replay an element's beginning, and go on with its changes", async () => {
    const [x, target, events] = [signal(0), signal<THREE.Object3D | null>(null), [] as string[]];
    const { change, get } = await render(`<ngt-group name="g" [position.x]="x()" />`, () => {
      elementEvents(
        target,
        Object.fromEntries(
          ['created', 'attached', 'updated', 'added'].map((name) => [name, () => events.push(name)]),
        ),
      );
      return { x };
    });
    await change(() => target.set(get('g')));
    await change(() => x.set(1));
    expect(events).toEqual(['created', 'attached', 'added', 'updated']);
  });

  it('give a component the events of its mesh, which is pickable only if they are heard', async () => {
    @Component({
      selector: 'app-box',
      imports: [NGT_ELEMENTS],
      template: '<ngt-mesh #mesh><ngt-box-geometry /></ngt-mesh>',
      hostDirectives: [
        // eslint-disable-next-line @angular-eslint/no-output-native -- The object's event has the DOM's name.
        { directive: NgtObjectEvents, outputs: ['click'] },
        { directive: NgtElementEvents, outputs: ['attached'] },
      ],
    })
    class Box {
      @ViewChild('mesh', { static: true }) mesh!: ElementRef<THREE.Mesh>;
      constructor() {
        inject(NgtObjectEvents).events.set(() => this.mesh);
        inject(NgtElementEvents).events.set(() => this.mesh);
      }
    }
    const log = jest.fn();
    const { pointer } = NgtTestBed.create(
      component(
        'app-scene',
        `<ngt-group [position.z]="2"><app-box /></ngt-group><app-box (click)="log($event.point.z)" (attached)="log($event.parent.type)" />`,
        { log },
        [Box],
      ),
      { canvasConfiguration: { hits: 'nearest' } },
    );
    await pointer.click({ x: 640, y: 400 });
    expect(log.mock.calls).toEqual([['Scene'], [0.5]]);
  });
});

it.each([
  ['selection', 'select'],
  ['ngtSelection', 'ngtSelect'],
])('%s collects the meshes that %s marks', async (selection, select) => {
  const [enabled, group, one, items] = [signal(true), signal(true), signal(true), signal([...'ab'])];
  let api!: NgtSelectionApi;
  const Probe = component('app-probe', '', () => void (api = inject(NgtSelectionApi)));
  const { change } = await render(
    `<ngt-group [${selection}]="enabled()"><app-probe /><ngt-mesh name="never" />
      <ngt-group [${select}]="group()"><ngt-mesh name="one" [${select}]="one()" />
        <ngt-group> @for (item of items(); track item) { <ngt-mesh [name]="item" /> } </ngt-group>
      </ngt-group>
    </ngt-group>`,
    { enabled, group, one, items },
    { imports: [NgtSelection, Probe] },
  );
  const steps = [
    [() => 0, 'a,b,one'],
    [() => items.set([...'bc']), 'b,c,one'],
    [() => group.set(false), 'one'],
    [() => enabled.set(false), ''],
    [() => enabled.set(true), 'one'],
    [() => one.set(false), ''],
  ] as const;
  for (const [action, expected] of steps) {
    await change(action);
    expect(
      api
        .selected()
        .map((mesh: any) => mesh.name)
        .sort()
        .join(),
    ).toBe(expected);
  }
});

it('NgtHTML shows DOM over the canvas or in a chosen element, through moves and removal', async () => {
  const aside = document.createElement('aside');
  @Component({ selector: 'app-label', template: '<b><ng-content /></b>' })
  class Label extends NgtHTML {}
  @Component({ selector: 'app-note', template: 'note', providers: [provideHTMLDomElement(() => aside)] })
  class Note extends NgtHTML {}
  const items = signal([...'ab']);
  const { fixture, scene, change } = await render(
    `@for (item of items(); track item) { <app-label>{{ item }}</app-label><app-part /><ngt-group [name]="item"><app-note /></ngt-group> }`,
    { items },
    { imports: [Label, Note, component('app-part', '')] },
  );
  for (const list of ['ab', 'cba', 'ac', '']) {
    await change(() => items.set([...list]));
    const labels = [...fixture.nativeElement.querySelectorAll('ngt-canvas > app-label')].map(
      ({ textContent }) => textContent,
    );
    expect([labels.sort(), aside.children.length, names(scene)]).toEqual([
      [...list].sort(),
      list.length,
      [...list],
    ]);
  }
});

it.each(['<app-tag />', '<ngt-group><app-tag /></ngt-group>'])(
  'the host of an NgtHTML is still in place when its effects clean up: %s',
  async (template) => {
    const [shown, parents] = [signal(true), [] as unknown[]];
    @Component({ selector: 'app-tag', template: '', host: { 'data-in': 'scene' } })
    class Tag extends NgtHTML {
      private readonly host = inject(ElementRef).nativeElement;
      readonly cleanup = effect((onCleanup) =>
        onCleanup(() => parents.push(this.host.parentNode?.localName)),
      );
    }
    const { fixture, change } = await render(`@if (shown()) { ${template} }`, { shown }, { imports: [Tag] });
    await change(() => shown.set(false));
    expect([parents, fixture.nativeElement.querySelector('app-tag')]).toEqual([['ngt-canvas'], null]);
  },
);

describe('an NgtHTML that names no element', () => {
  @Component({ selector: 'app-badge', template: '<ng-content />' })
  class Badge extends NgtHTML {}
  const open = signal(true);
  @Component({
    selector: 'app-panel',
    template: '<section>@if (open()) { <ng-content /> }</section>',
    providers: [provideHTMLDomElement()],
  })
  class Panel extends NgtHTML {
    readonly open = open;
  }
  @Component({
    selector: 'app-shadow',
    template: '<app-badge />',
    imports: [Badge],
    encapsulation: ViewEncapsulation.ShadowDom,
  })
  class Shadow {}
  const imports = [
    Badge,
    Panel,
    Shadow,
    component('app-card', '<p><app-badge>a</app-badge>b</p>', {}, [Badge]),
  ];

  it.each([
    ['<app-panel><app-badge>a</app-badge>b</app-panel>', 'section'],
    ['<app-panel><p>@if (true) { <app-badge>a</app-badge> }b</p></app-panel>', 'p'],
    ['<ngt-group><app-panel><app-card /></app-panel></ngt-group>', 'p'],
    ['<app-badge><i><app-badge>a</app-badge>b</i></app-badge>', 'i'],
  ])('stays in DOM that is shown: %s', async (template, parent) => {
    const shown = signal(true);
    const { fixture, change } = await render(`@if (shown()) { ${template} }`, { shown }, { imports });
    expect(fixture.nativeElement.querySelector(`${parent} > app-badge`)?.parentNode.textContent).toBe('ab');
    await change(() => shown.set(false));
    expect(fixture.nativeElement.querySelector('app-badge')).toBeNull();
  });

  it('comes and goes with the content that it is part of', async () => {
    open.set(false);
    const { fixture, change } = await render('<app-panel><app-badge /></app-panel>', {}, { imports });
    const parent = () => fixture.nativeElement.querySelector('app-badge')?.parentNode.localName;
    expect(parent()).toBeUndefined();
    await change(() => open.set(true));
    expect(parent()).toBe('section');
  });

  it.each([
    '<app-card />',
    '<ngt-group><app-card /></ngt-group>',
    '<ngt-group>@if (true) { <app-card /> }</ngt-group>',
    '<app-shadow />',
    '<ngt-portal><app-card *portalContent /></ngt-portal>',
    '<app-panel><ngt-group><app-badge /></ngt-group></app-panel>',
  ])('is moved over the canvas from where it would be hidden: %s', async (template) => {
    const { fixture } = await render(template, {}, { imports });
    expect(fixture.nativeElement.querySelectorAll('ngt-canvas > app-badge')).toHaveLength(1);
  });
});
