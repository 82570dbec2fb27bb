import { expect } from '@playwright/test';
import { test } from '../harness';
import { boxOf, drag, EVERYTHING, showPanel, swipe } from './panel';

test.use({ kits: ['dial'] });

const NUMBERS = {
  schemas: [
    { name: 'free', step: 0.1 },
    { name: 'level', min: 0, max: 10, step: 1 },
    { name: 'at', dtype: 'vector3', step: 1, max: 20 },
  ],
  value: { free: 0.2, level: 5, at: [0, 1 / 3, 0] },
  attributes: 'toolbar',
};

test('a drag scrubs, faster with Shift and slower with Alt, and is one step to undo', async ({
  app,
  page,
}) => {
  const value = await showPanel(app, NUMBERS);
  const free = page.getByRole('spinbutton', { name: 'Free' });
  await drag(free, 40);
  expect(await app.takeEvents()).toEqual([1.2, 2.2, 3.2, 4.2]);
  for (const [key, expected] of [
    ['Shift', 24.2],
    ['Alt', 25],
  ] as const) {
    await page.keyboard.down(key);
    await drag(free, 40);
    await page.keyboard.up(key);
    expect((await value()).free).toBe(expected);
  }
  await drag(page.getByText('x', { exact: true }), 400, 200);
  await drag(page.getByRole('slider'), 200);
  expect(await value()).toEqual({ free: 25, level: 10, at: [20, 1 / 3, 0] });

  for (let step = 0; step < 5; step++) await page.keyboard.press('ControlOrMeta+z');
  expect(await value()).toEqual(NUMBERS.value);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  // A click that does not move selects the text.
  await free.click();
  await page.keyboard.type('1,5\n');
  expect((await value()).free).toBe(1.5);
});

test('dragging one control among 500 changes the DOM of that one alone', async ({ app, page }) => {
  const schemas = Array.from({ length: 500 }, (_, index) => ({
    name: `n${index}`,
    value: 5,
    min: 0,
    max: 10,
  }));
  const value = await showPanel(app, { schemas });
  const touched = await page.evaluateHandle(() => {
    const labels = new Set<unknown>();
    const labelOf = (node: Node) =>
      (node instanceof Element ? node : node.parentElement!).closest('dial-field')?.querySelector('label')!
        .textContent;
    const observer = new MutationObserver((records) =>
      records.forEach(({ target }) => labels.add(labelOf(target))),
    );
    observer.observe(document.body, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    return labels;
  });
  await drag(page.locator('[type=range]').nth(3), 200);
  await app.frames(2);
  expect(await value()).toEqual({ n3: 10 });
  expect(await touched.evaluate((labels) => [...labels])).toEqual(['N3']);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1000, height: 500 } });

  test('a finger scrubs and slides sideways, scrolls up and down, and has larger targets', async ({
    app,
    page,
  }) => {
    const value = await showPanel(app, {
      ...NUMBERS,
      schemas: [...NUMBERS.schemas, ...EVERYTHING.schemas.slice(10)],
    });
    const free = page.getByRole('spinbutton', { name: 'Free' });
    expect((await boxOf(free)).height).toBeGreaterThanOrEqual(36);
    await swipe(free, 100);
    await expect(free).toHaveValue('10.2');
    await expect(free).not.toBeFocused();
    await swipe(page.getByRole('slider', { name: 'Level' }), -120);
    await expect.poll(async () => (await value()).level).toBe(0);
    await page.getByRole('button', { name: 'Undo' }).tap();
    await expect.poll(async () => (await value()).level).toBe(5);
    await free.tap();
    await expect(free).toBeFocused();

    await swipe(page.getByRole('spinbutton', { name: 'At y' }), 0, -160);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await value()).toEqual({ ...NUMBERS.value, free: 10.2 });
  });
});
