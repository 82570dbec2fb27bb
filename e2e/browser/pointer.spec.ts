import { expect } from '@playwright/test';
import { FLAT_VIEW, pixelOf, square, test } from './harness';

const HOVER = (name: string) => `(pointerover)="log('over ${name}')" (pointerout)="log('out ${name}')"`;

test('a click bubbles from the mesh that was hit to its group', async ({ app }) => {
  const report = `(click)="log($event.eventObject.name + ' by ' + $event.object.name)"`;
  await app.show(`<ngt-group name="group" ${report}>
    ${square(`name="left" [position.x]="-1" ${report}`)} ${square('name="right" [position.x]="1"')}
  </ngt-group>`);
  for (const x of [-1, 1, 0]) await app.click(x);
  expect(await app.takeEvents()).toEqual(['left by left', 'group by left', 'group by right']);
});

test('a click goes on to what is behind, unless it is stopped', async ({ app }) => {
  await app.show(
    `${square(`[position.z]="-1" (click)="log('back')"`)}
    <ngt-group (click)="log('group')">${square(`(click)="log('front'); stop() && $event.stopPropagation()"`)}</ngt-group>`,
    { prepare: () => share({ stop: signal(false) }) },
  );
  await app.click(0);
  expect(await app.takeEvents()).toEqual(['front', 'group', 'back']);
  await app.set('stop', true);
  await app.click(0);
  expect(await app.takeEvents()).toEqual(['front']);
});

for (const [hits, clicks, hovers] of [
  ['all', ['front', 'group', 'back', 'group'], ['over back']],
  ['nearest', ['front', 'group'], []],
] as const) {
  test(`hits="${hits}" decides how often a group hears of a click`, async ({ app }) => {
    await app.show(
      `<ngt-group (click)="log('group')">
        ${square(`(click)="log('front')"`)} ${square(`[position.z]="-1" (click)="log('back')" ${HOVER('back')}`)}
      </ngt-group>`,
      { canvas: `${FLAT_VIEW} hits="${hits}"` },
    );
    await app.click(0);
    expect(await app.takeEvents()).toEqual([...hovers, ...clicks]);
  });
}

test('over and out come once each, also when the pointer leaves the canvas', async ({ app, page }) => {
  await app.show(
    square(`[position.x]="-1" ${HOVER('A')}`) + square(`[position.x]="1" (pointerout)="log('out B')"`),
  );
  for (const x of [-1, -1.2, 1]) await app.move(x);
  await page.mouse.move(900, 600);
  expect(await app.takeEvents()).toEqual(['over A', 'out A', 'out B']);
});

test('stopping a pointerover un-hovers what is behind, for as long as it lasts', async ({ app }) => {
  await app.show(
    square(`[position.z]="-1" [scale]="4" ${HOVER('back')}`) +
      square(`(pointerenter)="log('enter'); $event.stopPropagation()" (pointerleave)="log('leave')"`),
  );
  for (const x of [1.5, 0, 0.2, 1.5]) await app.move(x);
  expect(await app.takeEvents()).toEqual(['over back', 'enter', 'out back', 'leave', 'over back']);
});

test('only a click on empty space is a miss, or one on another object', async ({ app, page }) => {
  await app.show(
    square(`(click)="log('click')" (pointermissed)="log('mesh missed')"`) +
      square(`[position.y]="2" (click)="log('other')"`),
    {
      canvas: `${FLAT_VIEW} (pointerMissed)="log('canvas missed ' + $event.type)"`,
    },
  );
  await app.click(0);
  await app.click(2);
  await page.mouse.down();
  await app.move(3);
  await page.mouse.up();
  expect(await app.takeEvents()).toEqual(['click', 'mesh missed', 'canvas missed click']);
  await app.click(0, 2);
  expect(await app.takeEvents()).toEqual(['mesh missed', 'other']);
});

test('a click needs the press and the release on the same object', async ({ app, page }) => {
  await app.show(square(`(pointerup)="log('up')" (click)="log('click ' + $event.delta)"`));
  for (const from of [2, 0.2]) {
    await app.move(from);
    await page.mouse.down();
    await app.move(0);
    await page.mouse.up();
  }
  expect(await app.takeEvents()).toEqual(['up', 'up', 'click 10']);
});

test('instances and the members of a batch are told apart', async ({ app }) => {
  const handlers = (id: string) =>
    ['pointerover', 'pointerout', 'click']
      .map((name) => `(${name})="log('${name} ' + $event.${id})"`)
      .join(' ');
  await app.show(
    `<ngt-instanced-mesh *args="[undefined, undefined, 3]" (created)="spread($event)" ${handlers('instanceId')}>
      <ngt-plane-geometry />
    </ngt-instanced-mesh>
    <ngt-batched-mesh *args="[3, 4, 6]" [position.y]="2" (created)="spread($event)" ${handlers('batchId')} />`,
    {
      prepare: () =>
        share({
          spread: (mesh: any) => {
            const shape = mesh.addGeometry?.(new THREE.PlaneGeometry());
            for (const id of [0, 1, 2]) {
              mesh.addInstance?.(shape);
              mesh.setMatrixAt(id, new THREE.Matrix4().makeTranslation(id * 2 - 2, 0, 0));
            }
          },
        }),
    },
  );
  for (const y of [0, 2]) {
    await app.click(-2, y);
    await app.click(2, y);
    await app.move(3, -2);
    expect(await app.takeEvents()).toEqual([
      'pointerover 0',
      'click 0',
      'pointerout 0',
      'pointerover 2',
      'click 2',
      'pointerout 2',
    ]);
  }
});

