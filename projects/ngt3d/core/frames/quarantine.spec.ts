import { signal } from '@angular/core';
import { Mesh } from 'three';
import { cube, stage } from '../../extras/spec-support/stage';

function refuse() {
  throw new Error('no such buffer');
}

async function show(template: string, members: object) {
  const shown = await stage(template, members);
  const { gl, advance } = shown.store.snapshot;
  const drawn = async (action?: () => unknown) => {
    await shown.change(action);
    advance(0);
    return gl.info.render.calls;
  };
  return { ...shown, drawn };
}

it('draws the rest without the objects that throw, names each once, and takes one back when it is mended', async () => {
  const [hook, x] = [signal<unknown>(refuse), signal(0)];
  const part = Object.assign(new Mesh(), { name: 'wheel', geometry: null });
  const { drawn, takeErrors, get } = await show(
    cube() +
      cube('name="bad" [parameters]="{ onBeforeRender: hook() }" [position.x]="x()"', cube()) +
      '<ngt-group><ngt-primitive *args="[car]" /></ngt-group>',
    { hook, x, car: new Mesh().add(part) },
  );
  const whole = await drawn();
  expect(takeErrors()).toEqual([
    'ngt3d: Mesh "bad" of <ngt-mesh> in Scene cannot be drawn, and is left out: no such buffer',
    expect.stringMatching(/^ngt3d: Mesh "wheel" of <ngt-primitive> in Scene cannot be drawn/),
  ]);
  expect([whole, get('bad').layers.mask, await drawn(() => x.set(1))]).toEqual([2, 1, 2]);
  expect(await drawn(() => hook.set(undefined))).toBe(3);
});

it('reports what no object is the cause of as it is', async () => {
  const { drawn, takeErrors, scene } = await show(cube(), {});
  scene.onBeforeRender = refuse;
  await drawn();
  expect(takeErrors()).toEqual(['no such buffer']);
});

it('lets a click pass through an object while it is left out, but not through its child', async () => {
  const [hook, hits] = [signal<unknown>(refuse), [] as string[]];
  const { drawn, takeErrors, pointer } = await show(
    `<ngt-group (click)="hits.push($event.object.name)">
      ${cube('name="bad" [parameters]="{ onBeforeRender: hook() }"', cube('name="child" [position.z]="-2"'))}
    </ngt-group>`,
    { hook, hits },
  );
  for (const action of [undefined, () => hook.set(undefined)]) {
    await drawn(action);
    await pointer.click({ x: 200, y: 150 });
  }
  expect([hits, takeErrors().length]).toEqual([['child', 'bad', 'child'], 1]);
});
