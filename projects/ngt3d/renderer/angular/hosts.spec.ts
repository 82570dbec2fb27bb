import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  EventEmitter,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { NgtHTML, NgtSelection, NgtSelectionApi } from 'ngt3d';
import { NgtsBillboard, NgtsOrbitControls } from 'ngt3d/extras';
import { component, names, render } from '../../spec-support/render';

const crate = () => component('app-crate', '<ngt-mesh name="crate" />');

async function warningsOf(template: string, imports: unknown[]) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  await render(template, { heard: () => undefined, shown: signal(false) }, { imports });
  const warnings = warn.mock.calls.map(([message]) => message.split('\n')[0]);
  warn.mockClear();
  return warnings;
}

it('shows the views at the top of a ShadowDom component, in order', async () => {
  const items = signal(['a', 'b']);
  const Shadowed = Component({
    selector: 'app-shadowed',
    template: `@for (item of items(); track item) { <ngt-group [name]="item" /> } <ngt-group name="end" />
      @if (items().length > 2) { <ngt-group name="more" /> }`,
    encapsulation: ViewEncapsulation.ShadowDom,
    schemas: [CUSTOM_ELEMENTS_SCHEMA],
  })(
    class {
      items = items;
    },
  );
  const { scene, change } = await render(
    '<app-shadowed /><ngt-group name="after" />',
    {},
    { imports: [Shadowed] },
  );
  expect(names(scene)).toEqual(['a', 'b', 'end', 'after']);
  await change(() => items.set(['c', 'b', 'a']));
  expect(names(scene)).toEqual(['c', 'b', 'a', 'end', 'more', 'after']);
  await change(() => items.set([]));
  expect(names(scene)).toEqual(['end', 'after']);
});

describe('in development', () => {
  it("warns of a pointer event on a scene component's tag", async () => {
    expect(await warningsOf('<app-crate (click)="heard()" />', [crate()])).toEqual([
      "ngt3d: (click) on <app-crate> in Scene never fires, as a component's tag is no object.",
    ]);
  });

  it('does not, if that is an output, or if the component is shown as DOM', async () => {
    const Own = Component({ selector: 'app-own', template: '', outputs: ['pressed: click'] })(
      class {
        pressed = new EventEmitter();
      },
    );
    const Label = Component({ selector: 'app-label', template: 'Hello' })(class extends NgtHTML {});
    const template =
      '<app-own (click)="heard()" /><ngts-billboard (click)="heard()" /><app-label (click)="heard()" />';
    expect(await warningsOf(template, [Own, Label, NgtsBillboard])).toEqual([]);
  });

  it.each([
    ['<ngt-mesh />', 'ngt-mesh'],
    ['<ngt-box-geometry *args="[1]" />', 'ngt-box-geometry'],
    ['<app-crate />', 'app-crate'],
  ])('warns of %s in a part that shows no content', async (content, tag) => {
    expect(
      await warningsOf(`<ngts-orbit-controls>${content}</ngts-orbit-controls>`, [NgtsOrbitControls, crate()]),
    ).toEqual([`ngt3d: <ngts-orbit-controls> shows no content, so the <${tag}> inside it is dropped.`]);
  });

  it('does not, for content that is only not shown at present, or for what follows a part', async () => {
    const Drawer = component('app-drawer', '@if (open) { <ng-content /> }', { open: false });
    const template = `<app-drawer><ngts-orbit-controls /><ngt-mesh /><app-crate /></app-drawer>
      @if (!shown()) { <ngts-orbit-controls /><ngt-mesh /><app-crate /> }
      <ngts-billboard><ngts-orbit-controls /><ngt-mesh /><app-crate /></ngts-billboard>`;
    expect(await warningsOf(template, [Drawer, NgtsOrbitControls, NgtsBillboard, crate()])).toEqual([]);
  });
});

describe('[select]', () => {
  it('takes the meshes of a part, as they come', async () => {
    let selection!: NgtSelectionApi;
    const [selected, more] = [signal(true), signal(false)];
    const Outline = component('app-outline', '', () => void (selection = inject(NgtSelectionApi)));
    const { change } = await render(
      `<ngt-group selection><app-outline />
        <ngts-billboard [select]="selected()"><ngt-mesh name="a" /> @if (more()) { <ngt-mesh name="b" /> }</ngts-billboard>
      </ngt-group>`,
      { selected, more },
      { imports: [NgtSelection, NgtsBillboard, Outline] },
    );
    const chosen = () =>
      selection
        .selected()
        .map((mesh: any) => mesh.name)
        .join();
    for (const [action, expected] of [
      [() => 0, 'a'],
      [() => more.set(true), 'a,b'],
      [() => selected.set(false), ''],
    ] as const) {
      await change(action);
      expect(chosen()).toBe(expected);
    }
  });

  it('says so when it has no selection around it', async () => {
    const { takeErrors } = await render('<ngt-mesh select />', {}, { imports: [NgtSelection] });
    expect(takeErrors()).toEqual([expect.stringContaining('[select] has no selection to join')]);
  });
});
