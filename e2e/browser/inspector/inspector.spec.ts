import { expect, type Page } from '@playwright/test';
import { violations } from '../../gallery/axe';
import { isNear } from '../../support/pixels';
import { FLAT_VIEW, pixelOf, square, test } from '../harness';

test.use({ kits: ['inspector'] });

const row = (page: Page, name: string | RegExp) => page.getByRole('treeitem', { name });
const figure = (page: Page, name: string) => page.locator(`dt:text-is("${name}") + dd`);
const isOutline = (color: [number, number, number]) => isNear(color, [0xff, 0xb0, 0], 8);

/** All that the inspector could leave behind in a scene and its renderer. */
function traces(page: Page) {
  return page.evaluate(() => {
    const { scene, gl } = created;
    const canvas = document.querySelector('ngt-canvas')!.cloneNode() as Element;
    const held = { ...gl.info.memory, programs: gl.info.programs.length };
    return [
      scene.toJSON(),
      held,
      gl.autoClear,
      gl.info.autoReset,
      gl.domElement.style.cssText,
      canvas.outerHTML,
    ];
  });
}

test('it selects in either view, drags, edits and copies, and leaves no trace', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.show(
    `<ngt-group name="shelf">${square('name="left" [position.x]="-2"')}</ngt-group>
     <ngt-batch static>${square('name="right" [position.x]="2"', 'color="blue"')}</ngt-batch>
     ${square('name="ghost" [position]="[-2, 0, 1]" [visible]="false"')}
     @if (present()) { <ngt-inspector [(open)]="open" /> }`,
    {
      canvas: `${FLAT_VIEW} frameloop="demand" label="Squares"`,
      prepare: () => share({ present: signal(false), open: signal(true) }),
    },
  );
  const [picture, before] = [await app.picture(), await traces(page)];
  await app.set('present', true);
  await expect(figure(page, 'Calls')).toHaveText('2');
  await expect(figure(page, 'Triangles')).toHaveText('4');
  await expect(figure(page, 'Frame')).toHaveText(/^\d+\.\d ms$/);
  const geometries = await figure(page, 'Geometries').textContent();

  // The hidden square in front is passed over, and the branch unfolds.
  await app.click(-2.3, -0.3);
  await expect(row(page, 'left')).toHaveAttribute('aria-selected', 'true');
  await expect(row(page, 'left')).toHaveAttribute('aria-level', '3');
  await expect.poll(async () => (await app.picture()).find(isOutline).across).toBeCloseTo(0.25, 1);
  expect(await page.evaluate(() => created.scene.children.length)).toBe(3);

  await page.mouse.move(...pixelOf(-2));
  await page.mouse.down();
  await page.mouse.move(...pixelOf(-2, 1), { steps: 2 });
  await page.mouse.up();
  await page.getByRole('textbox', { name: 'Name' }).fill(`"{{it's}}"`);
  await page.keyboard.press('Enter');
  await page.getByRole('spinbutton', { name: 'Width', exact: true }).fill('3');
  await page.keyboard.press('Enter');
  await page.getByRole('switch', { name: 'Wireframe' }).click();
  await page.getByRole('button', { name: 'Copy as template bindings' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    [
      `<ngt-mesh [position]="[-2, 1, 0]" [name]="'\\u0022\\u007b\\u007bit\\u0027s\\u007d\\u007d\\u0022'">`,
      '  <ngt-plane-geometry [args]="[3, 1, 1, 1]" />',
      '  <ngt-mesh-basic-material [wireframe]="true" />',
      '</ngt-mesh>',
    ].join('\n'),
  );
  await expect(row(page, "it's")).toBeVisible();
  await expect(figure(page, 'Geometries')).toHaveText(geometries!);
  for (const colorScheme of ['light', 'dark']) {
    await page.evaluate((scheme) => (document.documentElement.style.colorScheme = scheme), colorScheme);
    const found = await violations(page);
    expect(
      found.filter((each) => !/^(landmark-one|page-has|region|html-has|document-title)/.test(each)),
    ).toEqual([]);
  }
  await page.evaluate(() => document.documentElement.removeAttribute('style'));
  await page.getByRole('button', { name: 'Revert' }).click();
  await expect(page.getByRole('button', { name: 'Revert' })).toBeHidden();

  // A static batch shows an edit too.
  await page.getByRole('searchbox').fill('RIGHT mesh');
  await page.keyboard.press('Enter');
  await page.getByRole('switch', { name: 'Visible' }).click();
  await app.expectColor(0.71, 0.56, 0xffffff);
  await page.getByRole('button', { name: 'Revert' }).click();

  await page.getByRole('button', { name: 'Close the inspector' }).click();
  await expect(page.getByRole('button', { name: 'Inspect' })).toBeFocused();
  await app.frames(3);
  expect(await traces(page)).toEqual(before);
  expect((await app.picture()).differenceFrom(picture)).toBe(0);
  const work = await page.evaluate(async () => {
    const [{ setTimeout: wait }, { frame }] = [window, created.gl.info.render];
    let timers = 0;
    window.setTimeout = ((...all: [any]) => (timers++, wait(...all))) as any;
    await new Promise((resolve) => wait(resolve, 600));
    window.setTimeout = wait;
    return [timers, created.gl.info.render.frame - frame];
  });
  expect(work).toEqual([0, 0]);
  await app.set('present', false);
  await expect(page.locator('ngt-inspector')).toHaveCount(0);
});

