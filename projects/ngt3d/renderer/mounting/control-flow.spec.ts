import { Component, Directive, inject, signal, TemplateRef, ViewContainerRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { NgtRoutedScene } from 'ngt3d';
import { Group, Object3D } from 'three';
import { component, disposals, names, render } from '../../spec-support/render';

const marker = (name: string) => component(`app-${name}`, `<ngt-group name="${name}" />`);

describe('control flow', () => {
  it('keeps children in the order of a @for, without remaking them', async () => {
    const items = signal(['a', 'b', 'c', 'd']);
    const { get, change } = await render(
      `<ngt-group name="list">
        @for (item of items(); track item) { <ngt-mesh [name]="item"><ngt-box-geometry /></ngt-mesh> }
      </ngt-group>`,
      { items },
    );
    const meshes = Object.fromEntries(items().map((name) => [name, get(name)]));
    const disposed = Object.values(meshes).map(({ geometry }) => disposals(geometry));
    for (const order of ['dcba', 'bdac', 'cabd']) {
      await change(() => items.set([...order]));
      expect(names(get('list'))).toEqual([...order]);
      for (const name of order) expect(get(name)).toBe(meshes[name]);
    }
    for (const listener of disposed) expect(listener).not.toHaveBeenCalled();
  });

  it('keeps the live branch of an @if between its static neighbours', async () => {
    const on = signal(true);
    const { scene, change } = await render(
      `<ngt-group name="first" />
      @if (on()) { <ngt-group name="yes" /> } @else { <ngt-group name="no" /> }
      <ngt-group name="last" />`,
      { on },
    );
    for (const branch of ['yes', 'no', 'yes', 'no']) {
      expect(names(scene)).toEqual(['first', branch, 'last']);
      await change(() => on.set(!on()));
    }
  });

  it('hides and shows all that a component has at its root', async () => {
    const [shown, late] = [signal(true), signal(false)];
    const Outer = component(
      'app-outer',
      `<ngt-group name="own" /><app-inner /> @if (late()) { <ngt-group name="late" /> }`,
      { late },
      [marker('inner')],
    );
    const { get, change } = await render(
      `<ngt-group name="parent"> @if (shown()) { <app-outer /> } </ngt-group>`,
      { shown },
      { imports: [Outer] },
    );
    await change(() => late.set(true));
    expect(names(get('parent'))).toEqual(['own', 'inner', 'late']);
    await change(() => shown.set(false));
    expect(names(get('parent'))).toEqual([]);
    await change(() => shown.set(true));
    expect(names(get('parent'))).toEqual(['own', 'inner', 'late']);
  });

  it('shows the placeholder of a @defer, and then only its content', async () => {
    const ready = signal(false);
    const { get, change } = await render(
      `<ngt-group name="parent">
        @defer (when ready()) { <ngt-group name="content" /><app-part /> } @placeholder { <ngt-group name="wait" /> }
      </ngt-group>`,
      { ready },
      { imports: [marker('part')] },
    );
    expect(names(get('parent'))).toEqual(['wait']);
    await change(() => ready.set(true));
    await change();
    expect(names(get('parent'))).toEqual(['content', 'part']);
  });

  it('leaves children that were added by hand where they are', async () => {
    const items = signal(['a', 'b']);
    const { scene, change } = await render(
      `@for (item of items(); track item) { <ngt-group [name]="item" /> }`,
      {
        items,
      },
    );
    scene.add(Object.assign(new Object3D(), { name: 'hand' }));
    await change(() => items.set(['c', 'b', 'a']));
    expect(names(scene)).toEqual(['c', 'b', 'hand', 'a']);
    await change(() => items.set([]));
    expect(names(scene)).toEqual(['hand']);
  });

  it('removes an element that was moved by hand', async () => {
    const on = signal(true);
    const { get, change } = await render(
      `<ngt-group name="hand" /> @if (on()) { <ngt-group name="held" /> }`,
      { on },
    );
    get('hand').attach(get('held'));
    await change(() => on.set(false));
    expect(names(get('hand'))).toEqual([]);
  });

  it("calls a class's own add and remove", async () => {
    const calls: string[] = [];
    const parent = new (class extends Group {
      override add(child: Object3D) {
        calls.push('add');
        return super.add(child);
      }
      override remove(child: Object3D) {
        calls.push('remove');
        return super.remove(child);
      }
    })();
    const on = signal(true);
    const { change } = await render(
      `<ngt-primitive *args="[parent]"> @if (on()) { <ngt-group /> } </ngt-primitive>`,
      {
        on,
        parent,
      },
    );
    await change(() => on.set(false));
    expect(calls).toEqual(['add', 'remove']);
    expect(parent.children).toEqual([]);
  });

  it('has added a child by the time of ngAfterViewInit', async () => {
    let seen: string[] = [];
    const Part = component('app-part', `<ngt-group name="part" (created)="group = $event" />`);
    Part.prototype.ngAfterViewInit = function () {
      seen = names(this.group.parent);
    };
    await render(`<ngt-group><app-part /></ngt-group>`, {}, { imports: [Part] });
    expect(seen).toEqual(['part']);
  });
});

describe('composition', () => {
  it('projects objects, a material and a block into their slots', async () => {
    const on = signal(true);
    const Slots = component(
      'app-slots',
      `<ngt-group name="left"><ng-content select="[data-left]" /></ngt-group>
      <ngt-mesh name="mesh"><ng-content /></ngt-mesh>`,
    );
    const { get, change } = await render(
      `<app-slots>
        <ngt-group name="match" data-left />
        <ngt-mesh-normal-material name="paint" />
        @if (on()) { <ngt-group name="block" /> }
      </app-slots>`,
      { on },
      { imports: [Slots] },
    );
    expect(names(get('left'))).toEqual(['match']);
    expect(get('mesh').material.name).toBe('paint');
    expect(names(get('mesh'))).toEqual(['block']);
    await change(() => on.set(false));
    expect(names(get('mesh'))).toEqual([]);
  });

  it('renders one template through two outlets', async () => {
    const [label, other] = [signal('one'), signal(false)];
    const { get, change } = await render(
      `<ng-template #a let-name><ngt-group [name]="name" /></ng-template>
      <ng-template #b><ngt-group name="b" /></ng-template>
      <ngt-group name="x"><ng-container *ngTemplateOutlet="other() ? b : a; context: { $implicit: label() }" /></ngt-group>
      <ngt-group name="y"><ng-container *ngTemplateOutlet="a; context: { $implicit: 'fixed' }" /></ngt-group>`,
      { label, other },
    );
    await change(() => label.set('two'));
    expect([names(get('x')), names(get('y'))]).toEqual([['two'], ['fixed']]);
    await change(() => other.set(true));
    expect([names(get('x')), names(get('y'))]).toEqual([['b'], ['fixed']]);
  });

  it('holds exactly the component of a component outlet', async () => {
    const type = signal<unknown>(marker('one'));
    const { get, change } = await render(
      `<ngt-group name="x"><ng-container *ngComponentOutlet="type()" /></ngt-group>`,
      {
        type,
      },
    );
    expect(names(get('x'))).toEqual(['one']);
    await change(() => type.set(marker('two')));
    expect(names(get('x'))).toEqual(['two']);
    await change(() => type.set(null));
    expect(names(get('x'))).toEqual([]);
  });

  it.each(['router-outlet', 'ngt-routed-scene'])('holds exactly the active route in <%s>', async (tag) => {
    const routes = [
      { path: 'eager', component: marker('eager') },
      { path: 'lazy', loadComponent: async () => marker('lazy') },
    ];
    const { get, change } = await render(
      `<ngt-group name="x"><${tag} /><ngt-group name="after" /></ngt-group>`,
      {},
      { imports: [RouterOutlet, NgtRoutedScene], providers: [provideRouter(routes)] },
    );
    for (const path of ['eager', 'lazy', 'eager']) {
      await TestBed.inject(Router).navigateByUrl(path);
      await change();
      expect(names(get('x'))).toEqual([path, 'after']);
    }
  });

  it('follows a ViewContainerRef, and disposes a view when it is destroyed, not when it is detached', async () => {
    let manual!: Manual;
    @Directive({ selector: '[appManual]' })
    class Manual {
      container = inject(ViewContainerRef);
      template = inject(TemplateRef);
      constructor() {
        // eslint-disable-next-line @typescript-eslint/no-this-alias
        manual = this;
      }
    }
    const { scene, get, change } = await render(
      `<ngt-mesh *appManual="let name" [name]="name"><ngt-box-geometry /></ngt-mesh>`,
      {},
      { imports: [Manual] },
    );
    const { container, template } = manual;
    const [a] = ['a', 'b', 'c'].map((name) => container.createEmbeddedView(template, { $implicit: name }));
    await change(() => a.markForCheck());
    const disposed = disposals(get('a').geometry);
    await change(() => container.move(a, 2));
    expect(names(scene)).toEqual(['b', 'c', 'a']);
    await change(() => container.detach(2));
    expect(names(scene)).toEqual(['b', 'c']);
    await change(() => container.insert(a, 1));
    expect(names(scene)).toEqual(['b', 'a', 'c']);
    await change(() => container.detach(1));
    expect(disposed).not.toHaveBeenCalled();
    await change(() => a.destroy());
    expect(disposed).toHaveBeenCalledTimes(1);
  });

  it('lets a component be hosted on an element', async () => {
    @Component({
      selector: 'ngt-group[appNamed]',
      template: '<ng-content />',
      styles: ':host { color: red }',
      host: { name: 'host', class: 'x' },
    })
    class Named {}
    const { get } = await render(
      `<ngt-group appNamed><ngt-mesh name="inside" /></ngt-group>`,
      {},
      { imports: [Named] },
    );
    expect(names(get('host'))).toEqual(['inside']);
  });
});
