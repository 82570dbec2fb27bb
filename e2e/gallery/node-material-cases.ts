import { expect, type Page } from '@playwright/test';
import { violations } from './axe';
import { blue, type ColorTest, green, pink, red, yellow } from './colors';
import { readout, slide, tabIntoExample, toggle } from './controls';
import { comesToRest, framesRequested } from './frames';
import { test } from './gallery-test';
import { View } from './view';

const MIDDLE = { across: 0.5, down: 0.5 };
const sea: ColorTest = (color) => blue(color) && color[2] > 120;

/** What differs between the back ends. The functions run in the page. */
export interface BackEnd {
  name: string;
  /** Whether the device or context that `canvas` drew with is gone. */
  isReleased(canvas: HTMLCanvasElement): Promise<boolean> | boolean;
  /** Takes the device or context from `canvas`, and gives it back if the browser can. */
  interrupt(canvas: HTMLCanvasElement): Promise<void> | void;
  /** What three logs at that. */
  complaints: RegExp[];
}

async function open(page: Page) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/node-material');
  const view = new View(page);
  await view.shows(green, 0.02);
  return view;
}

async function goTo(page: Page, title: string) {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('link', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

/** The tests that the TSL page must pass on either back end. */
export function testNodeMaterial({ name, isReleased, interrupt, complaints }: BackEnd) {
  test(`${name} draws the shader, with its signal and shadows, and rests when idle`, async ({ page }) => {
    const view = await open(page);
    await expect(readout(page, 'Back end')).toHaveText(name);
    await view.shows(sea, 0.02);
    await comesToRest(page);
    const first = await view.picture();

    await slide(page, 'Sea level', 1);
    await view.lacks(green);
    await slide(page, 'Sea level', 0.47);
    await view.returnsTo(first);

    // The planet's shadow hides a part of the ring.
    await toggle(page, 'Shadows').uncheck();
    await view.shows(yellow, first.find(yellow).share + 0.003);
    await toggle(page, 'Shadows').check();
    await view.returnsTo(first);

    await toggle(page, 'Spin').check();
    await view.changesFrom(first);
    expect(await framesRequested(page)).toBeGreaterThan(0);
    await toggle(page, 'Spin').uncheck();
    await comesToRest(page);
  });

  test(`on ${name}, the planet takes a click and a key, and follows a resize`, async ({ page }) => {
    const view = await open(page);
    await view.click(MIDDLE);
    const land = await view.shows(red, 0.02);
    await view.lacks(green);

    const width = () => view.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.width);
    const narrow = await width();
    await page.setViewportSize({ width: 1150, height: 800 });
    await expect.poll(width).toBeGreaterThan(narrow + 50);
    await view.showsAt(red, land, 0.01);

    await tabIntoExample(page);
    await expect(page.getByRole('button', { name: 'Make another planet' })).toBeFocused();
    await view.ringsAround(MIDDLE);
    expect(await violations(page, ['app-code-listing'])).toEqual([]);
    await page.keyboard.press('Enter');
    await view.shows(pink, 0.02);
  });

  test(`leaving the page releases ${name}, and coming back draws the same`, async ({ page }) => {
    const view = await open(page);
    const first = await view.still();
    const canvas = (await view.canvas.elementHandle())!;
    expect(await canvas.evaluate(isReleased)).toBe(false);

    await goTo(page, 'Raycasting');
    await expect.poll(() => canvas.evaluate(isReleased)).toBe(true);
    await view.shows(blue, 0.02);
    await comesToRest(page);

    await goTo(page, 'WebGPU and TSL');
    await expect(readout(page, 'Back end')).toHaveText(name);
    await view.returnsTo(first);
  });

  test(`the store tells of a loss of ${name}, which is for good`, async ({ page, problems }) => {
    const view = await open(page);
    await view.canvas.evaluate(interrupt);
    await slide(page, 'Sea level', 1);
    await comesToRest(page);
    await expect(readout(page, 'Back end')).toContainText('lost');

    await goTo(page, 'Raycasting');
    await goTo(page, 'WebGPU and TSL');
    await view.shows(green, 0.02);
    expect(problems.splice(0)).toEqual(complaints.map((text) => expect.stringMatching(text)));
  });
}
