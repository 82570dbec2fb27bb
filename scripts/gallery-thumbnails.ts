// Photographs each example of the built gallery for its card: npm run gallery:thumbnails [-- folder...]
import { chromium, type Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { EXAMPLES } from '../apps/gallery/src/examples';
import { serve } from '../e2e/support/serve';
import { SOFTWARE_WEBGL, systemChromium } from './browser.mjs';

const [WIDTH, HEIGHT] = [640, 480];
/** An example that needs the whole width is laid out this much larger, and scaled down. */
const WIDE = 1.6;
const [SETTLING_MS, TRIES] = [4000, 8];
/** Without a GPU, a heavy scene takes long to show. */
const PATIENCE_MS = 120_000;

/** Text and models come late, and a page with a worker never counts as idle: this waits for two equal pictures. */
async function settledPicture(page: Page): Promise<Buffer> {
  let picture: Buffer = Buffer.alloc(0);
  for (let count = 0; count < TRIES; count++) {
    await page.waitForTimeout(SETTLING_MS);
    const earlier = picture;
    picture = await page.screenshot({ type: 'jpeg', quality: 80, timeout: PATIENCE_MS });
    if (picture.equals(earlier)) break;
  }
  return picture;
}

const wanted = process.argv.slice(2);
const server = await serve('tmp/gallery');
const browser = await chromium.launch({ executablePath: systemChromium(), args: SOFTWARE_WEBGL });
try {
  for (const { folder, wide } of EXAMPLES.filter(
    (one) => wanted.length === 0 || wanted.includes(one.folder),
  )) {
    const scale = wide ? WIDE : 1;
    const page = await browser.newPage({
      viewport: { width: WIDTH * scale, height: HEIGHT * scale },
      deviceScaleFactor: 1 / scale,
      colorScheme: 'dark',
      reducedMotion: 'reduce',
    });
    await page.goto(`${server.url}/${folder}`);
    await page.addStyleTag({
      content:
        '.live { position: fixed; inset: 0; z-index: 9; border: 0 !important; border-radius: 0 !important } .live > app-studio { height: 100vh; grid-template-rows: auto 1fr auto }',
    });
    writeFileSync(`apps/gallery/public/thumbnails/generated/${folder}.jpg`, await settledPicture(page));
    await page.close();
  }
} finally {
  await browser.close();
  server.close();
}