test('docked, it narrows a canvas that it would cover; given `for`, it stands in the page', async ({
  app,
  page,
}) => {
  await app.open(
    `<div #frame style="height: 200px">
       @for (name of [name()]; track $index + name) {
         <ngt-canvas><ng-template canvasContent>${square('[name]="name"')}<ngt-inspector [open]="open()" /></ng-template></ngt-canvas>
       }
     </div>
     <div id="place" style="height: 400px; width: 300px"><ngt-inspector [for]="frame" /></div>`,
    () => share({ open: signal(true), name: signal('first') }),
  );
  const width = () => page.locator('canvas').evaluate((canvas) => canvas.clientWidth);
  await expect.poll(width).toBe(679);
  await app.set('open', false);
  await expect.poll(width).toBe(1000);
  await expect(page.locator('#place').getByRole('treeitem', { name: 'first' })).toBeVisible();
  await app.set('name', 'second');
  await expect(page.locator('#place').getByRole('treeitem')).toHaveText([/Scene/, /second/]);
});

test('the tree follows 100,000 objects, by keyboard and by search', async ({ app, page }) => {
  await app.open(
    '<div style="height: 400px"><ngt-scene-tree [root]="root" [(selected)]="selected" /></div>',
    () => {
      const named = (name: string) => Object.assign(new THREE.Object3D(), { name });
      const [root, heap] = [named('root'), named('heap')];
      for (let index = 0; index < 100_000; index++) heap.add(named(`grain ${index}`));
      share({ root: root.add(heap), heap, selected: signal(null) });
    },
  );
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.getByRole('tree').press(key);
    return page.evaluate(() => state.selected().name);
  };
  expect(await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight')).toBe('grain 0');
  expect(await press('End', 'ArrowUp')).toBe('grain 99998');
  await expect(row(page, 'grain 99998')).toBeInViewport();
  await expect(row(page, 'grain 99998')).toHaveAttribute('aria-posinset', '99999');
  await expect(page.getByRole('tree')).toHaveAttribute(
    'aria-activedescendant',
    (await row(page, 'grain 99998').getAttribute('id'))!,
  );
  expect(await page.getByRole('treeitem').count()).toBeLessThan(30);

  await page.evaluate(() => {
    state.heap.children.at(-1).removeFromParent();
    state.heap.children.at(-2).name = '<b>renamed</b>';
  });
  await expect(row(page, '<b>renamed</b>')).toHaveAttribute('aria-setsize', '99999');

  await page.getByRole('searchbox').fill('grain 7777');
  await expect(page.getByRole('status')).toHaveText('19 found');
  await page.getByRole('searchbox').fill('nothing like it');
  await expect(page.getByRole('treeitem')).toHaveCount(0);
  await page.getByRole('searchbox').fill('');
  expect(await press('ArrowLeft', 'ArrowLeft')).toBe('heap');
  await expect(page.getByRole('treeitem')).toHaveCount(2);
});

test('an editable tree asks for names and moves, but never for a cycle', async ({ app, page }) => {
  await app.open(
    `<div style="height: 300px"><ngt-scene-tree [root]="root" editable [include]="include"
       (renamed)="log([$event.object.name, $event.name])"
       (moved)="log([$event.object.name, $event.parent.name, $event.index])">
       <ng-template let-object>#{{ object.name.length }}</ng-template>
     </ngt-scene-tree></div>`,
    () => {
      const [root, ant, bee, cat, hidden] = ['root', 'ant', 'bee', 'cat', 'hidden'].map((name) =>
        Object.assign(new THREE.Group(), { name }),
      );
      share({ root: root.add(hidden, ant.add(cat), bee), include: (object: object) => object !== hidden });
    },
  );
  await expect(page.getByRole('treeitem')).toHaveText([/^root\s+#4\s*$/, /ant/, /bee/]);
  await row(page, 'ant').click();
  for (const key of ['ArrowRight', 'Alt+ArrowUp', 'Alt+ArrowDown', 'Alt+ArrowLeft', 'F2'])
    await page.keyboard.press(key);
  await page.getByRole('textbox', { name: 'Name' }).fill(' queen ');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tree')).toBeFocused();
  await row(page, 'ant').dragTo(row(page, 'cat'));
  await row(page, 'bee').dragTo(row(page, 'cat'));
  await row(page, 'bee').dragTo(row(page, 'ant'), { targetPosition: { x: 60, y: 2 } });
  expect(await app.takeEvents()).toEqual([
    ['ant', 'root', 1],
    ['ant', 'queen'],
    ['bee', 'cat', 0],
    ['bee', 'root', 0],
  ]);
});
