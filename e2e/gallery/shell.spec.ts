import { expect } from '@playwright/test';
import { violations } from './axe';
import { test } from './gallery-test';

test('on a wide screen, the source is beside the example, and the keyboard reaches both', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1400, height: 800 });
  await page.goto('/no-such-page');
  await expect(page).toHaveURL('/');
  const link = page.getByRole('navigation').getByRole('link', { name: 'Cameras', exact: true });
  await link.press('Enter');
  await expect(link).toHaveAttribute('aria-current', 'page');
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
