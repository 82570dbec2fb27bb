import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';

/** All the scripts that a page has loaded by the time it shows `selector`, and has passed `check`. */
export async function loadedScripts(
  browser: Browser,
  url: string,
  selector: string,
  check?: (page: Page) => Promise<void>,
): Promise<Buffer[]> {
  const page = await browser.newPage();
  const scripts: Promise<Buffer>[] = [];
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  try {
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.waitForSelector(selector);
    await check?.(page);
    if (errors.length > 0) throw errors[0];
    return await Promise.all(scripts);
  } finally {
    await page.close();
  }
}

/** In kilobytes, with each script gzipped by itself. */
export function gzipSize(scripts: readonly Buffer[]): number {
  return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
}
