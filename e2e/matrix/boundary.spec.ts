import { expect, type Page } from '@playwright/test';
import { APPS } from './support/matrix-test';
import { BLACK, BLUE, drawFrames, expectStrip, GREEN, RED, WHITE } from './support/scene';

const WHOLE = [BLUE, WHITE, GREEN, BLACK];
const FALLEN = [BLUE, BLACK, BLACK, RED];

/** Sees that only the cells on show have a geometry on the GPU, and a frame callback that runs. */
async function expectOnly(page: Page, cells: typeof WHOLE) {
  await expectStrip(page, cells);
  const before = await page.evaluate<number[]>('calls');
  await drawFrames(page, 3);
  const after = await page.evaluate<number[]>('calls');
  const shown = cells.map((color) => color !== BLACK);
  expect(after.map((count, index) => count > before[index])).toEqual(shown);
  expect(await page.evaluate('canvasState.gl.info.memory.geometries')).toBe(shown.filter(Boolean).length);
}

function clickFallback(page: Page) {
  return page.locator('ngt-canvas').click({ position: { x: 350, y: 150 } });
}

for (const { test, title } of APPS.filter(({ release }) => release.angular !== '21')) {
  test.describe(title, () => {
    for (const place of ['constructor', 'binding', 'effect']) {
      test(`@boundary in a scene shows its @error for a fault in the ${place}`, async ({
        page,
        problems,
      }) => {
        await page.goto(`/boundaries?fault=${place}`);
        await expectOnly(page, FALLEN);
        await clickFallback(page);
        await expectOnly(page, WHOLE);
        expect(problems.splice(0)).toEqual([expect.stringContaining(`A fault in the ${place}`)]);
      });
    }

    for (const place of ['binding', 'effect']) {
      test(`@boundary around a canvas does so too, for one in the ${place}`, async ({ page, problems }) => {
        await page.goto(`/boundaries?outside&fault=${place}`);
        await expect(page.getByRole('alert')).toHaveText(`A fault in the ${place}`);
        await expect(page.locator('ngt-canvas')).toHaveCount(0);
        await expect.poll(() => page.evaluate('canvasState.gl.getContext().isContextLost()')).toBe(true);
        expect(problems.splice(0)).toEqual([expect.stringContaining(`A fault in the ${place}`)]);
      });
    }

    test('the canvas itself reports a fault in creating its content, and stays', async ({
      page,
      problems,
    }) => {
      await page.goto('/boundaries?outside&fault=constructor');
      await expect.poll(() => problems).toEqual([expect.stringContaining('A fault in the constructor')]);
      problems.pop();
      await drawFrames(page, 3);
      await expect(page.getByRole('alert')).toHaveCount(0);
    });

    test('@boundary takes down and frees what was drawn before the fault', async ({ page, problems }) => {
      await page.goto('/boundaries');
      await expectOnly(page, WHOLE);
      await page.getByRole('button', { name: 'Break' }).click();
      await expectOnly(page, FALLEN);
      await clickFallback(page);
      await expectOnly(page, WHOLE);
      expect(problems.splice(0)).toEqual([expect.stringContaining('A fault in the binding')]);
    });
  });
}
