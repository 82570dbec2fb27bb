import type { Page } from '@playwright/test';

/** Sets the slider whose label starts with `name`. */
export async function slide(page: Page, name: string, value: number) {
  await page.getByRole('slider', { name: new RegExp(`^${name}`) }).fill(String(value));
}

/** The value that an example shows beside `name`. */
export function readout(page: Page, name: string) {
  return page.locator('.controls p', { hasText: name }).locator('samp, output');
}

/** Presses Tab from the top of the example, which leads to the first thing in it that takes the focus. */
export async function tabIntoExample(page: Page) {
  await page.getByRole('button', { name: 'Skip to the example' }).press('Enter');
  await page.keyboard.press('Tab');
}
