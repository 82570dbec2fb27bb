import { expect, type Page } from '@playwright/test';
import { pixelOf, square, test } from '../harness';
import { ON_DEMAND } from './support';

test.use({ kits: ['parts'] });

const ORBIT = '<ngts-orbit-controls [enableDamping]="false" [enabled]="enabled()" />';
const TALL = {
  canvas: ON_DEMAND,
  box: 'margin-bottom: 3000px',
  prepare: () => share({ enabled: signal(true) }),
};

const viewOf = (page: Page) =>
  page.evaluate(() =>
    [...created.camera.position.toArray(), created.camera.zoom].map((value) => +value.toFixed(2) || 0),
  );
const scrolled = (page: Page) => page.evaluate(() => scrollY);

test('a label has its own clicks, and gives the camera the wheel unless it scrolls', async ({
  app,
  page,
}) => {
  await app.show(
    `${ORBIT} ${square(`[scale]="9" (pointerup)="log('mesh')" (wheel)="log('mesh')"`)}
    <ngts-html center><button (click)="log('button')">Buy</button></ngts-html>
    <ngts-html center [position.x]="2"><div id="list" style="height: 40px; overflow: auto"><p style="height: 900px">List</p></div></ngts-html>`,
    TALL,
  );
  await page.getByRole('button').click();
  await page.mouse.wheel(0, 100);
  await expect.poll(async () => (await viewOf(page))[3]).toBeLessThan(50);
  expect([await app.takeEvents(), await scrolled(page)]).toEqual([['button'], 0]);

  const view = await viewOf(page);
  await page.locator('#list').hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.locator('#list').evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  expect(await viewOf(page)).toEqual(view);
});

test('a pan with the right button is no miss, and a drag that an object captures leaves the camera alone', async ({
  app,
  page,
}) => {
  await app.show(
    ORBIT +
      square(
        `(pointerdown)="$event.target.setPointerCapture($event.pointerId)" (pointerup)="log('up')" (pointermissed)="log('missed')"`,
      ),
    TALL,
  );
  const drag = async (from: number, to: number, button: 'left' | 'right') => {
    await app.move(from);
    await page.mouse.down({ button });
    await page.mouse.move(...pixelOf(to), { steps: 2 });
    await page.mouse.up({ button });
  };
  await drag(0, 9, 'left');
  expect([await app.takeEvents(), await viewOf(page)]).toEqual([['up'], [0, 0, 5, 50]]);
  await drag(-3, -2, 'right');
  expect([await app.takeEvents(), await viewOf(page)]).toEqual([[], [-1, 0, 5, 50]]);
  await drag(-3, -3, 'right');
  expect(await app.takeEvents()).toEqual(['missed']);
});

test.describe('fingers', () => {
  test.use({ hasTouch: true });

  /** Moves each finger from its first point to its second. */
  async function touch(page: Page, ...fingers: [from: number[], to: number[]][]) {
    const input = await page.context().newCDPSession(page);
    for (let step = 0; step <= 5; step++) {
      const touchPoints = fingers.map(([from, to], id) => {
        const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * step) / 5);
        return { x, y, id };
      });
      await input.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
    }
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('pinch and turn the camera, and scroll the page once the controls are off', async ({ app, page }) => {
    await app.show(ORBIT, TALL);
    await touch(
      page,
      [
        [175, 150],
        [150, 150],
      ],
      [
        [225, 150],
        [250, 150],
      ],
    );
    await expect.poll(async () => (await viewOf(page))[3]).toBeCloseTo(100, 0);
    await touch(page, [
      [200, 250],
      [200, 200],
    ]);
    const view = await viewOf(page);
    expect([view[1] < -1, await scrolled(page)]).toEqual([true, 0]);

    await app.set('enabled', false);
    await touch(page, [
      [200, 250],
      [200, 50],
    ]);
    await expect.poll(() => scrolled(page)).toBeGreaterThan(50);
    expect(await viewOf(page)).toEqual(view);
  });
});
