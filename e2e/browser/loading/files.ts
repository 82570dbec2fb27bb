import type { Page } from '@playwright/test';
import { publicFile } from './public-data';

declare global {
  /** The functions of the `loading` kit. */
  const loading: any;
}

/** Serves `data/…` from the public files, and `made/…` from `made`, which a test may change. */
export async function serveFiles(page: Page, made: Record<string, string | Buffer> = {}) {
  await page.route(/\/(data|made)\//, (route) => {
    const [, folder, path] = /\/(data|made)\/(.*)/.exec(route.request().url())!;
    return route.fulfill({ body: folder === 'data' ? publicFile(path) : made[path] });
  });
}

/** Waits until the resource `state.asset` has loaded `url`, and gives its error, if any. */
export function load(page: Page, url: unknown) {
  return page.evaluate(async (next) => {
    if (JSON.stringify(next) === JSON.stringify(state.url())) state.asset().reload();
    else state.url.set(next);
    await (window as any).app.whenStable();
    await nextFrames(2);
    return state.asset().error()?.message;
  }, url);
}
