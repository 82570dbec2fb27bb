import type { Page } from '@playwright/test';

/** Sets the slider whose label starts with `name`. */
export async function slide(page: Page, name: string, value: number) {
  await page.getByRole('slider', { name: new RegExp(`^${name}`) }).fill(String(value));
}

/** The value that an example shows beside `name`. */
export function readout(page: Page, name: string) {
  const plain = page.locator('.controls p', { hasText: name }).locator('samp, output');
  return plain.or(page.locator('dial-monitor', { hasText: name }).locator('output'));
}

/** The switch of a dial. */
export function toggle(page: Page, name: string) {
  return page.getByRole('switch', { name, exact: true });
}

/** Presses Tab from the top of the example, which leads to the first thing in it that takes the focus. */
export async function tabIntoExample(page: Page) {
  await page.getByRole('button', { name: 'Inspector' }).press('Tab');
}
