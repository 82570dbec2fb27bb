import { expect } from '@playwright/test';
import { systemChromium } from '../../scripts/browser.mjs';
import { square, test } from './harness';

test.use({ launchOptions: { executablePath: systemChromium(), args: ['--disable-3d-apis'] } });

test('without WebGL, the canvas shows its fallback and emits (failed)', async ({ app, page }) => {
  await app.open(`<div style="height: 300px">
    <ngt-canvas (failed)="log($event.message)" (created)="log('created')">
      <ng-template canvasContent>${square(`(created)="log('content')"`)}</ng-template>
      <button *canvasFallback (click)="log('fallback clicked')">Show a photo instead</button>
    </ngt-canvas>
  </div>`);
  await page.getByRole('button').click();
  expect(await app.takeEvents()).toEqual([
    'ngt3d: WebGL 2 is not available in this browser.',
    'fallback clicked',
  ]);
});