test('the event has the hit, the ray and the data of the DOM event', async ({ app, page }) => {
  await app.show(
    square(`(contextmenu)="log([$event.point.toArray(), $event.uv.x, $event.pointer.x, $event.ray.direction.z, $event.camera.zoom,
      $event.unprojectedPoint.x, $event.button, $event.shiftKey, $event.nativeEvent.type, $event.intersections.length])"
      (dblclick)="log('double')" (wheel)="log($event.deltaY)"`),
  );
  await page.keyboard.down('Shift');
  await page.mouse.click(...pixelOf(0.2), { button: 'right' });
  await page.keyboard.up('Shift');
  const near = (value: number) => expect.closeTo(value, 3);
  expect(await app.takeEvents()).toEqual([
    [[near(0.2), near(0), near(0)], near(0.7), near(0.05), -1, 50, near(0.2), 2, true, 'contextmenu', 1],
  ]);
  await page.mouse.dblclick(...pixelOf(0));
  await page.mouse.wheel(0, 7);
  await expect.poll(() => page.evaluate(() => events)).toEqual(['double', 7]);
});

test('what is hidden, on another layer or removed is not hit', async ({ app }) => {
  await app.show(
    `<ngt-group [visible]="visible()">${square(`[position.x]="-2" (click)="log('child of hidden')"`)}</ngt-group>
    ${square(`[layers]="1" (click)="log('layer 1')"`)}
    @if (!visible()) { ${square(`[position.x]="2" (click)="log('removed')"`)} }`,
    {
      canvas: `${FLAT_VIEW} [raycaster]="{ 'layers.mask': visible() ? 3 : 1 }"`,
      prepare: () => share({ visible: signal(false) }),
    },
  );
  for (const x of [-2, 0, 2]) await app.click(x);
  expect(await app.takeEvents()).toEqual(['removed']);
  await app.set('visible', true);
  for (const x of [-2, 0, 2]) await app.click(x);
  expect(await app.takeEvents()).toEqual(['child of hidden', 'layer 1']);
});

test('a captor follows the pointer off itself and off the canvas, until the release', async ({
  app,
  page,
}) => {
  await app.show(
    square(`(pointerdown)="$event.target.setPointerCapture($event.pointerId)" (pointerup)="log('up')"
      (pointermove)="log($event.target.hasPointerCapture($event.pointerId))"`) +
      square(`[position.x]="2" (pointermove)="log('other'); $event.stopPropagation()"`),
  );
  await app.move(0);
  await page.mouse.down();
  await app.move(2);
  await page.mouse.move(800, 600);
  await page.mouse.up();
  await app.move(2);
  expect(await app.takeEvents()).toEqual([false, 'other', true, true, 'up', 'other']);
});

test('a rebuilt element and a swapped primitive keep one working handler', async ({ app }) => {
  await app.show(
    `<ngt-mesh *args="[models[index()].children[0].geometry]" [position.x]="-2" (click)="log('mesh')" />
    @if (shown()) { <ngt-primitive *args="[models[index()]]" [position.x]="2" (click)="log($event.eventObject.name)" /> }`,
    {
      prepare: () => {
        const model = (name: string) =>
          Object.assign(new THREE.Group().add(new THREE.Mesh(new THREE.PlaneGeometry())), { name });
        share({ index: signal(0), shown: signal(true), models: [model('A'), model('B')] });
      },
    },
  );
  for (const [name, value, expected] of [
    ['index', 1, ['B']],
    ['index', 0, ['A']],
    ['shown', false, []],
    ['shown', true, ['A']],
  ] as const) {
    await app.set(name, value);
    await app.click(-2);
    await app.click(2);
    expect(await app.takeEvents()).toEqual(['mesh', ...expected]);
  }
});

test('a scaled canvas fills its box, and is hit where it is seen', async ({ app, page }) => {
  await app.show(
    `<ngt-color *args="['blue']" attach="background" />${square(`[position]="[3.4, -2.4, 0]" (click)="log('hit')"`)}`,
    {
      box: 'transform: scale(0.6); transform-origin: 0 0',
    },
  );
  await app.expectColor(0.99, 0.01, 0x0000ff);
  await app.expectColor(0.925, 0.9, 0xff0000);
  const [x, y] = pixelOf(3.4, -2.4);
  await page.mouse.click(x * 0.6, y * 0.6);
  expect(await app.takeEvents()).toEqual(['hit']);
});

