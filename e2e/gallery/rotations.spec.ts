import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import type { Picture } from '../support/pixels';
import { blue, green, red, white, yellow } from './colors';
import { readout, slide } from './controls';

/** The share of the first picture's aircraft that is also aircraft in the second. */
function overlap(first: Picture, second: Picture) {
  const mask: boolean[] = [];
  second.find((color) => mask.push(white(color)) > 0);
  let index = 0;
  return first.find((color) => mask[index++] && white(color)).share / first.find(white).share;
}

test('Euler angles and slerp end in the same pose, in every order, by different ways', async ({ page }) => {
  await page.goto('/rotations');
  const [euler, slerp] = [new View(page, 0), new View(page, 1)];
  const agreement = async () => overlap(await euler.picture(), await slerp.picture());
  for (const ring of [red, green, blue]) await euler.shows(ring);
  await slerp.shows(yellow);
  await expect.poll(agreement).toBeGreaterThan(0.9);

  await slide(page, 'Progress', 0.5);
  await expect.poll(agreement).toBeLessThan(0.6);
  await slide(page, 'Progress', 1);
  await expect.poll(agreement).toBeGreaterThan(0.9);

  for (const order of ['XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX']) {
    const earlier = await slerp.picture();
    await page.getByRole('combobox', { name: 'Order' }).selectOption(order);
    await slerp.changesFrom(earlier, 0.005);
    await expect.poll(agreement).toBeGreaterThan(0.9);
  }
});

test('in gimbal lock, a turn of Z undoes a turn of X', async ({ page }) => {
  await page.goto('/rotations');
  const euler = new View(page, 0);
  const status = readout(page, 'Rings');
  await expect(status).toContainText('Free');
  await euler.shows(white);
  const free = await euler.picture();

  await page.getByRole('button', { name: 'Show gimbal lock' }).click();
  await expect(status).toContainText('Locked: X and Z');
  await euler.changesFrom(free);
  const locked = await euler.still();
  const agreement = async () => overlap(await euler.picture(), locked);

  await slide(page, 'X', -130 + 70);
  await expect.poll(agreement).toBeLessThan(0.6);
  await slide(page, 'Z', 100 - 70);
  await expect.poll(agreement).toBeGreaterThan(0.85);
});
