import { expect } from '@playwright/test';
import { slide } from './controls';
import { comesToRest } from './frames';
import { test } from './gallery-test';
import { View } from './view';

test.use({ viewport: { width: 400, height: 900 }, hasTouch: true });

test('the cake takes another flavour, fewer tiers and another view, and rests after each', async ({
  page,
}) => {
  const green = ([red, leaf, blue]: number[]) => leaf > red + 10 && leaf > blue + 30;
  await page.goto('/cake');
  const view = new View(page);
  await page.getByRole('radio', { name: 'Pistachio' }).tap();
  await view.shows(green, 0.01);
  await comesToRest(page);
  const tall = await view.find(green);
  await slide(page, 'Tiers', 1);
  await expect(page.getByText('€21.50', { exact: true })).toBeVisible();
  await comesToRest(page);
  const low = await view.find(green);
  expect(low.down).toBeGreaterThan(tall.down + 0.02);
  await page.getByRole('button', { name: 'Above' }).press('Enter');
  await view.shows(green, low.share * 1.3);
  await comesToRest(page);
});

test('the rocket drops its stages as the keyboard scrolls, and gets them back', async ({ page }) => {
  const orange = ([red, green, blue]: number[]) =>
    red > 150 && green > 0.5 * red && green < 0.78 * red && blue < 0.5 * red;
  await page.goto('/scroll-story');
  const [view, story] = [new View(page), page.getByRole('region', { name: 'The flight of a rocket' })];
  await view.shows(orange, 0.005);
  await story.press('End');
  await expect(page.getByRole('heading', { name: 'Orbit' })).toBeInViewport();
  await expect.poll(async () => (await view.find(orange)).share).toBeLessThan(0.001);
  await comesToRest(page);
  await story.press('Home');
  await view.shows(orange, 0.005);
});
