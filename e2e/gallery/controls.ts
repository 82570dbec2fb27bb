import type { Page } from '@playwright/test';

/** Sets the slider whose label starts with `name`. */
export async function slide(page: Page, name: string, value: number) {
  await page.getByRole('slider', { name: new RegExp(`^${name}`) }).fill(String(value));
}

/** The value that an example shows beside `name`. */
export function readout(page: Page, name: string) {
  return page.locator('.controls p', { hasText: name }).locator('samp, output');
}