test('an eventSource takes the events, also through its other children', async ({ app, page }) => {
  await app.open(`<div #source style="position: relative; width: 400px; height: 300px">
    <ngt-canvas ${FLAT_VIEW} [eventSource]="source"><ng-template canvasContent>${square(`(click)="log('mesh')"`)}</ng-template></ngt-canvas>
    <button style="position: absolute; left: 190px; top: 140px; width: 20px; height: 20px" (click)="log('button')"></button>
  </div>`);
  await app.click(0);
  await app.click(0.4);
  expect(await app.takeEvents()).toEqual(['button', 'mesh', 'mesh']);
  await expect(page.locator('ngt-canvas')).toHaveCSS('pointer-events', 'none');
});

test('the event manager can be switched off, filtered, and asked to look again', async ({ app, page }) => {
  await app.show(
    square(`name="a" [position.x]="x()" ${HOVER('a')}`) + square(`name="b" (click)="log('b')"`),
    {
      canvas: `${FLAT_VIEW} [events]="manager"`,
      prepare: () =>
        share({
          x: signal(3),
          manager: () => ({ filter: (hits: any[]) => hits.filter(({ object }) => object.name !== 'b') }),
        }),
    },
  );
  await app.click(0);
  await app.set('x', 0);
  expect(await app.takeEvents()).toEqual([]);
  await page.evaluate(() => created.events.update());
  expect(await app.takeEvents()).toEqual(['over a']);
  await page.evaluate(() => created.setEvents({ enabled: false, filter: undefined }));
  await app.click(0);
  expect(await app.takeEvents()).toEqual(['out a']);
});

test('a portal is drawn on top, and picked first with its own camera', async ({ app }) => {
  await app.show(
    `${square(`[scale]="6" [position.z]="4" (click)="log('scene')"`)}
    <ngt-portal autoRender [state]="{ camera }">
      <ng-template portalContent>${square(`[position.x]="10" (click)="log('portal')"`, 'color="lime"')}</ng-template>
    </ngt-portal>`,
    {
      prepare: () => {
        const camera = new THREE.PerspectiveCamera();
        camera.position.set(10, 0, 5);
        share({ camera });
      },
    },
  );
  await app.expectColor(0.5, 0.5, 0x00ff00);
  await app.expectColor(0.25, 0.5, 0xff0000);
  await app.click(0);
  expect(await app.takeEvents()).toEqual(['portal', 'scene']);
});

test('a handler that throws is reported, and the event goes on', async ({ app, problems }) => {
  await app.show(`<ngt-group (click)="log('group')">${square('(click)="fail()"')}</ngt-group>`, {
    prepare: () =>
      share({
        fail: () => {
          throw new Error('bad handler');
        },
      }),
  });
  await app.click(0);
  expect([await app.takeEvents(), problems.splice(0)]).toEqual([
    ['group'],
    [expect.stringContaining('bad handler')],
  ]);
});

test.describe('touch and pen', () => {
  test.use({ hasTouch: true });
  const REPORT = ['pointerover', 'pointerdown', 'pointerup', 'pointerout', 'pointercancel', 'click']
    .map((name) => `(${name})="log('${name} ' + $event.eventObject.name)"`)
    .join(' ');

  test('a tap hovers, presses, leaves and clicks', async ({ app, page }) => {
    await app.show(square(`name="a" ${REPORT}`));
    await page.touchscreen.tap(...pixelOf(0));
    await expect
      .poll(() => page.evaluate(() => events))
      .toEqual(['pointerover a', 'pointerdown a', 'pointerup a', 'pointerout a', 'click a']);
  });

  test('two fingers are over two objects at once, until they are cancelled', async ({ app, page }) => {
    await app.show(
      square(`name="a" [position.x]="-2" ${REPORT}`) + square(`name="b" [position.x]="2" ${REPORT}`),
      { box: 'touch-action: none' },
    );
    const input = await page.context().newCDPSession(page);
    const touchPoints = [-2, 2].map((at, id) => ({ x: pixelOf(at)[0], y: pixelOf(at)[1], id }));
    await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    expect(await app.takeEvents()).toEqual([
      'pointerover a',
      'pointerdown a',
      'pointerover b',
      'pointerdown b',
    ]);
    await input.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    await expect
      .poll(() => page.evaluate(() => events))
      .toEqual(['pointercancel a', 'pointerout a', 'pointercancel b', 'pointerout b']);
  });

  test('a pen brings its pressure', async ({ app, page }) => {
    await app.show(
      square(`(pointerdown)="log([$event.pointerType, $event.pressure])" (click)="log('click')"`),
    );
    const input = await page.context().newCDPSession(page);
    const [x, y] = pixelOf(0);
    for (const type of ['mousePressed', 'mouseReleased'] as const) {
      await input.send('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        button: 'left',
        clickCount: 1,
        pointerType: 'pen',
        force: 0.25,
      });
    }
    expect(await app.takeEvents()).toEqual([['pen', 0.25], 'click']);
  });
});
