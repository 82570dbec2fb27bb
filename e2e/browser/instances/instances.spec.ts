import { expect } from '@playwright/test';
import { FLAT_VIEW, pixelOf, test } from '../harness';
import { expectThreesPictures } from './field';

test.use({ kits: ['batch', 'parts'] });

const ON_DEMAND = `${FLAT_VIEW} frameloop="demand"`;
const squares = (attributes = '', inside = '') => `
  <ngt-instances #all="ngtInstances" [items]="items()" [itemPosition]="at" [itemColor]="tint" ${attributes}>
    <ngt-plane-geometry /><ngt-mesh-basic-material />${inside}
  </ngt-instances>{{ keep(all) }}`;

/** Three squares in the picture, and enough outside it to be culled. */
const prepare = () =>
  share({
    items: signal(
      Array.from({ length: 3000 }, (_, id) => ({
        id,
        x: id * 2 - 2,
        color: ['red', 'lime', 'blue'][id % 3],
      })),
    ),
    at: ({ x }: any) => [x, 0, 0],
    tint: ({ color }: any) => color,
    name: ({ id }: any) => `Square ${id}`,
    kept: {},
    keep: (instances: unknown) => void (state.kept.instances = instances),
  });

test('culled items and their shadows look as a whole instanced mesh does', ({ app }) =>
  expectThreesPictures(app, false));

test('on demand, an item that a frame callback moves shows and is hit, and the canvas rests again', async ({
  app,
  page,
}) => {
  await app.show(squares(`(click)="log($event.item.id)"`, '<ngt-group (beforeRender)="kept.tick?.()" />'), {
    canvas: ON_DEMAND,
    prepare,
  });
  await app.click(2);
  // Long enough for the index to be built.
  await page.waitForTimeout(400);
  await page.evaluate(() => {
    const item = state.items()[2000];
    item.x = 1.5;
    state.kept.tick = () => {
      item.x = Math.max(1, item.x - 0.125);
      state.kept.instances.refresh(2000);
    };
    created.invalidate();
  });
  await app.expectColor(0.6, 0.5, 0x0000ff);
  await app.click(0.8);
  expect(await app.takeEvents()).toEqual([2, 2000]);
  await app.frames(5);
  const frame = await page.evaluate(() => created.gl.info.render.frame);
  await app.frames(5);
  expect(await page.evaluate(() => created.gl.info.render.frame)).toBe(frame);
});

test('what changed while the context was lost shows when it is back', async ({ app, page, problems }) => {
  await app.show(squares(), { canvas: ON_DEMAND, prepare });
  await page.evaluate(async () => {
    const loss = created.gl.getContext().getExtension('WEBGL_lose_context');
    loss.loseContext();
    await nextFrames(3);
    state.items()[1].color = 'yellow';
    state.kept.instances.refresh(1);
    await nextFrames(3);
    loss.restoreContext();
  });
  await app.expectColor(0.5, 0.5, 0xffff00);
  await app.expectColor(0.25, 0.5, 0xff0000);
  expect(problems.splice(0).filter((problem) => !problem.includes('CONTEXT_LOST_WEBGL'))).toEqual([]);
});

test('in a portal, the items are culled and picked for its camera', async ({ app }) => {
  const camera = '<ngts-orthographic-camera makeDefault [zoom]="50" [position]="[2000, 0, 5]" />';
  await app.show(
    `<ngt-portal autoRender><ng-template portalContent>${camera}${squares('(click)="log($event.item.id)"')}</ng-template></ngt-portal>`,
    { canvas: ON_DEMAND, prepare },
  );
  await app.expectColor(0.5, 0.5, 0x0000ff);
  await app.click(0);
  expect(await app.takeEvents()).toEqual([1001]);
});

test('under a still pointer, liveHover tells of the item that takes the place of another', async ({
  app,
  page,
}) => {
  const hover = `(pointerover)="log('over ' + $event.item.id)" (pointerout)="log('out ' + $event.item.id)"`;
  await app.show(squares(hover), { canvas: `${ON_DEMAND} liveHover`, prepare });
  await app.move(0);
  await app.frames(2);
  await page.evaluate(() => state.items.update((items: any[]) => items.with(1, { ...items[1], id: -1 })));
  await app.frames(3);
  await app.set('items', null);
  expect(await app.takeEvents()).toEqual(['over 1', 'out 1', 'over -1', 'out -1']);
});

test('the keyboard has one stop, whose ring goes from item to item', async ({ app, page }) => {
  await app.show(squares('[itemLabel]="name" (click)="log([$event.item.id, $event.point.x])"'), {
    canvas: ON_DEMAND,
    prepare,
  });
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('button')).toHaveAccessibleName('Square 2');
  const [x, y] = pixelOf(2);
  await expect
    .poll(() => page.locator(':focus').boundingBox())
    .toEqual({ x: x - 25, y: y - 25, width: 50, height: 50 });
  await page.keyboard.press('Enter');
  await page.keyboard.press('End');
  await page.keyboard.press('Space');
  expect(await app.takeEvents()).toEqual([
    [2, 2],
    [2999, 5996],
  ]);
});

test('it can go in its own handler while hovered, captured and focused, and frees what it had', async ({
  app,
  page,
}) => {
  const attributes = `[itemLabel]="name" (pointerover)="log('over')" (blur)="log('blur')"
    (pointerdown)="$event.target.setPointerCapture($event.pointerId); items.set(null)"`;
  await app.show(`@if (items()) { ${squares(attributes)} }`, { canvas: ON_DEMAND, prepare });
  await page.keyboard.press('Tab');
  await app.click(0);
  await expect(page.getByRole('button')).toHaveCount(0);
  await app.move(2);
  await app.frames(3);
  await page.evaluate(() => state.kept.instances.refresh(0));
  expect((await app.takeEvents()).filter((event) => event === 'over')).toHaveLength(1);
  expect(
    await page.evaluate(() => [created.gl.info.memory.geometries, created.scene.children.length]),
  ).toEqual([0, 0]);
});
