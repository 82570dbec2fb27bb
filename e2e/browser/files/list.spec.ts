import { expect, type Page } from '@playwright/test';
import { test } from '../harness';

test.use({ kits: ['files'], deviceScaleFactor: 2 });

function shareRows() {
  const row = (id: number) => ({ id, height: 20 + ((id * 7) % 5) * 15 });
  const rows = (count: number, first = 0) => Array.from({ length: count }, (_, index) => row(first + index));
  share({ rows, items: signal([]), key: (item: any) => item.id, shown: signal(true), list: signal(null) });
}

function list(attributes: string, row = '') {
  return `<div [style.display]="shown() ? 'block' : 'none'">
    <ngt-virtual-list #it [items]="items()" [height]="300" [getItemKey]="key" ${attributes}
        (rangeChange)="log($event); list.set(it)">
      <ng-template let-item let-style="style"><p [id]="'r' + item.id" style="margin: 0" ${row}><input /></p></ng-template>
    </ngt-virtual-list></div>`;
}

/** Runs in the page, then waits for it to be drawn. */
async function act(page: Page, action: (scroller: HTMLElement) => unknown) {
  await page.locator('ngt-virtual-list').evaluate(action);
  await page.evaluate(() => nextFrames(3));
}

/** The id and the distance from the top of the view of each row in it. */
function inView(page: Page) {
  return page.locator('ngt-virtual-list').evaluate((scroller) => {
    const view = scroller.getBoundingClientRect();
    return [...scroller.querySelectorAll('p')]
      .map((row) => ({ id: Number(row.id.slice(1)), box: row.parentElement!.getBoundingClientRect() }))
      .filter(({ box }) => box.bottom > view.top + 1 && box.top < view.bottom - 1)
      .map(({ id, box }) => ({
        id,
        top: Math.round(box.top - view.top),
        bottom: Math.round(box.bottom - view.top),
      }));
  });
}

const first = async (page: Page) => (await inView(page))[0];
const last = async (page: Page) => (await inView(page)).at(-1);

test('every one of a million rows can be reached by scrollbar, wheel and keys on a dense screen', async ({
  app,
  page,
}) => {
  await app.open(list('[itemHeight]="40"', '[style]="style"'), shareRows);
  await act(page, () => state.items.set(state.rows(1_000_000)));
  expect(await app.takeEvents()).toEqual([{ start: 0, end: 7 }]);
  await expect(page.getByRole('listitem')).toHaveCount(11);
  const place = (id: string) => page.locator(id).evaluate((row) => row.getBoundingClientRect().top);
  expect((await place('#r2')) - (await place('#r0')), 'a row that applies its style').toBe(80);

  await act(page, (scroller) => (scroller.scrollTop = scroller.scrollHeight));
  expect(await last(page)).toEqual({ id: 999_999, top: 260, bottom: 300 });
  await expect(page.getByRole('listitem').last()).toHaveAttribute('aria-posinset', '1000000');
  await act(page, (scroller) => (scroller.scrollTop = (scroller.scrollHeight - 300) / 2));
  expect((await first(page)).id).toBe(499_996);

  await act(page, () => state.list().scrollToIndex(700_000));
  expect(await first(page)).toEqual({ id: 700_000, top: 0, bottom: 40 });
  await page.mouse.move(300, 150);
  // At this scale factor, Playwright's wheel is in device pixels or CSS pixels, by the Chromium.
  const before = await page.locator('ngt-virtual-list').evaluate((scroller) => scroller.scrollTop);
  await page.mouse.wheel(0, 80);
  await expect.poll(async () => (await first(page)).id).toBeGreaterThan(700_000);
  // Once at rest, the thumb is put right, and the rows stay.
  await expect
    .poll(() => page.locator('ngt-virtual-list').evaluate((scroller) => scroller.scrollTop))
    .toBeLessThan(before + 20);
  const stepped = await first(page);
  expect(stepped.id).toBeLessThanOrEqual(700_002);
  expect(stepped.top).toBe(0);

  await page.locator('ngt-virtual-list').press('ArrowDown');
  await expect.poll(() => first(page)).toEqual({ ...stepped, id: stepped.id + 1 });
  await page.keyboard.press('End');
  await expect.poll(() => last(page)).toEqual({ id: 999_999, top: 260, bottom: 300 });
  await page.keyboard.press('Home');
  await expect.poll(() => first(page)).toEqual({ id: 0, top: 0, bottom: 40 });
});

test('measured rows hold the view and the focus through every change', async ({ app, page }) => {
  await app.open(list('itemHeight="dynamic"', '[style.height.px]="item.height"'), shareRows);
  await act(page, () => state.items.set(state.rows(1000, 100)));
  expect((await inView(page)).map(({ top }) => top)).toEqual([0, 20, 70, 150, 185, 250, 270]);

  await act(page, () => state.list().scrollToIndex(500, 'end'));
  expect(await last(page)).toMatchObject({ id: 600, bottom: 300 });
  await page.locator('#r598 input').fill('kept');
  const view = await inView(page);

  await act(page, () => state.items.update((items: unknown[]) => [...state.rows(100), ...items]));
  expect(await inView(page), 'after inserting above').toEqual(view);
  await act(page, (scroller) => (scroller.querySelector('p')!.style.height = '500px'));
  expect(await inView(page), 'after a row above grew').toEqual(view);
  await app.set('shown', false);
  await app.set('shown', true);
  expect(await inView(page), 'after hiding').toEqual(view);

  await page.locator('#r598 input').focus();
  await act(page, () => state.items.update((items: unknown[]) => [...items].reverse()));
  await act(page, (scroller) => (scroller.scrollTop = scroller.scrollHeight));
  expect(await last(page)).toMatchObject({ id: 0, bottom: 300 });
  await expect(page.locator('#r598 input')).toBeFocused();
  await expect(page.locator('#r598 input')).toHaveValue('kept');

  // Upwards, rows are measured while the browser animates the step.
  const [top] = await inView(page);
  await page.locator('ngt-virtual-list').press('PageUp');
  await expect
    .poll(async () => (await inView(page)).find(({ id }) => id === top.id)?.top)
    .toBe(top.top + 262);
});

test('a list in a parent of no height fills the window at most, below its header', async ({ app, page }) => {
  await app.open(
    `<ngt-virtual-list [items]="items" [itemHeight]="50"><h1 ngtListHeader style="margin: 0; height: 100px">Head</h1>
      <ng-template let-index="index"><p [id]="'r' + index">Row</p></ng-template></ngt-virtual-list>`,
    () => share({ items: { length: 100_000 } }),
  );
  await expect(page.getByRole('listitem')).toHaveCount(12 + 3);
  await act(page, (scroller) => (scroller.scrollTop = scroller.scrollHeight));
  expect(await last(page)).toEqual({ id: 99_999, top: 650, bottom: 700 });
  await expect(page.getByRole('heading')).toBeInViewport({ ratio: 1 });
});
