import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { isNear } from '../support/pixels';
import { FLAT_VIEW, HEIGHT, square, test, WIDTH } from './harness';

/** The names of the buttons that Tab reaches, from the top of the page. */
async function tabOrder(page: Page) {
  const names: (string | null)[] = [];
  await page.locator('#start').focus();
  for (;;) {
    await page.keyboard.press('Tab');
    if (await page.locator('#end').evaluate((end) => end === document.activeElement)) return names;
    names.push(await page.locator(':focus').getAttribute('aria-label'));
  }
}

const between = (scene: string, canvas = '') => `<main>
  <h1>Scene</h1><button id="start">Start</button>
  <div id="box" style="width: ${WIDTH}px; height: ${HEIGHT}px">
    <ngt-canvas ${FLAT_VIEW} ${canvas} (created)="expose($event)"><ng-template canvasContent>${scene}</ng-template></ngt-canvas>
  </div>
  <button id="end">End</button>
</main>`;

test('Tab follows the templates, through blocks, components and portals', async ({ app, page }) => {
  await app.open(
    between(`@if (late()) { ${square('focusable="late"')} }
      <ngt-group focusable="group">${square('focusable="child"')}</ngt-group>
      <app-part />
      @for (item of items(); track item) { ${square('[focusable]="item"')} }
      <ngt-portal><ngt-group *portalContent focusable="portal" /></ngt-portal>
      ${square('focusable="last"')}`),
    () => {
      share({ late: signal(false), items: signal([...'abc']) });
      define('app-part', { template: '<ngt-group focusable="part" />' });
    },
  );
  expect(await tabOrder(page)).toEqual(['group', 'child', 'part', 'a', 'b', 'c', 'portal', 'last']);
  await page.getByRole('button', { name: 'b', exact: true }).focus();
  await app.set('late', true);
  await app.set('items', [...'cdba']);
  await expect(page.locator(':focus')).toHaveAccessibleName('b');
  expect(await tabOrder(page)).toEqual([
    'late',
    'group',
    'child',
    'part',
    'c',
    'd',
    'b',
    'a',
    'portal',
    'last',
  ]);
});

test('Enter and Space click the object alone, between its focus and blur', async ({ app, page }) => {
  await app.open(
    between(
      `<ngt-group (click)="log('group')">
        ${square(`name="crate" focusable="Open" [position.x]="2" (focus)="log('focus')" (blur)="log('blur')"
          (click)="log($event.object.name + ' at ' + $event.point.x)"`)}
      </ngt-group>
      ${square(`[scale]="20" [position.z]="1" (click)="log('cover')" (pointermissed)="log('cover missed')"`)}`,
      `(pointerMissed)="log('canvas missed')"`,
    ),
  );
  await page.locator('#start').focus();
  for (const key of ['Tab', 'Enter', 'Space', 'Tab']) await page.keyboard.press(key);
  const click = ['cover missed', 'crate at 2', 'group'];
  expect(await app.takeEvents()).toEqual(['focus', ...click, ...click, 'blur']);
});

test('a button does not get in the way of the mouse', async ({ app }) => {
  await app.show(square(`focusable="Open" (click)="log($event.point.x)"`));
  await app.click(0.4);
  expect(await app.takeEvents()).toEqual([expect.closeTo(0.4)]);
});

test('what is hidden, removed or unnamed leaves the tab order', async ({ app, page }) => {
  await app.open(
    between(
      `<ngt-group [visible]="on()">${square(`focusable="child" (blur)="log('blur')"`)}</ngt-group>
      @if (on()) { ${square('focusable="removed"')} }
      ${square(`[focusable]="on() ? 'named' : null"`)} ${square(`name="hand" [focusable]="on() ? 'hand' : 'renamed'"`)}`,
      'frameloop="demand"',
    ),
    () => share({ on: signal(true) }),
  );
  await page.getByRole('button', { name: 'child' }).focus();
  await app.set('on', false);
  expect([await app.takeEvents(), await tabOrder(page)]).toEqual([['blur'], ['renamed']]);
  await app.set('on', true);
  await page.evaluate(() => {
    created.scene.getObjectByName('hand').visible = false;
    created.invalidate();
  });
  await app.frames(3);
  expect(await tabOrder(page)).toEqual(['child', 'removed', 'named']);
});

