import { expect } from '@playwright/test';
import { violations } from '../../gallery/axe';
import { test } from '../harness';
import { boxOf, EVERYTHING, showPanel } from './panel';

test.use({ kits: ['dial'] });

test('at 240 px nothing is cut off, axe finds nothing in light or dark, and variables theme it', async ({
  app,
  page,
}) => {
  await showPanel(app, { ...EVERYTHING, width: 240, attributes: 'toolbar labelLayout="left"' });
  const field = (name: string) => page.getByRole('spinbutton', { name });
  await field('Metal').fill('shiny');
  await field('Size').fill('2');
  await field('Size').blur();
  await expect(page.getByRole('alert')).toBeVisible();

  const cutOff = await page
    .locator('dial-panel :is(input, select, button, output)')
    .evaluateAll((all) =>
      all
        .filter(
          (one) =>
            one.getBoundingClientRect().right > 240 ||
            (one.role === 'spinbutton' && one.scrollWidth > one.clientWidth),
        )
        .map((one) => one.ariaLabel),
    );
  expect(cutOff).toEqual([]);

  const panel = page.locator('dial-panel');
  for (const [scheme, background] of [
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(27, 30, 37)'],
  ]) {
    await panel.evaluate((element, wanted) => (element.style.colorScheme = wanted), scheme);
    await expect(panel).toHaveCSS('background-color', background);
    expect(await violations(page), scheme).toEqual([]);
  }
  await page.evaluate(() => document.body.style.setProperty('--dial-accent', 'rgb(1, 2, 3)'));
  await expect(page.getByRole('button', { name: 'Bake' })).toHaveCSS('background-color', 'rgb(1, 2, 3)');

  // Grids, spans, flex rows and a vector that flows down its columns.
  const boxes = (...names: string[]) =>
    Promise.all(names.map((name) => boxOf(page.locator('dial-field', { hasText: name }).first())));
  const [tint, metal, side, shadow, fog] = await boxes('Tint', 'Metal', 'Side', 'Shadow', 'Fog');
  expect([side.y, fog.y, side.x + side.width]).toEqual([metal.y, shadow.y, tint.x + tint.width]);
  const [label, toggle] = await Promise.all(
    [page.getByText('Fog'), page.getByRole('switch', { name: 'Fog' })].map(boxOf),
  );
  expect(toggle.middle.y).toBeCloseTo(label.middle.y, -0.5);
  const [first, second, fourth] = await Promise.all([1, 2, 4].map((place) => boxOf(field(`Six ${place}`))));
  expect([second.x, fourth.y]).toEqual([first.x, first.y]);
});
