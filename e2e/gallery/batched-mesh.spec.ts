import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import { violations } from './axe';
import { cyan, drawn, pink } from './colors';
import { readout, slide, tabIntoExample } from './controls';
import { projection } from './projection';

const spotOf = projection(40, [0, 0, 66]);
// Shape 25 is a ball, five steps from the middle.
const angle = 25 * Math.PI * (3 - Math.sqrt(5));
const ball = spotOf(5.25 * Math.cos(angle), 5.25 * Math.sin(angle), 0);

test('all the shapes take one draw call, and the slider thins them out', async ({ page }) => {
  await page.goto('/batched-mesh');
  const view = new View(page);
  await view.shows(pink, 0.01);
  await expect(readout(page, 'Draw calls')).toHaveText('1');

  await slide(page, 'Shapes', 60);
  await view.lacks(pink);
  await view.shows(cyan);
  await slide(page, 'Shapes', 0);
  await expect(readout(page, 'Draw calls')).toHaveText('0');
});

test('a click hides the shape under the pointer, and no other', async ({ page }) => {
  await page.goto('/batched-mesh');
  const view = new View(page);
  await view.shows(pink, 0.01);
  const whole = await view.still();
  expect(drawn(whole.at(ball.across, ball.down))).toBe(true);

  await view.hover(ball);
  await expect(readout(page, 'batchId')).toHaveText('25');
  await view.click(ball);
  await expect.poll(async () => drawn((await view.picture()).at(ball.across, ball.down))).toBe(false);
  expect((await view.picture()).differenceFrom(whole)).toBeLessThan(0.001);

  await page.getByRole('button', { name: 'Bring back 1 hidden' }).click();
  await view.returnsTo(whole);
  await expect(readout(page, 'batchId')).toHaveText('none');
});

test('the arrow keys choose a shape, and Enter or Space hides it', async ({ page }) => {
  await page.goto('/batched-mesh');
  const view = new View(page);
  await view.shows(pink, 0.01);
  const focused = page.locator(':focus');
  await tabIntoExample(page);
  await expect(focused).toHaveAccessibleName('Hide shape 0');
  await page.keyboard.press('ArrowLeft');
  await expect(focused).toHaveAccessibleName('Hide shape 399');
  for (let press = 0; press < 26; press++) await page.keyboard.press('ArrowRight');
  await expect(focused).toHaveAccessibleName('Hide shape 25');
  await view.ringsAround(ball);
  expect(await violations(page, ['app-code-listing'])).toEqual([]);

  await page.keyboard.press('Enter');
  await expect(focused).toHaveAccessibleName('Hide shape 26');
  await expect.poll(async () => drawn((await view.picture()).at(ball.across, ball.down))).toBe(false);
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Bring back 2 hidden' })).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(focused).toHaveAccessibleName('Hide shape 24');

  await slide(page, 'Shapes', 0);
  await expect(page.getByRole('button', { name: 'Hide shape' })).toHaveCount(0);
});
