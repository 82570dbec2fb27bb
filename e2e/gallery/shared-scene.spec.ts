import { expect } from '@playwright/test';
import { red } from './colors';
import { test } from './gallery-test';
import { View } from './view';

test('a drag shows live in the other editor, and two drags across a cut link both count', async ({
  page,
}) => {
  await page.goto('/shared-scene');
  const [left, right] = [new View(page, 0), new View(page, 1)];
  const editor = page.getByRole('group', { name: 'Left' });
  const home = await left.shows(red);
  const shifted = (across: number) => ({ across: home.across + across, down: home.down });

  await left.hover(home);
  await page.mouse.down();
  await left.hover(shifted(-0.2));
  await right.showsAt(red, shifted(-0.2));
  await page.mouse.up();
  await page.keyboard.press('Control+z');
  await right.showsAt(red, home);

  await page.getByRole('switch').uncheck();
  await left.drag(home, shifted(0.1));
  await right.drag(home, shifted(0.15));
  await expect(editor).toContainText('1 to send');
  await left.showsAt(red, shifted(0.1));
  await page.getByRole('switch').check();
  await expect(editor).toContainText('0 to send');
  for (const view of [left, right]) await view.showsAt(red, shifted(0.25));
  await editor.getByRole('button', { name: 'Undo' }).click();
  await right.showsAt(red, shifted(0.15));
});
