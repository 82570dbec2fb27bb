import { expect } from '@playwright/test';
import { drawn } from './colors';
import { comesToRest } from './frames';
import { toggle } from './controls';
import { test } from './gallery-test';
import { View } from './view';

/** The pages that move by themselves, and the switch that each has for it. */
const SWITCHES = {
  'textured-cube': 'Spin',
  'shader-material': 'Play',
  'node-material': 'Spin',
  'solar-system': 'Play',
};

for (const [folder, name] of Object.entries(SWITCHES)) {
  test(`with reduced motion, ${folder} stands still until ${name} is ticked`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`/${folder}`);
    const view = new View(page);
    await view.shows(drawn, 0.02);
    const motion = toggle(page, name);
    await expect(motion).not.toBeChecked();
    await comesToRest(page);
    const resting = await view.still();

    await motion.press('Space');
    await view.changesFrom(resting, 0.005);
  });
}

test('nothing moves before the preference is known, and a change of it is followed', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/solar-system');
  await new View(page).shows(drawn, 0.02);
  const day = page.getByRole('slider', { name: 'Day' });
  await expect(day).toHaveValue('0');

  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect(day).not.toHaveValue('0');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(toggle(page, 'Play')).not.toBeChecked();
  await comesToRest(page);
});
