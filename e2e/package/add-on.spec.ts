// The add-on of `examples/add-on`, as an app has it after installing its tarball.
import { expect, type Page } from '@playwright/test';
import { appTest } from '../support/app-test';
import { isNear, Picture, type Rgb } from '../support/pixels';
import { site } from './support/products';

const RED: Rgb = [255, 0, 0];
const GREEN: Rgb = [0, 255, 0];
const BLUE: Rgb = [0, 0, 255];

/** From pixel 50 to pixel 350 across the middle of the canvas, as Windows PowerShell saves text. */
const ROUTE = Buffer.from('\ufeff# West to east\r\n-3 0 0\r\n-2 0 0\r\n3 0 0\r\n', 'utf16le');

const test = appTest(site('lazy'));
test.use({ hasTouch: true });

test.beforeEach(async ({ page }) => {
  await page.route('**/route.txt', (route) => route.fulfill({ body: ROUTE }));
  await page.goto('/add-on');
  await expectMarkerAt(page, 50);
});

function picture(page: Page) {
  return Picture.of(page.locator('canvas'));
}

/** The handle is there, and so is the content above it. */
async function expectMarkerAt(page: Page, x: number) {
  const colors = async () => {
    const shown = await picture(page);
    return [shown.at((x - 8) / 400, 0.54), shown.at((x + 8) / 400, 0.54), shown.at(x / 400, 0.35)];
  };
  await expect.poll(colors).toEqual([RED, RED, GREEN]);
}

async function pixel(page: Page, x: number, y: number) {
  const box = (await page.locator('canvas').boundingBox())!;
  return { x: box.x + x, y: box.y + y };
}

async function dragWithoutRelease(page: Page, from: number, to: number) {
  const [start, end] = [await pixel(page, from, 100), await pixel(page, to, 140)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 4 });
}

/** How many frames the canvas draws while the display refreshes ten times. */
function framesDrawn(page: Page) {
  return page.evaluate(async () => {
    const before = Number(document.body.dataset['frames']);
    for (let count = 0; count < 10; count++) await new Promise(requestAnimationFrame);
    return Number(document.body.dataset['frames']) - before;
  });
}

test('the marker glides behind a wall that hides the line but not the handle, and the canvas rests', async ({
  page,
}) => {
  await expect.poll(() => framesDrawn(page)).toBe(0);
  const before = Number(await page.locator('body').getAttribute('data-frames'));
  await page.getByRole('button', { name: 'To the end' }).click();
  await expectMarkerAt(page, 350);
  await expect.poll(() => framesDrawn(page)).toBe(0);
  expect(Number(await page.locator('body').getAttribute('data-frames'))).toBeGreaterThan(before + 2);
  const shown = await picture(page);
  const across = (x: number) => [shown.at(x / 400, 99.5 / 200), shown.at(x / 400, 100.5 / 200)];
  expect(across(120).some(([red]) => red > 100)).toBe(true);
  expect(across(280)).toEqual([BLUE, BLUE]);
});

test('the mouse drags the handle and not the camera, and Escape puts it back', async ({ page }) => {
  await page.getByRole('button', { name: 'Orbit' }).click();
  await dragWithoutRelease(page, 50, 125);
  await page.mouse.up();
  await expect(page.locator('output')).toHaveText('0.25');
  await expectMarkerAt(page, 125);

  await dragWithoutRelease(page, 125, 275);
  await expect(page.locator('output')).toHaveText('0.75');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(page.locator('output')).toHaveText('0.25');
  await expectMarkerAt(page, 125);

  const before = await picture(page);
  await dragWithoutRelease(page, 20, 60);
  await page.mouse.up();
  await expect.poll(async () => (await picture(page)).differenceFrom(before)).toBeGreaterThan(0.02);
  await expect(page.locator('output')).toHaveText('0.25');
});

test('a finger drags the handle, and the page does not scroll', async ({ page }) => {
  const input = await page.context().newCDPSession(page);
  const touchPoints = [];
  for (let step = 0; step <= 5; step++) touchPoints.push(await pixel(page, 50 + 15 * step, 100 - 18 * step));
  for (const [step, point] of touchPoints.entries()) {
    await input.send('Input.dispatchTouchEvent', {
      type: step ? 'touchMove' : 'touchStart',
      touchPoints: [point],
    });
  }
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(page.locator('output')).toHaveText('0.25');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expectMarkerAt(page, 125);
});

test('a failed load is reported with its cause, and leaves the rest of the scene', async ({
  page,
  problems,
}) => {
  const load = async (url: string) => {
    await page.getByLabel('URL').fill(url);
    await page.keyboard.press('Enter');
  };
  await load('missing.txt');
  await expect.poll(() => problems.length).toBe(2);
  expect(problems.splice(0)).toEqual([
    expect.stringContaining('Failed to load resource'),
    expect.stringContaining('ngt3d: could not load "missing.txt": the server answered 404'),
  ]);
  const shareOf = async (color: Rgb) => (await picture(page)).find((shown) => isNear(shown, color)).share;
  await expect.poll(() => shareOf(RED)).toBe(0);
  expect([await shareOf(GREEN), await shareOf(BLUE)]).toEqual([0, expect.closeTo(0.1)]);
  await expect(page.locator('canvas')).toHaveCSS('touch-action', 'auto');

  await load('route.txt');
  await expectMarkerAt(page, 50);
});
