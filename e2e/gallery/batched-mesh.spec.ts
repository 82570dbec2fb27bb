import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import { cyan, drawn, pink } from './colors';
import { readout, slide } from './controls';
import { projection } from './projection';

const spotOf = projection(40, [0, 0, 66]);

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
  // Shape 25 is a ball, five steps from the middle.
  const angle = 25 * Math.PI * (3 - Math.sqrt(5));
  const ball = spotOf(5.25 * Math.cos(angle), 5.25 * Math.sin(angle), 0);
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
