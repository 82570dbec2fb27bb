import { expect } from '@playwright/test';
import { EXAMPLES } from '../../apps/gallery/src/examples';
import { violations } from './axe';
import { drawn } from './colors';
import { test } from './gallery-test';
import { View } from './view';

test('on a phone, the menu leads through every page, and each draws, fits and passes axe', async ({
  page,
}) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 340, height: 700 });
  await page.goto('/cameras');
  const menu = page.getByRole('navigation', { name: 'Examples' });
  for (const { title } of EXAMPLES) {
    await expect(menu).toBeHidden();
    await page.getByRole('button', { name: 'Examples' }).click();
    await menu.getByRole('link', { name: title }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(page).toHaveTitle(`${title} · ngt3d`);
    await expect(page.getByRole('main')).toBeFocused();
    await new View(page).shows(drawn, 0.02);
    for (const canvas of await page.locator('canvas').all()) await expect(canvas).toHaveAccessibleName(/\w/);
    await expect(page.getByRole('tabpanel')).toContainText('import');
    const overflowing = await page
      .locator('html, section')
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
    expect(overflowing, title).toBe(0);
    // The listing has thousands of tokens; the test below checks its colours once.
    expect(await violations(page, ['app-code-listing']), title).toEqual([]);
  }
});

test('on a wide screen, the source is beside the example, and the keyboard reaches both', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1400, height: 800 });
  await page.goto('/no-such-page');
  await expect(page).toHaveURL('/');
  await page.getByRole('navigation').getByRole('link', { name: 'Cameras', exact: true }).press('Enter');
  await expect(page.getByRole('link', { name: 'Cameras' })).toHaveAttribute('aria-current', 'page');
  await expect(page.getByRole('tabpanel')).toContainText('class Cameras');
  const live = (await page.getByRole('region', { name: 'Live example' }).boundingBox())!;
  const source = (await page.getByRole('region', { name: 'Source' }).boundingBox())!;
  expect(source.y).toBe(live.y);
  expect(source.x).toBeGreaterThan(live.x + live.width);
  expect(await violations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Skip to the content' }).press('Enter');
  for (const stop of [
    page.getByRole('button', { name: 'Inspector' }),
    page.getByRole('slider', { name: 'Field of view' }),
    page.getByRole('spinbutton', { name: 'Field of view' }),
    page.getByRole('slider', { name: 'Turn' }),
    page.getByRole('spinbutton', { name: 'Turn' }),
    page.getByRole('tab', { selected: true }),
    page.getByRole('button', { name: 'Copy' }),
    page.getByRole('tabpanel'),
  ]) {
    await page.keyboard.press('Tab');
    await expect(stop).toBeFocused();
  }
});
