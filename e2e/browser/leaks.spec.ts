import { expect, type Page } from '@playwright/test';
import { FLAT_VIEW, square, test } from './harness';

const TOGGLED = `<div id="box" style="width: 100px; height: 100px"> @if (on()) {
  <ngt-canvas ${FLAT_VIEW} shadows (created)="watch($event)"><app-scene *canvasContent /></ngt-canvas>
} </div>`;

function prepare() {
  const watched: Record<string, WeakRef<any>>[] = [];
  share({
    on: signal(true),
    watched,
    watch: ({ gl, scene }: any) => {
      const context = gl.getContext();
      watched.push(
        Object.fromEntries(
          Object.entries({ gl, scene, context, canvas: gl.domElement }).map(([name, object]) => [
            name,
            new WeakRef(object),
          ]),
        ),
      );
    },
    model: new THREE.Mesh(
      new THREE.BoxGeometry(),
      new THREE.MeshBasicMaterial({ map: new THREE.DataTexture(new Uint8Array(4)) }),
    ),
  });
  state.model.material.map.needsUpdate = true;
  define('app-scene', {
    template: `<ngt-mesh (click)="log('click')" [position.z]="2">
        <ngt-plane-geometry (disposed)="log('geometry')" /><ngt-mesh-basic-material color="red" (disposed)="log('material')" />
      </ngt-mesh>
      <ngt-primitive *args="[model]" (pointerover)="log('over')" />`,
    setup: () => {
      const id = watched.length;
      ngt.beforeRender(() => events.at(-1) !== id && events.push(id));
    },
  });
}

async function collectGarbage(page: Page) {
  for (let round = 0; round < 3; round++) {
    await page.evaluate(() => nextFrames(2));
    await page.requestGC();
  }
}

test('a removed canvas releases its context, stops and disposes; a new one draws', async ({ app, page }) => {
  await app.open(TOGGLED, prepare);
  const context = await page.evaluateHandle(() => state.watched[0].context.deref());
  await app.set('on', false);
  expect(await context.evaluate((gl) => gl.isContextLost())).toBe(true);
  expect(await app.takeEvents()).toEqual([1, 'geometry', 'material']);
  await app.set('on', true);
  await app.expectColor(0.5, 0.5, 0xff0000);
  expect(await app.takeEvents()).toEqual([2]);
});

test('a hundred canvases leave no context, renderer, scene, node or listener behind', async ({
  app,
  page,
}) => {
  test.slow();
  await app.open(TOGGLED, prepare);
  const memory = await page.context().newCDPSession(page);
  const cycle = async (count: number) => {
    await page.evaluate(async (remaining) => {
      while (remaining-- > 0) {
        state.on.set(true);
        while (
          !state.watched.at(-1).gl.deref()?.domElement.isConnected ||
          !state.watched.at(-1).gl.deref().info.render.calls
        )
          await nextFrames(1);
        state.on.set(false);
        while (document.querySelector('canvas')) await nextFrames(1);
      }
    }, count);
    await collectGarbage(page);
    const { nodes, jsEventListeners } = await memory.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners };
  };
  const before = await cycle(2);
  expect(await cycle(100)).toEqual(before);
  const alive = await page.evaluate(() =>
    state.watched.flatMap((references: object, index: number) =>
      Object.entries(references).flatMap(([name, reference]) =>
        reference.deref() ? [`${name} ${index}`] : [],
      ),
    ),
  );
  expect([await page.evaluate(() => state.watched.length), alive]).toEqual([102, []]);
});

test('elements that come and go leave nothing on the GPU', async ({ app, page }) => {
  await app.show(
    `@if (on()) {
      <ngt-directional-light castShadow />
      <ngt-mesh><ngt-sphere-geometry /><ngt-mesh-basic-material>
        <ngt-data-texture *args="[texel]" attach="map" needsUpdate />
      </ngt-mesh-basic-material></ngt-mesh>
      <ngt-points><ngt-box-geometry /></ngt-points>
      ${square()}
    }`,
    { canvas: 'shadows', prepare: () => share({ on: signal(false), texel: new Uint8Array(4) }) },
  );
  const held = () =>
    page.evaluate(() => ({ ...created.gl.info.memory, programs: created.gl.info.programs.length }));
  const empty = await held();
  await app.set('on', true);
  expect(await held()).toMatchObject({ geometries: 3, programs: 3 });
  await app.set('on', false);
  expect(await held()).toEqual(empty);
});
