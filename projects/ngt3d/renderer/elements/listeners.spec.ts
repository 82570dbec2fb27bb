import { inject, Renderer2, signal } from '@angular/core';
import { names, render } from '../../spec-support/render';

describe('the events of an element', () => {
  it('come in the order of its life', async () => {
    const events: string[] = [];
    const [on, x] = [signal(true), signal(1)];
    const { change } = await render(
      `<ngt-group name="parent" (childadded)="log('childadded')" (childremoved)="log('childremoved ' + $event.child.name)">
        @if (on()) {
          <ngt-mesh name="m" [position.x]="x()" [position.y]="x()"
            (created)="log('created ' + $event.type)"
            (attached)="log('attached ' + $event.node.name + ' to ' + $event.parent.name)"
            (added)="log('added')" (updated)="log('updated ' + $event.position.y)" (removed)="log('removed')">
            <ngt-box-geometry (disposed)="log('disposed')" />
          </ngt-mesh>
        }
      </ngt-group>`,
      { on, x, log: (event: string) => events.push(event) },
    );
    expect(events.splice(0)).toEqual([
      'created Mesh',
      'added',
      'childadded',
      'attached m to parent',
      'updated 1',
    ]);
    await change(() => x.set(2));
    expect(events.splice(0)).toEqual(['updated 2']);
    await change(() => on.set(false));
    expect(events).toEqual(['removed', 'childremoved m', 'disposed']);
  });

  it('replays attached and added for an element that is placed before its listeners', async () => {
    const log = jest.fn();
    await render(
      `<ngt-group name="p"><ngt-mesh (attached)="log($event.parent.name)" (added)="log($event.type)" /></ngt-group>`,
      { log },
    );
    expect(log.mock.calls).toEqual([['p'], ['added']]);
  });

  it('sends neither removed nor added for a move', async () => {
    const items = signal([...'abc']);
    const log = jest.fn();
    const { scene, change } = await render(
      `@for (item of items(); track item) { <ngt-group [name]="item" (added)="log()" (removed)="log()" /> }`,
      { items, log },
    );
    log.mockClear();
    await change(() => items.set([...'cba']));
    expect([names(scene), log.mock.calls]).toEqual([[...'cba'], []]);
  });

  it('include any that the object dispatches', async () => {
    const log = jest.fn();
    const on = signal(true);
    const { get, change } = await render(`@if (on()) { <ngt-group name="g" (change)="log($event.by)" /> }`, {
      log,
      on,
    });
    const group = get('g');
    group.dispatchEvent({ type: 'change', by: 1 });
    await change(() => on.set(false));
    group.dispatchEvent({ type: 'change', by: 2 });
    expect(log.mock.calls).toEqual([[1]]);
  });

  it('report a handler that throws, and the scene is built all the same', async () => {
    const fail = () => {
      throw new Error('handler');
    };
    const { scene, takeErrors } = await render(
      `<ngt-group name="a" (created)="fail()" /><ngt-group name="b" />`,
      { fail },
    );
    expect([takeErrors(), names(scene)]).toEqual([['handler'], ['a', 'b']]);
  });
});

it('calls a handler that is given with `once` for the first event alone', async () => {
  let renderer!: Renderer2;
  const { get, frame } = await render('<ngt-mesh name="m" />', () => void (renderer = inject(Renderer2)));
  const heard: string[] = [];
  for (const name of ['beforeRender', 'attached', 'mine'])
    renderer.listen(get('m'), name, () => void heard.push(name), { once: true });
  for (let round = 0; round < 2; round++) {
    frame(1);
    get('m').dispatchEvent({ type: 'mine' });
  }
  expect(heard).toEqual(['attached', 'beforeRender', 'mine']);
});
