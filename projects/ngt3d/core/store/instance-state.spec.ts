import { signal } from '@angular/core';
import { getInstanceState } from 'ngt3d';
import { Group } from 'three';
import { render } from '../../spec-support/render';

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
  expect(getInstanceState(new Group())).toBeUndefined();
});
