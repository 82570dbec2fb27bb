import { expect } from '@playwright/test';
import { test } from '../harness';
import { showPanel } from './panel';

test.use({ kits: ['dial'] });

test('every control works by keyboard alone, and any CSS colour can be typed', async ({ app, page }) => {
  const start = {
    on: false,
    level: 1,
    tint: '#000000',
    side: 'a',
    title: '',
    turn: [0, 0, 0],
    list: [1],
    lamp: { watts: 1 },
  };
  const fields: Record<string, object> = {
    level: { min: 0, max: 9, step: 1 },
    side: { options: ['a', 'b'] },
    turn: { dtype: 'euler-rad' },
  };
  const value = await showPanel(app, {
    value: start,
    schemas: Object.keys(start).map((name) => ({ name, ...fields[name] })),
  });
  const stops: [name: string, ...keys: string[]][] = [
    ['On', 'Space'],
    ['Level', 'ArrowRight'],
    ['Level', 'Shift+ArrowUp'],
    ['Tint picker'],
    ['Tint', ...'tomato'],
    ['Side', 'ArrowDown'],
    ['Title', ...'hi'],
    ['Turn x', ...'pi'],
    ['Turn y'],
    ['Turn z'],
    ['List'],
    ['List 1'],
    ['Remove List 1', 'Enter', 'Enter'],
    ['Lamp', 'Enter', 'Enter'],
    ['Watts', '4', 'Enter'],
  ];
  for (const [name, ...keys] of stops) {
    await page.keyboard.press('Tab');
    await expect(page.locator(':focus')).toHaveAccessibleName(name);
    for (const key of keys) await page.keyboard.press(key);
    if (keys.length > 0) await app.frames(2);
  }
  expect(await value()).toEqual({
    on: true,
    level: 7,
    tint: '#ff6347',
    side: 'b',
    title: 'hi',
    turn: [Math.PI, 0, 0],
    list: [0],
    lamp: { watts: 4 },
  });

  const tint = page.locator('dial-color-input [type=text]');
  const colors = {
    'hsl(120 100% 50%)': '#00ff00',
    'oklch(1 0 0)': '#ffffff',
    ' Navy ': '#000080',
    inherit: '#000080',
  };
  for (const [text, hex] of Object.entries(colors)) {
    await tint.fill(text);
    await tint.press('Enter');
    await expect(tint).toHaveValue(hex);
  }
  await expect(tint).toHaveAccessibleDescription(/“inherit” is not a colour/);
});