test('a ring shows around the focused object, follows it, and stays in the canvas', async ({ app, page }) => {
  await app.open(between(square('name="crate" focusable="Open"', 'color="black"')));
  const ring = async () => (await app.picture()).find((color) => isNear(color, [0x0b, 0x57, 0xd0]));
  expect((await ring()).share).toBe(0);
  await page.locator('#start').focus();
  await page.keyboard.press('Tab');
  for (const [x, y, across, down] of [
    [0, 0, 0.5, 0.5],
    [2, 1.5, 0.75, 0.25],
    [-50, 0, 0.045, 0.5],
  ]) {
    await page.evaluate((to) => created.scene.getObjectByName('crate').position.set(...to, 0), [x, y]);
    await app.frames(3);
    expect(await ring()).toMatchObject({
      across: expect.closeTo(across, 1.7),
      down: expect.closeTo(down, 1.7),
    });
  }
  await page.keyboard.press('Tab');
  expect((await ring()).share).toBe(0);
});

test('assistive technology finds a named picture, and buttons where their objects are', async ({
  app,
  page,
}) => {
  await app.open(
    between(
      square('focusable="Open the <b>crate</b>" [position.x]="-2"') +
        square('focusable="Ring the bell" [position.x]="2" [scale]="0.1"'),
      'label="A crate and a bell" frameloop="demand"',
    ),
  );
  await expect(page.locator('#box')).toMatchAriaSnapshot(`
    - img "A crate and a bell"
    - button "Open the <b>crate</b>"
    - button "Ring the bell"
  `);
  const boxOf = (name: string) => page.getByRole('button', { name }).boundingBox();
  await expect.poll(() => boxOf('crate')).toMatchObject({ x: 75, width: 50, height: 50 });
  expect(await boxOf('bell')).toMatchObject({ x: 288, width: 24 });
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .exclude('#start')
    .exclude('#end')
    .analyze();
  expect(violations).toEqual([]);
});

test('a button fits a ball that is turned and seen in perspective', async ({ app, page }) => {
  await app.show(
    `<ngt-group focusable="Ball" [rotation]="[0.42, 0.6, 0.25]" [position]="[2, 1, 0]">
      <ngt-mesh><ngt-sphere-geometry *args="[1, 64, 32]" /><ngt-mesh-basic-material color="black" /></ngt-mesh>
    </ngt-group>`,
    { canvas: 'flat' },
  );
  const { share, across, down } = (await app.picture()).find(([red]) => red < 128);
  await expect(async () => {
    const { x, y, width, height } = (await page.getByRole('button').boundingBox())!;
    expect([(x + width / 2) / WIDTH, (y + height / 2) / HEIGHT]).toEqual([
      expect.closeTo(across),
      expect.closeTo(down),
    ]);
    // An ellipse fills that much of its rectangle.
    expect((share * WIDTH * HEIGHT) / (width * height)).toBeCloseTo(Math.PI / 4, 1);
  }).toPass({ timeout: 45_000 });
});

test('focusable says when it has no name or no object', async ({ app, problems }) => {
  await app.show('<ngt-mesh focusable><ngt-box-geometry focusable="Open" /></ngt-mesh>');
  expect(problems.splice(0).sort()).toEqual([
    expect.stringContaining('belongs on the element of an Object3D'),
    expect.stringContaining('needs a name'),
  ]);
});

test("the store follows the user's wish for less motion", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open(
    `<ngt-canvas #canvas style="height: 50px" (created)="log($event.reducedMotion)" /><output>{{ canvas.store.reducedMotion() }}</output>`,
  );
  expect(await app.takeEvents()).toEqual([true]);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect(page.locator('output')).toHaveText('false');
});
