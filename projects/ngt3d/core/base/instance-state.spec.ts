import { effect, signal } from '@angular/core';
import { getInstanceState, injectStore } from 'ngt3d';
import { Box3, Group, Vector3 } from 'three';
import { component, render } from '../../spec-support/render';

it("getInstanceState follows an object's parent and declared children", async () => {
  const items = signal([...'ab']);
  const { scene, store, get, change } = await render(
    `<ngt-mesh name="m"><ngt-box-geometry name="shape" /> @for (item of items(); track item) { <ngt-group [name]="item" /> } </ngt-mesh>`,
    { items },
  );
  const [state, ofA] = ['m', 'a'].map((name) => getInstanceState(get(name))!);
  const read = () =>
    [state.objects(), state.nonObjects(), [ofA.parent()]].map((list) => list.map((one: any) => one?.name));
  expect(read()).toEqual([['a', 'b'], ['shape'], ['m']]);
  await change(() => items.set([...'cb']));
  expect(read()).toEqual([['c', 'b'], ['shape'], [undefined]]);
  expect([state.type, state.store === store, getInstanceState(scene)?.store === store]).toEqual([
    'ngt-mesh',
    true,
    true,
  ]);
  expect(state.object).toBe(get('m'));
  expect(getInstanceState(new Group())).toBeUndefined();
});

it('objects() notifies once a child has its bindings and geometry, but not of a changed value', async () => {
  const [shown, order, widths] = [signal(false), signal(0), [] as number[]];
  const measurer = component('app-measurer', '<ngt-group><ng-content /></ngt-group>', () => {
    const host = injectStore().snapshot.scene;
    effect(() => {
      const [group] = host.children;
      getInstanceState(group)!.objects();
      widths.push(new Box3().setFromObject(group).getSize(new Vector3()).x);
    });
  });
  const part = component(
    'app-part',
    `<ngt-mesh [scale]="2">
      <ngt-value attach="renderOrder" [rawValue]="order()" /> @if (shown()) { <ngt-box-geometry *args="[3]" /> }
    </ngt-mesh>`,
    { shown, order },
  );
  const { change } = await render(
    '<app-measurer><app-part /></app-measurer>',
    {},
    { imports: [measurer, part] },
  );
  await change(() => shown.set(true));
  expect(widths.at(-1)).toBe(6);
  widths.length = 0;
  await change(() => order.set(1));
  await change(() => shown.set(false));
  expect(widths).toEqual([0]);
});
