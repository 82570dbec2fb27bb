import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';

/** The gzipped kilobytes of all the scripts that a page has loaded by the time it shows `selector`. */
export async function loadedSize(browser: Browser, url: string, selector: string): Promise<number> {
  const page = await browser.newPage();
  const scripts: Promise<Buffer>[] = [];
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  try {
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.waitForSelector(selector);
    if (errors.length > 0) throw errors[0];
    return (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
  } finally {
    await page.close();
  }
}
