import { expect } from '@playwright/test';
import { test } from './gallery-test';
import { View } from './view';
import { blue, type ColorTest, yellow } from './colors';
import { readout, slide, toggle } from './controls';
import { projection } from './projection';

const spotOf = projection(33, [0, 10, 11]);
/** Nothing but an axes helper's y is this green. */
const yAxis: ColorTest = ([r, g, b]) => g > r + 20 && g > b + 20;

test('the groups around the Moon carry it through the world', async ({ page }) => {
  await page.goto('/solar-system');
  const view = new View(page);
  await view.showsAt(yellow, spotOf(0, 0, 0));
  await expect.poll(async () => Number(await page.getByRole('slider').inputValue())).toBeGreaterThan(1);
  await toggle(page, 'Play').uncheck();

  await slide(page, 'Day', 90);
  await view.showsAt(blue, spotOf(0, 0, -4));
  await expect(readout(page, 'Moon, local')).toHaveText('0.00, 0.00, 0.00');
  await expect(readout(page, 'From the Earth')).toHaveText('1.00, 0.00, 0.00');
  await expect(readout(page, 'Moon, world')).toHaveText('0.00, 0.00, -5.00');

  // The Earth has gone 195° round, and the Moon six and a half times.
  await slide(page, 'Day', 195);
  await view.showsAt(blue, spotOf(-3.86, 0, 1.04));
  await expect(readout(page, 'Moon, local')).toHaveText('0.00, 0.00, 0.00');
  await expect(readout(page, 'From the Earth')).toHaveText('-1.00, 0.00, 0.00');
  await expect(readout(page, 'Moon, world')).toHaveText('-2.90, 0.00, 0.78');
  const { across, down } = spotOf(-2.9, 0, 0.78);
  expect(Math.min(...(await view.picture()).at(across, down))).toBeGreaterThan(100);

  await view.lacks(yAxis);
  await toggle(page, 'Local axes').check();
  await view.shows(yAxis, 0);
});
