import { expect, type Page } from '@playwright/test';

/** How many animation frames the page asks for while the browser shows five. */
export function framesRequested(page: Page) {
  return page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => {
      count++;
      return request(callback);
    };
    for (let frame = 0; frame < 5; frame++) await new Promise((resolve) => request(resolve));
    window.requestAnimationFrame = request;
    return count;
  });
}

/** Waits until the page asks for no more animation frames. */
export async function comesToRest(page: Page) {
  await expect.poll(() => framesRequested(page)).toBe(0);
}
